import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCompute } from '@flowatlas/compute';
import type { Bench } from '../bench.ts';
import { timeCommand, writeCube } from '../command.ts';
import { PAPER_LINES, PAPER_POINTS, PAPER_SIZE, PAPER_STEP, paperField, paperSeeds } from '../paper-size.ts';
import { runTracePeer } from '../trace-peer.ts';

/** The paper-size lines at a fixed step: tracing alone, and the whole command against the peer's tracing alone. */
export async function run(bench: Bench): Promise<void> {
  const size = bench.quick ? 48 : PAPER_SIZE;
  const field = paperField(size);
  const seeds = paperSeeds(bench.quick ? 100 : PAPER_LINES);
  const [seedPath, output] = ['seeds.csv', 'lines.vtp'].map((name) => join(bench.folder, name));
  const path = writeCube(join(bench.folder, 'field.vti'), field);
  const rows = Array.from({ length: seeds.length / 3 }, (_, i) => seeds.subarray(3 * i, 3 * i + 3).join());
  writeFileSync(seedPath, ['x,y,z', ...rows].join('\n'));

  // The paper-size step is two cells, so that nearly every sample misses the cache. Half a cell is more usual.
  for (const step of [PAPER_STEP, PAPER_STEP / 4]) {
    const length = step * PAPER_POINTS;
    const compute = await createCompute({ threads: bench.threads });
    const ours = await bench.time(() =>
      compute.traceStreamlines(field, seeds, { direction: 'forward', step, maxLength: length }),
    );
    await compute.close();
    const peer = await runTracePeer(bench, { path, vector: 'velocity', seeds, step, length }, ours.value);
    const cells = Number((step * (size - 1)).toPrecision(2));
    const work = `${rows.length} lines of ${PAPER_POINTS} steps of ${cells} cells, ${size}³`;
    bench.race({ work, seconds: ours.seconds, peer, target: 8 });
    const flags = ['--direction', 'forward', '--step', step, '--max-length', length, '--threads', bench.threads];
    const { seconds } = await timeCommand('trace', path, '--seeds', seedPath, '-o', output, ...flags);
    bench.race({ work: 'the same as a whole command: start, read, trace, write', seconds, peer, target: 5 });
  }
}
