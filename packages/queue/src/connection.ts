import { InputError } from '@flowatlas/core';
import { Redis } from 'ioredis';

/** Milliseconds to wait for the first answer, and between tries after a connection drops. */
const CONNECT_TIMEOUT = 4000;
const RETRY_DELAY = 500;
/** A server that stays away for this many tries (a minute) is given up. */
const MAX_RETRIES = 120;

/** An open connection to Redis. */
export interface Connection {
  client: Redis;
  /** The server's address without user or password, which is all that may be printed. */
  address: string;
  /** Rejects when the server has gone for good. */
  lost: Promise<never>;
}

export async function connect(url: string, connectionName: string): Promise<Connection> {
  const address = addressOf(url);
  let hasConnected = false;
  let cause = 'no answer';
  const client = new Redis(url, {
    connectionName,
    lazyConnect: true,
    // BullMQ needs commands to wait out a reconnection.
    maxRetriesPerRequest: null,
    retryStrategy: (tries) => (hasConnected && tries <= MAX_RETRIES ? RETRY_DELAY : null),
  });
  client.on('error', ({ code, message }: NodeJS.ErrnoException) => {
    cause = /WRONGPASS|NOAUTH/.test(message) ? 'the password is wrong or missing' : (code ?? 'no valid answer');
  });
  let timer: NodeJS.Timeout | undefined;
  try {
    const timeout = new Promise((_, reject) => (timer = setTimeout(reject, CONNECT_TIMEOUT)));
    await Promise.race([client.connect().then(() => client.ping()), timeout]);
  } catch {
    client.disconnect();
    throw new InputError(`Redis at ${address} cannot be reached: ${cause}. Start it, or check the --queue address.`);
  } finally {
    clearTimeout(timer);
  }
  hasConnected = true;
  const lost = new Promise<never>((_, reject) => {
    client.once('end', () =>
      reject(new InputError(`Redis at ${address} has gone away. Start it, and run this again.`)),
    );
  });
  lost.catch(() => undefined);
  return { client, address, lost };
}

function addressOf(url: string): string {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  // Anything but a database number after the host means that a password has spilled out of its place.
  if (
    parsed &&
    /^rediss?:$/.test(parsed.protocol) &&
    parsed.hostname &&
    /^\/?\d*$/.test(parsed.pathname + parsed.hash) &&
    !parsed.search.includes('@')
  ) {
    return `${parsed.protocol}//${parsed.host}`;
  }
  throw new InputError(
    'the queue address is not of the form redis://[user:password@]host[:port][/db]. Percent-encode any / ? # or @ in the password.',
  );
}
