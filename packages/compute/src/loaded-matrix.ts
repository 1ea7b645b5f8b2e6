import { InputError, type TaskOptions } from '@flowatlas/core';
import type { LoadedMatrix } from './compute.ts';
import type { Pool } from './pool/pool.ts';

/** Vectors that the kernel multiplies at once. */
const PANEL = 8;
/** Matrix entries in one job. */
const JOB_ENTRIES = 2 ** 17;

export async function loadMatrix(pool: Pool, count: number, values: Float32Array): Promise<LoadedMatrix> {
  if (!Number.isInteger(count) || count < 0 || values.length !== count * count) {
    throw new InputError(`the matrix has ${values.length} entries. Give ${count} × ${count} of them, row by row.`);
  }
  // The kernel takes rows in fours.
  const height = 4 * Math.ceil(count / 4);
  const size = 4 * Math.ceil(JOB_ENTRIES / (4 * count || 1));
  const jobs = Math.ceil(count / size);
  const home = pool.createArena();
  const matrix = home.allocate(4 * height * count);
  home
    .floats(matrix, height * count)
    .fill(0, values.length)
    .set(values);
  await pool.run('flushMatrix', jobs, [matrix, count, size]);
  let isReleased = false;
  let running = 0;

  const multiply = (vectors: Float32Array | Float64Array, task?: TaskOptions): Promise<Float64Array> =>
    pool.withArena(async (arena) => {
      const width = count > 0 ? vectors.length / count : 0;
      if (!Number.isInteger(width)) {
        throw new InputError(`there are ${vectors.length} values to multiply. Give vectors of ${count} values each.`);
      }
      const panelCount = Math.ceil(width / PANEL);
      const length = PANEL * height * panelCount;
      const startOf = (vector: number): number => (vector - (vector % PANEL)) * height + (vector % PANEL);
      const [input, output] = [arena.allocate(4 * length), arena.allocate(4 * length)];
      const panels = arena.floats(input, length).fill(0);
      for (let vector = 0; vector < width; vector++) {
        for (let i = 0, at = startOf(vector); i < count; i++, at += PANEL) panels[at] = vectors[vector * count + i];
      }
      await pool.run('multiplyRows', jobs, [matrix, count, height, size, input, panelCount, output], task);
      const products = arena.floats(output, length);
      const result = new Float64Array(vectors.length);
      for (let vector = 0; vector < width; vector++) {
        for (let i = 0, at = startOf(vector); i < count; i++, at += PANEL) result[vector * count + i] = products[at];
      }
      return result;
    });

  return {
    count,
    async multiply(vectors, task) {
      if (isReleased) throw new Error('this matrix has been released.');
      running++;
      try {
        return await multiply(vectors, task);
      } finally {
        if (--running === 0 && isReleased) home.release();
      }
    },
    release() {
      isReleased = true;
      if (running === 0) home.release();
    },
  };
}
