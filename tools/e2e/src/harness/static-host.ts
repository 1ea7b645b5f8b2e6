import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';

const TYPES: Record<string, string> = { '.html': 'text/html', '.js': 'text/javascript', '.svg': 'image/svg+xml' };

export interface StaticHost {
  /** Ends in a slash. */
  url: string;
  /** The paths asked for so far. */
  requests: string[];
  stop(): Promise<void>;
}

/** The plainest web host, on loopback. `folders` maps URL prefixes that end in a slash to folders. */
export async function hostFolders(
  folders: Record<string, string>,
  headers: Record<string, string> = {},
): Promise<StaticHost> {
  const prefixes = Object.keys(folders).sort((a, b) => b.length - a.length);
  const requests: string[] = [];
  const server = createServer(async (request, response) => {
    const path = new URL(request.url ?? '/', 'http://localhost').pathname.replace(/\/$/, '/index.html');
    requests.push(path);
    const prefix = prefixes.find((one) => path.startsWith(one));
    const bytes = prefix && (await readFile(join(folders[prefix], path.slice(prefix.length))).catch(() => undefined));
    if (!bytes) return void response.writeHead(404, headers).end();
    response
      .writeHead(200, { 'Content-Type': TYPES[extname(path)] ?? 'application/octet-stream', ...headers })
      .end(bytes);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    requests,
    async stop() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
