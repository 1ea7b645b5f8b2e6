import { InputError } from '@flowatlas/core';
import type * as Y from 'yjs';
import * as is from './checks.ts';
import type { Unsubscribe } from './listeners.ts';
import { isView, type View } from './view.ts';

export const LONGEST_BOOKMARK_NAME = 120;
export const LONGEST_NOTE = 10_000;

export const isBookmark = is.object({
  id: is.text(),
  name: is.text(LONGEST_BOOKMARK_NAME),
  note: is.text(LONGEST_NOTE),
  /** Milliseconds since 1970. */
  created: is.number(0, 8e15),
  view: isView,
});

export type Bookmark = is.Checked<typeof isBookmark>;

/** Named views with notes. Each has its own entry, so that people can add them at the same time. */
export class Bookmarks {
  private readonly entries: Y.Map<unknown>;
  private readonly currentView: () => View;
  private readonly edit: (change: () => void) => void;

  constructor(entries: Y.Map<unknown>, currentView: () => View, edit: (change: () => void) => void) {
    this.entries = entries;
    this.currentView = currentView;
    this.edit = edit;
  }

  /** Oldest first. */
  list(): Bookmark[] {
    return [...this.entries]
      .flatMap(([id, entry]) => (isBookmark(entry) && entry.id === id ? [entry] : []))
      .sort((a, b) => a.created - b.created || (a.id < b.id ? -1 : 1));
  }

  /** Keeps the current view. */
  add(name: string, note = ''): Bookmark {
    // crypto.randomUUID is missing from pages served over plain HTTP.
    const id = Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join('-');
    const created = Math.max(Date.now(), (this.list().at(-1)?.created ?? 0) + 1);
    const bookmark = { id, name: name.trim(), note, created, view: this.currentView() };
    this.put([bookmark]);
    return bookmark;
  }

  /** Adds bookmarks, or replaces those with the same ids. */
  put(bookmarks: readonly Bookmark[]): void {
    if (!bookmarks.every((bookmark) => isBookmark(bookmark) && bookmark.name !== '')) {
      throw new InputError(
        `A bookmark needs a name of up to ${LONGEST_BOOKMARK_NAME} characters, and a note of up to ${LONGEST_NOTE}.`,
      );
    }
    this.edit(() => bookmarks.forEach((bookmark) => this.entries.set(bookmark.id, bookmark)));
  }

  remove(id: string): void {
    this.edit(() => this.entries.delete(id));
  }

  subscribe(listener: () => void): Unsubscribe {
    this.entries.observe(listener);
    return () => this.entries.unobserve(listener);
  }
}
