// Lines and segments at Rössl and Theisel's own settings, for the table in docs/methods/embedding.md.
import { createCompute, type Measure } from '@flowatlas/compute';
import { createSample, lineCountOf } from '@flowatlas/core';
import { embedLines } from '@flowatlas/embedding';
import { sampleHausdorff } from '@flowatlas/seeding';
import type { Bench } from '../bench.ts';

const OTHER_MEASURES: Measure[] = ['mcp', 'thresholded', 'minimum', 'endpoint', 'feature'];
const SETTINGS = [
  { sample: 'sheet', cells: 16, minDistance: 0.05, others: [] },
  { sample: 'octants', cells: 16, minDistance: 0.05, others: OTHER_MEASURES },
  { sample: 'abc', cells: 15, minDistance: 0.075, others: [] },
  { sample: 'abc', cells: 15, minDistance: 0.1, others: OTHER_MEASURES },
];

export async function run(bench: Bench): Promise<void> {
  const compute = await createCompute({ threads: bench.threads });
  for (const { sample, cells, minDistance, others } of SETTINGS) {
    const side = bench.quick ? 6 : cells;
    const { lines } = sampleHausdorff(createSample(sample).field, { grid: [side, side, side], minDistance });
    const label = `${sample}, ${side}³ seeds, δmin ${minDistance}`;
    bench.figure({ name: `${label}: lines`, value: lineCountOf(lines) });
    const { segmentCount, pieces } = await embedLines(lines, compute);
    bench.figure({ name: `${label}: separate pieces`, value: pieces });
    bench.figure({ name: `${label}: segments`, value: segmentCount });
    for (const measure of others) {
      const other = await embedLines(lines, compute, { measure });
      bench.figure({ name: `${label}: segments by ${measure}`, value: other.segmentCount });
    }
  }
  await compute.close();
}
