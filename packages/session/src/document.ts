import { Awareness } from 'y-protocols/awareness';
import * as Y from 'yjs';
import { Bookmarks } from './bookmarks.ts';
import * as is from './checks.ts';
import type { Link } from './links/link.ts';
import { Listeners, type Unsubscribe } from './listeners.ts';
import { Presence } from './presence.ts';
import type { View } from './view.ts';

export interface UpdateOptions {
  /** False keeps the change out of the undo history, as for the steps of an animation. Default true. */
  undoable?: boolean;
}

/** Changes to the same numbers less than this many milliseconds apart are one step of undo: a drag. */
const DRAG_PAUSE = 600;
const UNDOABLE = Symbol('undoable');

/**
 * The Yjs document behind a session. It knows no keys, so viewers of different versions can share one in a page:
 * each reads it through its own `Session`.
 */
export class SessionDocument {
  /** The `id` of the atlas that the line and cluster ids refer to. */
  readonly atlasId: string;
  readonly ydoc = new Y.Doc();
  readonly awareness = new Awareness(this.ydoc);
  readonly presence = new Presence(this.awareness);
  readonly bookmarks: Bookmarks;
  /** Counts the changes to the state. */
  revision = 0;
  /** The link that was last attached. */
  link: Link | undefined;

  private readonly values = this.ydoc.getMap<unknown>('state');
  private readonly history: Y.UndoManager;
  private readonly changeListeners = new Listeners<[names: ReadonlySet<string>, isLocal: boolean]>();
  private readonly historyListeners = new Listeners();
  /** The keys that the last undoable change dragged. */
  private dragged: string | undefined;

  constructor(atlasId: string) {
    this.atlasId = atlasId;
    const marks = this.ydoc.getMap<unknown>('bookmarks');
    this.bookmarks = new Bookmarks(
      marks,
      () => this.view(),
      (change) => this.edit(change),
    );
    this.history = new Y.UndoManager([this.values, marks], {
      trackedOrigins: new Set([UNDOABLE]),
      captureTimeout: DRAG_PAUSE,
    });
    for (const event of ['stack-item-added', 'stack-item-popped', 'stack-cleared'] as const) {
      this.history.on(event, () => this.historyListeners.emit());
    }
    this.values.observe((event) => {
      this.revision++;
      this.changeListeners.emit(event.keysChanged, event.transaction.local);
    });
  }

  get canUndo(): boolean {
    return this.history.canUndo();
  }

  get canRedo(): boolean {
    return this.history.canRedo();
  }

  /** A key's value, unchecked. */
  read(name: string): unknown {
    return this.values.get(name);
  }

  /** Sets keys in one change. Undefined takes a key out. */
  write(patch: Readonly<Record<string, unknown>>, { undoable = true }: UpdateOptions = {}): void {
    const changes = Object.entries(patch)
      .map(([name, value]): [string, string | undefined] => [name, JSON.stringify(value)])
      .filter(([name, text]) => text !== this.textOf(name));
    if (changes.length === 0) return;
    const apply = (): void => {
      for (const [name, text] of changes) {
        if (text === undefined) this.values.delete(name);
        else this.values.set(name, JSON.parse(text));
      }
    };
    const numbers = changes.map(([name]) => name).filter((name) => typeof patch[name] === 'number');
    if (undoable) this.edit(apply, numbers.join() || undefined);
    else this.ydoc.transact(apply);
  }

  /** Takes back this page's last change. Other people's changes stay. */
  undo(): void {
    this.history.undo();
  }

  redo(): void {
    this.history.redo();
  }

  view(): View {
    return {
      state: Object.fromEntries([...this.values].filter(([name, value]) => name !== '__proto__' && is.json(value))),
      cameras: this.presence.cameras,
    };
  }

  /** Shows a view, as one step of undo. */
  restore({ state, cameras }: View): void {
    this.dragged = undefined;
    this.write({ ...Object.fromEntries([...this.values.keys()].map((name) => [name, undefined])), ...state });
    this.dragged = undefined;
    this.presence.showCameras(cameras);
  }

  onChange(listener: (names: ReadonlySet<string>, isLocal: boolean) => void): Unsubscribe {
    return this.changeListeners.add(listener);
  }

  /** Called when `canUndo` or `canRedo` may have changed. */
  onHistory(listener: () => void): Unsubscribe {
    return this.historyListeners.add(listener);
  }

  /** Leaves the session, and closes its links. */
  close(): void {
    this.ydoc.destroy();
  }

  private textOf(name: string): string | undefined {
    const value = this.values.get(name);
    if (value === undefined) return undefined;
    return is.json(value) ? JSON.stringify(value) : '';
  }

  private edit(change: () => void, dragged?: string): void {
    if (dragged === undefined || dragged !== this.dragged) this.history.stopCapturing();
    this.dragged = dragged;
    this.ydoc.transact(change, UNDOABLE);
  }
}
