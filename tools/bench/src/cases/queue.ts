import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { hasRedis, startRedis } from '../../../../packages/queue/src/redis.fixture.ts';
import type { Bench } from '../bench.ts';
import { BUILT_CLI, timeCommand } from '../command.ts';
import { PeerError } from '../peer.ts';

/** The same batch on this machine, directly and through Redis with one worker on as many threads. */
export async function run(bench: Bench): Promise<void> {
  if (!hasRedis) throw new PeerError('Redis is missing. On Debian or Ubuntu: sudo apt-get install redis-server.');
  const names = bench.quick ? ['plane'] : ['tornado', 'five-points', 'two-swirls', 'abc', 'octants', 'plane'];
  const batch = ['batch', ...names.map((name) => `sample:${name}`), '--threads', bench.threads, '-o'];
  const local = await timeCommand(...batch, join(bench.folder, 'local'));
  const redis = await startRedis();
  const worker = spawn(process.execPath, [BUILT_CLI, 'worker', '--queue', redis.url], {
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  try {
    await once(worker.stderr, 'data');
    const queued = await timeCommand(...batch, join(bench.folder, 'queued'), '--queue', redis.url);
    bench.figure({ name: `${names.length} samples locally`, value: local.seconds, unit: 's' });
    const overhead = 100 * (queued.seconds / local.seconds - 1);
    bench.figure({ name: "the queue's overhead", value: overhead, unit: '%', atMost: 15, isFullSizeLimit: true });
  } finally {
    worker.kill('SIGKILL');
    redis.stop();
  }
}
