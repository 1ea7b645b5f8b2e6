import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { folderFiles } from '@flowatlas/atlas/node';
import { selectionOf, type Session } from '@flowatlas/session';
import { CLOSE_CODES, encodeMessage } from '@flowatlas/session/protocol';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { WebsocketProvider } from 'y-websocket';
import * as Y from 'yjs';
import { ATLAS_ID, cableTo, eventually, joinAt, makeWorld, serve, writeFiles } from './server.fixture.ts';

const SAVED_FILE = `sessions/default.${ATLAS_ID}.json`;
const namesOf = ({ document }: Session): string[] =>
  document.bookmarks
    .list()
    .map(({ name }) => name)
    .sort();

/** Sends raw messages, and gives the code with which the server closes. */
async function closeCodeAfter(url: string, messages: (Uint8Array | string)[], format = 1): Promise<number> {
  const socket = new WebSocket(`${url}?atlas=${ATLAS_ID}&format=${format}`);
  socket.on('open', () => messages.forEach((message) => socket.send(message)));
  return (await once(socket, 'close'))[0];
}

function updateOf(edit: (doc: Y.Doc) => void): Uint8Array {
  const doc = new Y.Doc();
  edit(doc);
  return encodeMessage({ type: 'update', data: Y.encodeStateAsUpdate(doc) });
}

describe('linking', () => {
  it('carries state and presence within a session, and not beyond it', async () => {
    const server = await serve((await makeWorld()).folder);
    const [a, b, apart] = await Promise.all(['one', 'one', 'two'].map((name) => joinAt(server.sessionUrl(name))));
    a.session.update({ selection: selectionOf([4, 2], { source: 'test' }) });
    b.session.presence.setHover({ lines: [9], source: 'test' });
    await eventually(() => b.session.state.selection?.lines).toEqual([2, 4]);
    await eventually(() => a.session.presence.hover?.lines).toEqual([9]);
    await apart.link.save();
    expect(apart.session.state.selection).toBeNull();
    b.session.close();
    await eventually(() => a.session.presence.peers).toEqual([]);
  });

  it('merges what was done offline', async () => {
    const server = await serve((await makeWorld()).folder);
    const cable = await cableTo(server.port);
    const [away, home] = [await joinAt(cable.url), await joinAt(server.sessionUrl('default'))];
    await eventually(() => away.session.presence.peers).toHaveLength(1);
    cable.pull();
    await eventually(() => away.link.status).toBe('offline');
    away.session.update({ clusterCount: 3, time: 1 });
    away.session.document.bookmarks.add('Away');
    const saved = away.link.save();
    home.session.update({ density: 0.5, time: 2 });
    home.session.document.bookmarks.add('Home');
    await home.link.save();
    expect(namesOf(home.session)).toEqual(['Home']);

    cable.plug(server.port);
    await saved;
    await eventually(() => namesOf(home.session)).toEqual(['Away', 'Home']);
    expect(away.session.state).toEqual(home.session.state);
    expect(away.session.state).toMatchObject({ clusterCount: 3, density: 0.5 });
    await eventually(() => [away, home].map(({ session }) => session.presence.peers.length)).toEqual([1, 1]);
  });

  it("works with y-websocket's own client", async () => {
    const server = await serve((await makeWorld()).folder);
    const { session } = await joinAt(server.sessionUrl('default'));
    session.update({ clusterCount: 6 });
    const doc = new Y.Doc();
    const options = {
      params: { atlas: ATLAS_ID, format: '1' },
      WebSocketPolyfill: WebSocket as never,
      disableBc: true,
    };
    const provider = new WebsocketProvider(server.sessionUrl(''), 'default', doc, options);
    onTestFinished(() => (provider.destroy(), doc.destroy()));
    doc.getMap('state').set('time', 4);
    await eventually(() => [doc.getMap('state').get('clusterCount'), session.state.time]).toEqual([6, 4]);
  });

  it('refuses another atlas, another format and a bad name, with the reason', async () => {
    const server = await serve((await makeWorld()).folder);
    const { link } = await joinAt(server.sessionUrl('default'), 'other');
    expect(link).toMatchObject({ status: 'refused', reason: expect.stringMatching(/different atlas.*room\.vtk/) });
    await expect(link.save()).rejects.toThrow('different atlas');
    expect((await joinAt(server.sessionUrl('..%2Fx'))).link.reason).toContain('lower-case letters');
    expect(await closeCodeAfter(server.sessionUrl('default'), [], 2)).toBe(CLOSE_CODES.refused);
  });
});

