import { type Atlas, openAtlas, urlFiles } from '@flowatlas/atlas';
import { InputError } from '@flowatlas/core';
import { Session, type SessionDocument } from '@flowatlas/session';
import type { ViewerProps } from './viewer-element.ts';

type PageShelf = Map<string, { value: Promise<unknown>; users: number }>;

/** On the global object, because each viewer on a page brings its own copy of this module. */
const SHELF = Symbol.for('flowatlas.page.1');

/** Opens what an element's attributes name. Viewers on one page that name the same atlas or session share it. */
export async function openViewer(
  atlasSource: string | Atlas | undefined,
  sessionSource: string | SessionDocument | undefined,
  signal: AbortSignal,
): Promise<ViewerProps> {
  if (!atlasSource) throw new InputError('No atlas was given. Set the element’s "atlas" attribute to an atlas’s URL.');
  const files = typeof atlasSource === 'string' ? urlFiles(atlasSource) : atlasSource.files;
  const atlas =
    typeof atlasSource === 'string'
      ? await share(`atlas ${files.location}`, () => openAtlas(files), signal)
      : atlasSource;
  if (sessionSource && typeof sessionSource === 'object') {
    if (sessionSource.atlasId === atlas.manifest.id) return { atlas, session: new Session(sessionSource) };
    throw new InputError('This session belongs to another atlas, whose lines are not these. Open that atlas with it.');
  }
  const document = await share(
    `session ${files.location} ${sessionSource ?? ''}`,
    async () => (await import('./join-session.ts')).joinSession(atlas, sessionSource),
    signal,
    (unused) => unused.close(),
  );
  return { atlas, session: new Session(document) };
}

/** One value for a name, kept until every user's signal has aborted. */
function share<T>(name: string, open: () => Promise<T>, signal: AbortSignal, close?: (value: T) => void): Promise<T> {
  signal.throwIfAborted();
  const shelf = ((globalThis as { [SHELF]?: PageShelf })[SHELF] ??= new Map());
  const entry = shelf.get(name) ?? { value: open(), users: 0 };
  const value = entry.value as Promise<T>;
  shelf.set(name, entry);
  entry.users++;
  signal.addEventListener('abort', () => {
    if (--entry.users > 0) return;
    shelf.delete(name);
    // Those who waited for it have already shown its error.
    value.then(close, () => undefined);
  });
  return value;
}
