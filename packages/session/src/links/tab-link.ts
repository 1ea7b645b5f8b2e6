import { InputError } from '@flowatlas/core';
import { fromBase64, toBase64 } from 'lib0/buffer';
import * as Y from 'yjs';
import * as is from '../checks.ts';
import type { SessionDocument } from '../document.ts';
import { SESSION_FORMAT } from '../view.ts';
import { Link } from './link.ts';
import { checkUpdate, decodeMessage } from './messages.ts';

/** Milliseconds from a change to storing it. */
const STORE_DELAY = 500;

/** The same in every format, so that versions can tell each other apart. */
const isEnvelope = is.object({
  format: is.integer(),
  atlas: is.text(),
  from: is.number(),
  /** When the sender joined. Of two tabs that disagree, the later one leaves. */
  since: is.number(),
  isNew: is.optional(is.boolean),
  bytes: is.optional((value): value is Uint8Array => value instanceof Uint8Array),
});
type Envelope = is.Checked<typeof isEnvelope>;

/** Links a document to the tabs of this browser that use the same name, and keeps it in `storage` between visits. */
export class TabLink extends Link {
  readonly kind = 'tabs';
  private readonly name: string;
  private readonly channel: BroadcastChannel;
  private readonly storage: Pick<Storage, 'getItem' | 'setItem'> | undefined;
  private readonly since = performance.timeOrigin + performance.now();
  private storing: ReturnType<typeof setTimeout> | undefined;

  constructor(document: SessionDocument, name: string, storage?: Pick<Storage, 'getItem' | 'setItem'>) {
    super(document);
    this.name = name;
    this.storage = storage;
    this.channel = new BroadcastChannel(`flowatlas:${name}`);
    this.channel.onmessage = ({ data }) => isEnvelope(data) && this.onEnvelope(data);
    this.load();
    document.ydoc.on('update', () => {
      if (storage && !this.isClosed) this.storing ??= setTimeout(() => this.store(), STORE_DELAY);
    });
    this.post({ isNew: true });
    this.greet();
    this.setStatus('online');
  }

  async save(): Promise<void> {
    if (!this.store()) throw new InputError('This browser will not store the session. Export it to keep it.');
  }

  protected transmit(bytes: Uint8Array): void {
    this.post({ bytes });
  }

  protected disconnect(): void {
    if (this.storing) this.store();
    this.channel.close();
  }

  private get storageKey(): string {
    return `flowatlas:${SESSION_FORMAT}:${this.document.atlasId}:${this.name}`;
  }

  private post(content: Pick<Envelope, 'isNew' | 'bytes'>): void {
    const { atlasId: atlas, ydoc } = this.document;
    this.channel.postMessage({ format: SESSION_FORMAT, atlas, from: ydoc.clientID, since: this.since, ...content });
  }

  private onEnvelope({ format, atlas, from, since, isNew, bytes }: Envelope): void {
    if (format !== SESSION_FORMAT || atlas !== this.document.atlasId) {
      const other = format === SESSION_FORMAT ? 'a different atlas' : 'another version of Flowatlas';
      if ((since - this.since || from - this.document.ydoc.clientID) < 0) {
        this.refuse(`Another tab has the session "${this.name}" open with ${other}. Choose another session name.`);
      } else if (isNew) this.post({});
      return;
    }
    if (isNew) this.greet();
    try {
      if (bytes) this.receive(decodeMessage(bytes));
    } catch {
      // Any script of this origin can post here, and what it posts must not stop the tabs that behave.
    }
  }

  private load(): void {
    try {
      const stored = this.storage?.getItem(this.storageKey);
      if (!stored) return;
      const update = fromBase64(stored);
      checkUpdate(update);
      Y.applyUpdate(this.document.ydoc, update, this);
    } catch {
      // A damaged entry holds nothing that could be shown, so the session starts afresh.
    }
  }

  private store(): boolean {
    clearTimeout(this.storing);
    this.storing = undefined;
    try {
      this.storage?.setItem(this.storageKey, toBase64(Y.encodeStateAsUpdate(this.document.ydoc)));
      return this.storage !== undefined;
    } catch {
      return false;
    }
  }
}
