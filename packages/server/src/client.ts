import { CLOSE_CODES, decodeMessage, type Message } from '@flowatlas/session/protocol';
import type { WebSocket } from 'ws';
import { Allowance, type Limits } from './limits.ts';

/** A WebSocket's close frame has room for this many bytes of reason. */
const LONGEST_REASON = 123;
const PING_INTERVAL = 30_000;

/** One connection. Whatever it does wrong ends it, and nothing else. */
export class Client {
  private readonly socket: WebSocket;
  private readonly limits: Limits;

  constructor(socket: WebSocket, limits: Limits) {
    this.socket = socket;
    this.limits = limits;
    // ws has already begun to close the socket, with the code that fits.
    socket.on('error', () => undefined);
    socket.pause();
    let isAlive = true;
    const pings = setInterval(() => {
      if (isAlive) socket.ping();
      else socket.terminate();
      isAlive = false;
    }, PING_INTERVAL);
    socket.on('pong', () => (isAlive = true)).on('close', () => clearInterval(pings));
  }

  get isOpen(): boolean {
    return this.socket.readyState === this.socket.OPEN;
  }

  /** Starts reading. If `onMessage` throws, the message counts as malformed. */
  listen(onMessage: (message: Message) => void, onClose: () => void): void {
    const { messagesASecond, bytesASecond, burstSeconds } = this.limits;
    const messages = new Allowance(messagesASecond, burstSeconds);
    const volume = new Allowance(bytesASecond, burstSeconds);
    const admits = (bytes: Buffer): boolean => {
      if (!messages.spend(1) || !volume.spend(bytes.length)) this.close('tryLater', 'Too much was sent too fast.');
      return this.isOpen;
    };
    this.socket.on('message', (bytes: Buffer) => {
      try {
        // A copy, since a Buffer is a window on memory that holds other connections' bytes.
        if (admits(bytes)) onMessage(decodeMessage(new Uint8Array(bytes)));
      } catch {
        this.close('refused', 'The server could not read a message from this page. Reload the page.');
      }
    });
    this.socket.on('ping', admits).on('close', onClose).resume();
  }

  send(bytes: Uint8Array): void {
    if (this.socket.bufferedAmount > this.limits.backlogBytes) this.socket.terminate();
    else if (this.isOpen) this.socket.send(bytes);
  }

  close(kind: keyof typeof CLOSE_CODES, reason: string): void {
    const room = new Uint8Array(LONGEST_REASON);
    const { read } = new TextEncoder().encodeInto(reason, room);
    this.socket.close(CLOSE_CODES[kind], reason.slice(0, read));
    this.socket.resume();
  }
}
