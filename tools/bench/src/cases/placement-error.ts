import { join } from 'node:path';
import { lineLengths, type VectorField } from '@flowatlas/core';
import { openInput } from '@flowatlas/io';
import { nodeFiles } from '@flowatlas/io/node';
import { ErrorGauge, placeStreamlines } from '@flowatlas/seeding';
import type { Bench } from '../bench.ts';
import { smoothField } from '../smooth-fields.ts';

const METRICS = ['euclidean', 'similarity', 'error'] as const;
const COUNT = 60;
/** Under FLOWATLAS_CORPUS. */
const REAL_FIELDS = [
  ['netcdf/Ustorm.cdf', 'netcdf/Vstorm.cdf'],
  ['piv/openpiv-vortex.txt'],
  ['openfoam/pitzDaily/pitzDaily_282.vtm'],
  ['vtk/kitchen.vtk'],
];

async function* fieldsOf({ quick }: Bench): AsyncIterable<[name: string, field: VectorField]> {
  for (let seed = 101; seed <= (quick ? 102 : 110); seed++) yield [`random 2D ${seed}`, smoothField(seed, 2, 96)];
  if (quick) return;
  for (let seed = 111; seed <= 112; seed++) yield [`random 3D ${seed}`, smoothField(seed, 3, 32)];
  const corpus = process.env.FLOWATLAS_CORPUS;
  for (const files of corpus ? REAL_FIELDS : []) {
    const [path, ...others] = files.map((file) => join(corpus!, file));
    const { name, field } = await openInput([path], nodeFiles, { with: others });
    yield [name, field!];
  }
}

/** The reconstruction error and total length of the three metrics, at equal count. */
export async function run(bench: Bench): Promise<void> {
  const ratios: { error: number; length: number }[][] = [];
  for await (const [name, field] of fieldsOf(bench)) {
    const gauge = new ErrorGauge(field);
    const results = METRICS.map((metric) => {
      const { lines } = placeStreamlines(field, { metric, count: COUNT });
      const error = gauge.measure(lines).meanError;
      const length = lineLengths(lines).reduce((sum, part) => sum + part);
      bench.figure({ name: `${name}, ${metric}: mean error`, value: error });
      bench.figure({ name: `${name}, ${metric}: total length`, value: length });
      return { error, length };
    });
    ratios.push(
      results.map(({ error, length }) => ({ error: error / results[0].error, length: length / results[0].length })),
    );
  }
  const mean = (metric: number, key: 'error' | 'length'): number =>
    ratios.reduce((sum, row) => sum + row[metric][key], 0) / ratios.length;
  const gain = (metric: number): { value: number; unit: string } => ({
    value: 100 * (1 - mean(metric, 'error')),
    unit: '%',
  });
  bench.figure({ name: 'fields (real ones need FLOWATLAS_CORPUS)', value: ratios.length });
  bench.figure({
    name: 'similarity: error below Euclidean (paper: 30–37 %)',
    ...gain(1),
    atLeast: 0,
    isFullSizeLimit: true,
  });
  bench.figure({ name: 'similarity: length over Euclidean', value: mean(1, 'length'), unit: '×' });
  bench.figure({ name: 'error metric: error below Euclidean', ...gain(2), atLeast: 35 });
  bench.figure({ name: 'error metric: length over Euclidean', value: mean(2, 'length'), unit: '×', atMost: 1.1 });
}
