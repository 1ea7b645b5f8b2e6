import { createCompute } from '@flowatlas/compute';
import type { Bench } from '../bench.ts';
import { runDistancePeer, worstShare } from '../distance-peers.ts';
import { PAPER_LINES, PAPER_SIZE, paperField, paperLines } from '../paper-size.ts';

/** The Hausdorff matrix, exact and within 1 %. */
export async function run(bench: Bench): Promise<void> {
  const count = bench.quick ? 300 : PAPER_LINES;
  const lines = paperLines(paperField(bench.quick ? 48 : PAPER_SIZE), count);
  const { peer, differenceFrom } = await runDistancePeer(bench, lines, 'hausdorff');
  const compute = await createCompute({ threads: bench.threads });
  const exact = await bench.time(() => compute.distanceMatrix(lines, { measure: 'hausdorff' }));
  bench.race({ work: `exact, ${count} lines`, seconds: exact.seconds, peer, target: 50 });
  bench.figure({ name: 'largest relative difference from the peer', value: differenceFrom(exact.value), atMost: 1e-4 });
  const rough = await bench.time(() => compute.distanceMatrix(lines, { measure: 'hausdorff', tolerance: 0.01 }));
  bench.race({ work: `within 1 %, ${count} lines`, seconds: rough.seconds, peer });
  const error = 100 * worstShare(rough.value.values, exact.value.values);
  bench.figure({ name: 'largest error of any entry', value: error, unit: '%', atMost: 1 });
  await compute.close();
}
