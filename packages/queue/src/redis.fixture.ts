import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';

export const hasRedis = !spawnSync('redis-server', ['--version']).error;

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** A Redis server of our own on loopback, with a password and nothing on disk. */
export async function startRedis(password = 'hunter-two'): Promise<{ url: string; password: string; stop(): void }> {
  const port = await freePort();
  const flags = ['--port', String(port), '--bind', '127.0.0.1', '--save', '', '--requirepass', password];
  const server = spawn('redis-server', flags, { stdio: ['ignore', 'pipe', 'inherit'] });
  await new Promise<void>((resolve, reject) => {
    server.stdout.on('data', (text) => String(text).includes('Ready to accept') && resolve());
    server.once('exit', () => reject(new Error('redis-server did not start')));
  });
  return { password, url: `redis://:${password}@127.0.0.1:${port}`, stop: () => void server.kill() };
}
