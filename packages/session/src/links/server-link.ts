import { InputError } from '@flowatlas/core';
import type { SessionDocument } from '../document.ts';
import { SESSION_FORMAT } from '../view.ts';
import { Link } from './link.ts';
import { CLOSE_CODES, decodeMessage, type Message } from './messages.ts';

export interface ServerLinkOptions {
  /** For Node 20, which has none of its own: the class of the `ws` package. */
  WebSocket?: new (url: string) => unknown;
}

/** Milliseconds between attempts to connect: doubling from the first to the last. */
const FIRST_RETRY = 250;
const LAST_RETRY = 5000;
/** The server echoes presence, which is renewed every 15 s, so a longer silence is a dead connection. */
const LONGEST_SILENCE = 45_000;
const MESSAGE_TOO_BIG = 1009;

/** Links a document to a session of `flowatlas serve`, such as `ws://localhost:7420/sessions/default`. */
export class ServerLink extends Link {
  readonly kind = 'server';
  private readonly open: () => WebSocket;
  private socket: WebSocket | undefined;
  private retry = FIRST_RETRY;
  /** Runs to the next attempt while there is no socket, and to giving up on it while there is one. */
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly saves = new Map<number, { resolve(): void; reject(error: Error): void }>();
  private lastSave = 0;

  constructor(document: SessionDocument, url: string | URL, options: ServerLinkOptions = {}) {
    super(document);
    const address = new URL(url);
    address.searchParams.set('atlas', document.atlasId);
    address.searchParams.set('format', String(SESSION_FORMAT));
    this.open = () => new (options.WebSocket ?? WebSocket)(address.href) as WebSocket;
    this.connect();
  }

  /** While offline it waits for the server to return. */
  save(): Promise<void> {
    return new Promise((resolve, reject) => {
      if (this.isClosed) throw this.closedError();
      this.saves.set(++this.lastSave, { resolve, reject });
      this.flush();
      if (this.status === 'online') this.send({ type: 'save', id: this.lastSave });
    });
  }

  protected transmit(bytes: Uint8Array<ArrayBuffer>): void {
    if (this.socket && this.socket.readyState === this.socket.OPEN) this.socket.send(bytes);
  }

  protected disconnect(): void {
    this.dropSocket();
    for (const { reject } of this.saves.values()) reject(this.closedError());
    this.saves.clear();
  }

  protected override receive(message: Message): void {
    super.receive(message);
    if (message.type === 'answer' && this.status !== 'online') {
      // The server asked before it answered, so it has been sent everything that these saves are about.
      for (const id of this.saves.keys()) this.send({ type: 'save', id });
      this.retry = FIRST_RETRY;
      this.setStatus('online');
    }
    if (message.type === 'saved') {
      const waiting = this.saves.get(message.id);
      this.saves.delete(message.id);
      if (message.problem) waiting?.reject(new InputError(message.problem));
      else waiting?.resolve();
    }
  }

  private connect(): void {
    const socket = (this.socket = this.open());
    socket.binaryType = 'arraybuffer';
    socket.onopen = () => this.greet();
    // A close event follows every error.
    socket.onerror = () => undefined;
    socket.onclose = ({ code, reason }) => {
      if (code === CLOSE_CODES.refused) this.refuse(reason);
      else if (code === MESSAGE_TOO_BIG)
        this.refuse('A change was too large for the server. Export the session to keep it.');
      else this.reconnect();
    };
    socket.onmessage = ({ data }) => {
      this.after(LONGEST_SILENCE, () => this.reconnect());
      try {
        this.receive(decodeMessage(new Uint8Array(data)));
      } catch {
        this.reconnect();
      }
    };
    this.after(LONGEST_SILENCE, () => this.reconnect());
  }

  private reconnect(): void {
    this.dropSocket();
    // At random, so that the clients of a restarted server do not all come at once.
    this.after(this.retry * (0.5 + Math.random() / 2), () => this.connect());
    this.retry = Math.min(2 * this.retry, LAST_RETRY);
    this.forgetPeers();
    this.setStatus('offline');
  }

  private dropSocket(): void {
    clearTimeout(this.timer);
    if (this.socket) Object.assign(this.socket, { onopen: null, onclose: null, onmessage: null }).close();
    this.socket = undefined;
  }

  private after(delay: number, act: () => void): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(act, delay);
  }

  private closedError(): InputError {
    return new InputError(this.reason || 'The link to the server was closed.');
  }
}