describe('a client that misbehaves', () => {
  it('is dropped alone, and changes nothing', async () => {
    const limits = { messageBytes: 50_000, sessionBytes: 20_000, messagesASecond: 10 };
    const server = await serve((await makeWorld()).folder, { limits });
    const url = server.sessionUrl('default');
    const { session, link } = await joinAt(url);
    const sound = updateOf((doc) => doc.getMap('state').set('time', 9));
    const malformed = [
      'text',
      new Uint8Array(),
      sound.subarray(0, -3),
      encodeMessage({ type: 'update', data: sound.subarray(3, -2) }),
      encodeMessage({ type: 'presence', data: Uint8Array.of(1, 1, 1, 1, 123) }),
      encodeMessage({ type: 'ask', data: Uint8Array.of(200) }),
      updateOf((doc) => doc.getMap('state').set('time', new Y.Map())),
      updateOf((doc) => doc.getMap('state').set('large', 'x'.repeat(30_000))),
    ];
    for (const message of malformed) expect(await closeCodeAfter(url, [message, sound])).toBe(CLOSE_CODES.refused);
    expect(await closeCodeAfter(url, [new Uint8Array(60_000), sound])).toBe(1009);
    expect(await closeCodeAfter(url, Array(2000).fill(encodeMessage({ type: 'who' })))).toBe(CLOSE_CODES.tryLater);
    await link.save();
    expect([link.status, session.document.revision]).toEqual(['online', 0]);
  });

  it('cannot stop the others with a changed byte anywhere in an update', async () => {
    const server = await serve((await makeWorld()).folder);
    const url = server.sessionUrl('default');
    const writer = await joinAt(url);
    let time = 0;
    await fc.assert(
      fc.asyncProperty(fc.nat(), fc.nat(255), async (at, byte) => {
        const message = updateOf((doc) => {
          doc.clientID = 2 ** 30 + time * 2 ** 14;
          for (const value of [1, { lines: [1, 2] }]) doc.getMap('state').set('selection', value);
        });
        message[at % message.length] = byte;
        await closeCodeAfter(url, [message, 'end']);
        writer.session.update({ time: ++time });
        await writer.link.save();
      }),
      { numRuns: 150 },
    );
    expect((await joinAt(url)).session.state).toEqual({ ...writer.session.state, time });
  });
});

describe('saving', () => {
  it('has a bookmark on disk when it is acknowledged, for a later server to resume', async () => {
    const { root, folder } = await makeWorld();
    const { session, link } = await joinAt((await serve(folder)).sessionUrl('default'));
    session.document.bookmarks.add('Kept');
    await link.save();
    cpSync(folder, join(root, 'copy'), { recursive: true });
    const later = await serve(join(root, 'copy'));
    expect(namesOf((await joinAt(later.sessionUrl('default'))).session)).toEqual(['Kept']);
  });

  it('goes on serving where it cannot write, and does not claim to have saved', async () => {
    const { folder } = await makeWorld();
    // Permissions would not stop root.
    writeFiles(folder, { sessions: 'a file' });
    const server = await serve(folder);
    const { session, link } = await joinAt(server.sessionUrl('default'));
    session.document.bookmarks.add('In memory');
    await expect(link.save()).rejects.toThrow('cannot be written');
    await expect(link.save()).rejects.toThrow('cannot be written');
    session.close();
    expect(namesOf((await joinAt(server.sessionUrl('default'))).session)).toEqual(['In memory']);
    expect(server.warnings).toHaveLength(1);
  });

  it('waits for a build to make its folder, and follows no link', async () => {
    const { root, folder } = await makeWorld();
    const target = join(root, 'unbuilt');
    const { session, link } = await joinAt((await serve(target, { atlas: folderFiles(folder) })).sessionUrl('default'));
    session.update({ time: 1 });
    await expect(link.save()).rejects.toThrow('once the atlas is built');
    expect(existsSync(target)).toBe(false);
    cpSync(folder, target, { recursive: true });
    await link.save();
    expect(existsSync(join(target, SAVED_FILE))).toBe(true);

    symlinkSync(root, join(folder, 'sessions'));
    const linked = await joinAt((await serve(folder)).sessionUrl('default'));
    linked.session.update({ time: 1 });
    await expect(linked.link.save()).rejects.toThrow('is a link');
  });

  it('sets a damaged file aside, and leaves a newer one alone', async () => {
    const { folder } = await makeWorld();
    const newer = '{"format":"flowatlas-session","formatVersion":9}';
    writeFiles(folder, { [SAVED_FILE]: '{"format":"flowatlas-sess', [`sessions/newer.${ATLAS_ID}.json`]: newer });
    const server = await serve(folder);
    expect((await joinAt(server.sessionUrl('default'))).link.status).toBe('online');
    expect(readdirSync(join(folder, 'sessions')).filter((name) => name.endsWith('.damaged'))).toHaveLength(1);
    expect((await joinAt(server.sessionUrl('newer'))).link.reason).toContain('newer session format 9');
    expect(readFileSync(join(folder, `sessions/newer.${ATLAS_ID}.json`), 'utf8')).toBe(newer);
  });
});
