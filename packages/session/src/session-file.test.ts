import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, it } from 'vitest';
import {
  createSession,
  exportSession,
  importSession,
  linkToView,
  selectionOf,
  type Session,
  viewOfLink,
} from './index.ts';
import { resumeSession } from './protocol.ts';

const opened: Session[] = [];
const open = (atlasId = 'atlas'): Session => opened[opened.push(createSession(atlasId)) - 1];
afterEach(() => opened.splice(0).forEach((session) => session.close()));

function used(): Session {
  const session = open();
  const lines = Array.from({ length: 3000 }, (_, i) => i);
  session.update({ selection: selectionOf(lines, { source: 'test' }), colorBy: 'scalar:température' });
  session.presence.setCamera('streamlines', [5e6 + 0.25, 1e-9]);
  session.document.bookmarks.add('Wake', '<b>text</b>');
  return session;
}

describe('a session file', () => {
  it("brings back the view, and adds its bookmarks to the session's own", () => {
    const [from, to] = [used(), open()];
    to.document.bookmarks.add('Mine');
    importSession(to.document, exportSession(from.document), 'a.json');
    expect(to.document.view()).toEqual(from.document.view());
    expect(
      to.document.bookmarks
        .list()
        .map(({ name }) => name)
        .sort(),
    ).toEqual(['Mine', 'Wake']);
  });

  it.each([importSession, resumeSession])('of format 1 opens by %o', (load) => {
    const session = open('0123456789abcdef01234567');
    load(session.document, readFileSync(new URL('../fixtures/format-1.session.json', import.meta.url), 'utf8'), 'old');
    expect(session.state).toMatchObject({ clusterCount: 12, colorBy: 'speed', time: 2.5 });
    expect(session.state.selection).toMatchObject({ lines: [2, 3, 5], regions: [{ id: 'r4', timeSpan: [0, 4] }] });
    expect(session.document.bookmarks.list()).toMatchObject([
      { name: 'The core', view: { state: { clusterCount: 4 } } },
    ]);
  });

  it('is refused with the reason, and changes nothing', () => {
    const text = exportSession(used().document, { atlasName: 'room.vtk' });
    const { document } = open('other');
    const load = (content: string) => () => importSession(document, content, 'a.json');
    expect(load(text)).toThrow('a.json belongs to a different atlas (of room.vtk)');
    expect(load(text.replace('"formatVersion":1', '"formatVersion":2'))).toThrow('newer session format 2');
    expect(load(text.slice(0, 200))).toThrow('a.json is damaged');
    expect(load(text.replace('"name":"Wake"', '"name":3'))).toThrow('a.json is damaged');
    for (const junk of ['', 'null', '{}']) expect(load(junk)).toThrow('not a Flowatlas session');
    expect(document.revision).toBe(0);
  });
});

describe('a link', () => {
  it('holds the view in its fragment, and stays short enough to paste', () => {
    const { document } = used();
    const link = linkToView(document, 'https://example.org/a/?token=t#old');
    expect(link).toMatch(/^https:\/\/example.org\/a\/\?token=t#view=1\.[\w-]+$/);
    expect(link.length).toBeLessThan(10_000);
    expect(viewOfLink(link, 'atlas')).toEqual(document.view());
    expect(viewOfLink('https://example.org/#top', 'atlas')).toBeUndefined();
  });

  it('is refused with the reason', () => {
    const link = linkToView(used().document, 'https://example.org/');
    expect(() => viewOfLink(link, 'other')).toThrow('different atlas');
    expect(() => viewOfLink(link.slice(0, -40), 'atlas')).toThrow('cut short');
    expect(() => viewOfLink('https://example.org/#view=', 'atlas')).toThrow('cut short');
    expect(() => viewOfLink(link.replace('view=1', 'view=2'), 'atlas')).toThrow('newer');
  });
});
