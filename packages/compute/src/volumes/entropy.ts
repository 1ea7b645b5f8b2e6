import type { TaskOptions, Vec3 } from '@flowatlas/core';
import type { Pool } from '../pool/pool.ts';

/** The bin of a voxel that is not to be counted. */
export const MASKED_BIN = 0xffff;

/** Makes n log₂ n a whole number without a loss that shows in single precision. */
const FACTOR = 2 ** 28;
/** Histogram updates in one job. */
const JOB_WORK = 2 ** 21;

export function entropyOnPool(
  pool: Pool,
  bins: Uint16Array,
  dims: Readonly<Vec3>,
  radius: Readonly<Vec3>,
  task: TaskOptions,
): Promise<Float32Array> {
  const [width, height, depth] = dims.map((size, axis) => Math.min(size, 2 * radius[axis] + 1));
  const table = new BigInt64Array(width * height * depth + 1).map((_, n) =>
    BigInt(Math.round(FACTOR * n * Math.log2(n || 1))),
  );
  const size = Math.ceil(JOB_WORK / (2 * dims[0] * height * depth));
  return pool.withArena(async (arena) => {
    const out = arena.allocate(4 * bins.length);
    const args = [arena.add(bins), ...dims, ...radius, arena.add(table), FACTOR, size, out];
    await pool.run('slideEntropy', Math.ceil((dims[1] * dims[2]) / size), args, {
      ...task,
      scratch: 4 * (MASKED_BIN + 1),
    });
    return arena.floats(out, bins.length).slice();
  });
}
