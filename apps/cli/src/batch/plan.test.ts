import { dirname, resolve } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planBatch } from './plan.ts';

const plan = (paths) => planBatch(paths, 'out', { seed: 1 }, false);

test('atlases take the shortest names that tell their inputs apart', async () => {
  const items = await plan(['a/wake.vtu.gz', 'run1/U.vtk', 'run2/U.vtk', './run2/U.vtk', 'sample:abc']);
  expect(items.map(({ name }) => name)).toEqual([
    'wake.atlas',
    'run1-U.vtk.atlas',
    'run2-U.vtk.atlas',
    'sample-abc.atlas',
  ]);
});

test('whatever the inputs are called, names differ, need no quoting, and stay in the folder', async () => {
  const part = fc.oneof(
    fc.constantFrom('U', 'u', 'U.vtk', 'U-1', 'U-2', '..', '$(x)', '-o', 'a b', 'a-b'),
    fc.string({ minLength: 1, maxLength: 3 }),
  );
  const path = fc.array(part, { minLength: 1, maxLength: 3 }).map((parts) => parts.join('/'));
  await fc.assert(
    fc.asyncProperty(fc.array(path, { maxLength: 8 }), async (paths) => {
      const items = await plan(paths);
      expect(new Set(items.map(({ name }) => name.toLowerCase())).size).toBe(
        new Set(paths.map((one) => resolve(one))).size,
      );
      for (const { name, job } of items) {
        expect(name).toMatch(/^\w[\w.-]*$/);
        expect(dirname(job.output)).toBe(resolve('out'));
      }
    }),
    { numRuns: 300 },
  );
});
