import { afterEach, expect, it } from 'vitest';
import { createSession, type Session, TabLink } from '../index.ts';

const opened: Session[] = [];
afterEach(() => opened.splice(0).forEach((session) => session.close()));
const eventually = <T>(read: () => T) => expect.poll(read, { timeout: 30_000, interval: 5 });

function openTab(atlasId = 'atlas', storage?: ConstructorParameters<typeof TabLink>[2]): Session {
  const session = createSession(atlasId);
  new TabLink(session.document, 'test', storage);
  opened.push(session);
  return session;
}

it('brings a late tab up to date, and then carries changes both ways', async () => {
  const first = openTab();
  first.update({ clusterCount: 3 });
  first.presence.setName('First');
  const second = openTab();
  await eventually(() => second.state.clusterCount).toBe(3);
  await eventually(() => second.presence.peers).toMatchObject([{ name: 'First' }]);
  for (let time = 0; time <= 50; time++) second.update({ time });
  await eventually(() => first.state.time).toBe(50);
  second.close();
  await eventually(() => first.presence.peers).toEqual([]);
});

it('shows hover to everyone, a camera only to a follower, and stores neither', async () => {
  const [guide, visitor] = [openTab(), openTab()];
  const cameras: unknown[] = [];
  visitor.presence.onCamera('viewer', (camera) => cameras.push(camera));
  guide.presence.setCamera('viewer', [1]);
  guide.presence.setHover({ lines: [7], source: 'viewer' });
  await eventually(() => visitor.presence.hover?.lines).toEqual([7]);
  expect(cameras).toEqual([]);

  visitor.presence.follow(visitor.presence.peers[0].id);
  guide.presence.setCamera('viewer', [2]);
  await eventually(() => cameras).toEqual([[1], [2]]);
  guide.close();
  await eventually(() => visitor.presence.following).toBeNull();
  expect(visitor.presence.hover).toBeNull();
  expect(visitor.document.revision).toBe(0);
});

it('refuses the later of two tabs with different atlases', async () => {
  const first = openTab();
  first.update({ clusterCount: 3 });
  const second = openTab('other');
  await eventually(() => second.document.link?.status).toBe('refused');
  expect(second.document.link?.reason).toContain('a different atlas');
  expect(second.state.clusterCount).toBeNull();
  expect(first.document.link?.status).toBe('online');
});

it('keeps the session between visits, and says so when it cannot', async () => {
  const items = new Map<string, string>();
  const storage = { getItem: (key: string) => items.get(key) ?? null, setItem: items.set.bind(items) };
  const before = openTab('atlas', storage);
  before.document.bookmarks.add('Kept');
  before.close();
  const after = openTab('atlas', storage);
  expect(after.document.bookmarks.list()).toMatchObject([{ name: 'Kept' }]);
  after.close();

  const full = {
    getItem: () => 'damaged',
    setItem() {
      throw new Error('quota');
    },
  };
  await expect(openTab('atlas', full).document.link?.save()).rejects.toThrow('Export it');
});
