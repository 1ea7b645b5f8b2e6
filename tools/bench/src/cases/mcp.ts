import { createCompute } from '@flowatlas/compute';
import { selectLines } from '@flowatlas/core';
import type { Bench } from '../bench.ts';
import { runDistancePeer, worstShare } from '../distance-peers.ts';
import { PAPER_LINES, PAPER_SIZE, paperField, paperLines } from '../paper-size.ts';

/** The mean closest-point matrix, exact and within 1 %. */
export async function run(bench: Bench): Promise<void> {
  const most = bench.quick ? 300 : PAPER_LINES;
  const all = paperLines(paperField(bench.quick ? 48 : PAPER_SIZE), most);
  const compute = await createCompute({ threads: bench.threads });
  for (const count of [most / 2, most]) {
    const lines = selectLines(all, [...Array(count).keys()]);
    const size = `${count} lines of ${Math.round(lines.offsets[count] / count)} points`;
    const { peer, differenceFrom } = await runDistancePeer(bench, lines, 'mcp');
    const exact = await bench.time(() => compute.distanceMatrix(lines));
    bench.race({ work: `exact, ${size}`, seconds: exact.seconds, peer, target: 40 });
    bench.figure({
      name: 'largest relative difference from the peer',
      value: differenceFrom(exact.value),
      atMost: 1e-4,
    });
    const rough = await bench.time(() => compute.distanceMatrix(lines, { tolerance: 0.01 }));
    bench.race({ work: `within 1 %, ${size}`, seconds: rough.seconds, peer, target: 150 });
    const error = 100 * worstShare(rough.value.values, exact.value.values);
    bench.figure({ name: 'largest error of any entry', value: error, unit: '%', atMost: 1 });
  }
  await compute.close();
}
