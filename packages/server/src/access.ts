import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';

export interface Refusal {
  status: number;
  message: string;
}

const LOOPBACK_ADDRESS = /^(::1|(::ffff:)?127(\.\d+){3})$/;
/** Any port, so that a tunnel may forward another. */
const LOOPBACK_HOST = /^(localhost|127(\.\d{1,3}){3}|\[::1\])(:\d+)?$/i;

/** Decides who may talk to the server: this machine's own pages, or elsewhere those who have the token. */
export class Access {
  /** Undefined on loopback. */
  readonly token: string | undefined;
  private readonly allowedOrigins: readonly string[];
  /** Cookies are shared between the ports of a host, so the name has the port. */
  private readonly cookieName: string;

  constructor({ address, port }: Pick<AddressInfo, 'address' | 'port'>, allowedOrigins: readonly string[] = []) {
    this.token = LOOPBACK_ADDRESS.test(address) ? undefined : randomBytes(24).toString('base64url');
    this.allowedOrigins = allowedOrigins;
    this.cookieName = `flowatlas-${port}`;
  }

  /** Why a request is refused, or undefined if it is let in. */
  check({ headers }: Pick<IncomingMessage, 'headers'>, url: URL): Refusal | undefined {
    const { host = '', origin, cookie = '' } = headers;
    // A hostile page can point a name of its own at this machine, but cannot hide that name.
    if (!this.token && !LOOPBACK_HOST.test(host)) {
      return { status: 403, message: 'This server answers only to localhost. Start it with --host to share it.' };
    }
    if (origin !== undefined && ![`http://${host}`, `https://${host}`, ...this.allowedOrigins].includes(origin)) {
      return { status: 403, message: 'Pages of other origins may not use this server. Name one with --allow-origin.' };
    }
    const fromCookie = new RegExp(`(?:^|; *)${this.cookieName}=([^;]*)`).exec(cookie)?.[1];
    if (this.token && !this.isToken(url.searchParams.get('token')) && !this.isToken(fromCookie)) {
      return {
        status: 401,
        message: 'This server needs its token. Open the whole link that "flowatlas serve" printed.',
      };
    }
    return undefined;
  }

  /** The headers of an answer to a request that was let in. */
  headersFor({ headers: { origin } }: Pick<IncomingMessage, 'headers'>, url: URL): Record<string, string> {
    const headers: Record<string, string> = { Vary: 'Origin' };
    if (origin && this.allowedOrigins.includes(origin)) headers['Access-Control-Allow-Origin'] = origin;
    // Scripts and workers are asked for without the page's query.
    if (this.isToken(url.searchParams.get('token'))) {
      headers['Set-Cookie'] = `${this.cookieName}=${this.token}; Path=/; HttpOnly; SameSite=Strict`;
    }
    return headers;
  }

  private isToken(text: string | null | undefined): boolean {
    const digest = (value: string): Buffer => createHash('sha256').update(value).digest();
    return !!text && !!this.token && timingSafeEqual(digest(text), digest(this.token));
  }
}
