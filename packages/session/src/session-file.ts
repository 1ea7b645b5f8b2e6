import { InputError } from '@flowatlas/core';
import { fromBase64, toBase64 } from 'lib0/buffer';
import * as Y from 'yjs';
import { isBookmark } from './bookmarks.ts';
import * as is from './checks.ts';
import type { SessionDocument } from './document.ts';
import { checkUpdate } from './links/messages.ts';
import { isView, SESSION_FORMAT } from './view.ts';

const FORMAT_NAME = 'flowatlas-session';

const isHead = is.object({ format: is.oneOf(FORMAT_NAME), formatVersion: is.integer(1) });
const isFile = is.object({
  atlas: is.object({ id: is.text(), name: is.text(1000) }),
  view: isView,
  bookmarks: is.list(isBookmark),
  /** The Yjs document in base 64, in the files that a server keeps. Edits made offline merge with it. */
  document: is.optional(is.text(Infinity)),
});

/** A file that a later Flowatlas wrote. It is sound, and must not be replaced. */
export class NewerSessionError extends InputError {}

export interface ExportOptions {
  /** What the atlas was made from, to name it if the file is opened with another. */
  atlasName?: string;
  /** Adds the document itself, for `resumeSession`. */
  withDocument?: boolean;
}

/** The view and the bookmarks as JSON. */
export function exportSession(document: SessionDocument, { atlasName = '', withDocument }: ExportOptions = {}): string {
  const file = {
    format: FORMAT_NAME,
    formatVersion: SESSION_FORMAT,
    atlas: { id: document.atlasId, name: atlasName.slice(0, 1000) },
    view: document.view(),
    bookmarks: document.bookmarks.list(),
    document: withDocument ? toBase64(Y.encodeStateAsUpdate(document.ydoc)) : undefined,
  };
  return `${JSON.stringify(file)}\n`;
}

/** Shows a file's view, and adds its bookmarks to those there are. `name` is the file's, for messages. */
export function importSession(document: SessionDocument, text: string, name: string): void {
  const { view, bookmarks } = parseFile(text, name, document.atlasId);
  document.bookmarks.put(bookmarks);
  document.restore(view);
}

/** Loads a file into a new document. Copies of the document that it was saved from can then merge with it. */
export function resumeSession(document: SessionDocument, text: string, name: string): void {
  const stored = parseFile(text, name, document.atlasId).document;
  if (stored === undefined) return importSession(document, text, name);
  try {
    const update = fromBase64(stored);
    checkUpdate(update);
    Y.applyUpdate(document.ydoc, update);
  } catch {
    throw damaged(name);
  }
}

function parseFile(text: string, name: string, atlasId: string): is.Checked<typeof isFile> {
  let file: unknown;
  try {
    file = JSON.parse(text);
  } catch {
    if (text.slice(0, 100).includes(FORMAT_NAME)) throw damaged(name);
  }
  if (!isHead(file))
    throw new InputError(`${name} is not a Flowatlas session. Choose a file made by "Export session".`);
  if (file.formatVersion > SESSION_FORMAT) {
    throw new NewerSessionError(`${name} has the newer session format ${file.formatVersion}. Update Flowatlas.`);
  }
  if (!isFile(file)) throw damaged(name);
  if (file.atlas.id !== atlasId) {
    const source = file.atlas.name && ` (of ${file.atlas.name})`;
    throw new InputError(`${name} belongs to a different atlas${source}, with other lines. Open that atlas first.`);
  }
  return file;
}

function damaged(name: string): InputError {
  return new InputError(`${name} is damaged. Export or copy it again.`);
}
