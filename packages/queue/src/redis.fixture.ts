import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';

export const hasRedis = !spawnSync('redis-server', ['--version']).error;

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** A Redis server of our own on loopback, with a password and nothing on disk. */
export async function startRedis(password = 'hunter-two') {
  const port = await freePort();
  const flags = ['--port', String(port), '--bind', '127.0.0.1', '--save', '', '--requirepass', password];
  const server = spawn('redis-server', flags, { stdio: ['ignore', 'pipe', 'inherit'] });
  await new Promise((resolve, reject) => {
    server.stdout.on('data', (text) => String(text).includes('Ready to accept') && resolve());
    server.once('exit', () => reject(new Error('redis-server did not start')));
  });
  return { port, password, url: `redis://:${password}@127.0.0.1:${port}`, stop: () => void server.kill() };
}
