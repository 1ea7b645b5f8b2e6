import { createCompute } from '@flowatlas/compute';
import { selectLines } from '@flowatlas/core';
import type { Bench } from '../bench.ts';
import { PAPER_LINES, PAPER_SIZE, paperField, paperLines } from '../paper-size.ts';

const DEGREE = 12;
/** Lines whose true neighbours are found, by measuring them against all others. */
const CHECKED_LINES = 100;

/** The neighbour graph of ten times the lines, beside the matrix that it stands in for. */
export async function run(bench: Bench): Promise<void> {
  const few = bench.quick ? 100 : PAPER_LINES;
  const count = 10 * few;
  const lines = paperLines(paperField(bench.quick ? 48 : PAPER_SIZE), count);
  const ids = [...Array(count).keys()];
  const dense = selectLines(lines, ids.slice(0, few));
  const compute = await createCompute({ threads: bench.threads });
  for (const measure of ['mcp', 'hausdorff'] as const) {
    const options = { measure, tolerance: 0.01 };
    const matrix = await bench.time(() => compute.distanceMatrix(dense, options));
    const graph = await bench.time(() => compute.nearestNeighbours(lines, DEGREE, options));
    bench.figure({
      name: `${measure}: ${DEGREE} neighbours for each of ${count} lines`,
      value: graph.seconds,
      unit: 's',
    });
    const value = graph.seconds / matrix.seconds;
    bench.figure({ name: `against the matrix of ${few} lines`, value, unit: '×', atMost: 12, isFullSizeLimit: true });

    const rows = await compute.distancesBetween(lines, ids.slice(0, CHECKED_LINES), ids, { measure });
    let found = 0;
    for (let line = 0; line < CHECKED_LINES; line++) {
      const row = rows.subarray(line * count, (line + 1) * count);
      const farthest = row.toSorted()[DEGREE];
      found += graph.value.ids.subarray(line * DEGREE, (line + 1) * DEGREE).filter((id) => row[id] <= farthest).length;
    }
    const recall = (100 * found) / (CHECKED_LINES * DEGREE);
    bench.figure({ name: `true neighbours found, of ${CHECKED_LINES} lines`, value: recall, unit: '%', atLeast: 95 });
  }
  await compute.close();
}
