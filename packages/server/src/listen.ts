import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import { InputError } from '@flowatlas/core';

export const DEFAULT_PORT = 7420;
/** How many ports from the default are tried before the system chooses one. */
const PORTS_TO_TRY = 20;

/** Listens on `port`; without one, on the first that is free from the default on. */
export async function listen(server: Server, host: string, port: number | undefined): Promise<AddressInfo> {
  for (let tried = 0; ; tried++) {
    try {
      await once(server.listen(port ?? (tried < PORTS_TO_TRY ? DEFAULT_PORT + tried : 0), host), 'listening');
      return server.address() as AddressInfo;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      const isBarred = code === 'EADDRINUSE' || code === 'EACCES';
      if (isBarred && port === undefined && tried < PORTS_TO_TRY) continue;
      if (!isBarred)
        throw new InputError(`${host} is not an address of this machine (${code}). Choose another --host.`);
      const cause = code === 'EACCES' ? 'needs more rights' : 'is in use';
      throw new InputError(`port ${port} ${cause}. Choose another with --port, or --port 0 for any free one.`);
    }
  }
}

/** The hosts, as a URL has them, by which the server is reached. The first works on this machine. */
export function hostsOf({ address, port }: AddressInfo): string[] {
  const outward = (): string[] =>
    Object.values(networkInterfaces())
      .flatMap((entries) => entries ?? [])
      .filter(({ internal, family }) => !internal && family === 'IPv4')
      .map((entry) => entry.address);
  const addresses = address === '0.0.0.0' || address === '::' ? ['127.0.0.1', ...outward()] : [address];
  return addresses.map((one) => `${one.includes(':') ? `[${one}]` : one}:${port}`);
}
