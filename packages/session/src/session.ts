import type { SessionDocument, UpdateOptions } from './document.ts';
import type { Unsubscribe } from './listeners.ts';
import type { Presence } from './presence.ts';
import { KEYS, type SessionState, type StateKey } from './state/index.ts';
import type { Key } from './state/key.ts';

export interface StateChange {
  keys: ReadonlySet<StateKey>;
  /** Whether it was made in this page. */
  isLocal: boolean;
}

const TABLE = new Map<string, Key<unknown>>(Object.entries(KEYS));

/** The state that linked viewers share, typed and checked. Viewers write to it and draw what it says. */
export class Session {
  /** Undo, bookmarks and views; and what links attach to. */
  readonly document: SessionDocument;
  private snapshot: Record<string, unknown> = {};
  private revision = -1;

  constructor(document: SessionDocument) {
    this.document = document;
  }

  get presence(): Presence {
    return this.document.presence;
  }

  /** A new object after each change. A value that did not change is the same object as before. */
  get state(): SessionState {
    if (this.revision !== this.document.revision) {
      this.revision = this.document.revision;
      const next: Record<string, unknown> = {};
      for (const [name, { check, initial }] of TABLE) {
        const value = this.document.read(name);
        next[name] = value !== undefined && (value === this.snapshot[name] || check(value)) ? value : initial;
      }
      this.snapshot = Object.freeze(next);
    }
    return this.snapshot as SessionState;
  }

  /** Sets keys in one change, which is one step of undo. Subscribers have heard of it when this returns. */
  update(patch: Partial<SessionState>, options?: UpdateOptions): void {
    for (const [name, value] of Object.entries(patch)) {
      const key = TABLE.get(name);
      if (!key) throw new TypeError(`The session has no key "${name}".`);
      if (value !== undefined && !key.check(value))
        throw new TypeError(`The session's "${name}" cannot be that value.`);
    }
    this.document.write(patch, options);
  }

  subscribe(listener: (state: SessionState, change: StateChange) => void): Unsubscribe {
    return this.document.onChange((names, isLocal) => {
      const keys = new Set([...names].filter((name): name is StateKey => TABLE.has(name)));
      if (keys.size > 0) listener(this.state, { keys, isLocal });
    });
  }

  close(): void {
    this.document.close();
  }
}
