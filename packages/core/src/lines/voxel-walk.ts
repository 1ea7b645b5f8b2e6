import { type Lattice, voxelAt } from '../field/voxels.ts';
import { isJump, type LineSet } from './line-set.ts';

const index = new Int32Array(3);
const remaining = new Int32Array(3);
const nextCrossing = new Float64Array(3);
const crossingGap = new Float64Array(3);
const stride = new Int32Array(3);

/**
 * Visits every voxel that a line passes through, in order, and again each time it comes back.
 * `entry` is where the line enters: a point's index plus the share of the way to the next point.
 * `visit` must not start another walk.
 */
export function walkVoxels(
  lattice: Lattice,
  lines: LineSet,
  line: number,
  visit: (voxel: number, entry: number) => void,
): void {
  const { positions, offsets } = lines;
  const { dims, origin, spacing } = lattice;
  let voxel = -1;
  for (let point = offsets[line]; point < offsets[line + 1]; point++) {
    const goal = voxelAt(lattice, positions[3 * point], positions[3 * point + 1], positions[3 * point + 2]);
    if (goal === voxel) continue;
    if (voxel < 0 || isJump(lines, point - 1)) {
      visit((voxel = goal), point);
      continue;
    }
    for (let axis = 0, size = 1, from = voxel, to = goal; axis < 3; size *= dims[axis++]) {
      index[axis] = from % dims[axis];
      const steps = (to % dims[axis]) - index[axis];
      from = (from / dims[axis]) | 0;
      to = (to / dims[axis]) | 0;
      const start = positions[3 * point - 3 + axis];
      const run = positions[3 * point + axis] - start;
      const face = origin[axis] + (index[axis] + Math.sign(steps) / 2) * spacing[axis];
      remaining[axis] = Math.abs(steps);
      stride[axis] = Math.sign(steps) * size;
      nextCrossing[axis] = steps === 0 ? Infinity : (face - start) / run;
      crossingGap[axis] = spacing[axis] / Math.abs(run);
    }
    while (voxel !== goal) {
      let axis = nextCrossing[0] <= nextCrossing[1] ? 0 : 1;
      if (nextCrossing[2] < nextCrossing[axis]) axis = 2;
      voxel += stride[axis];
      visit(voxel, point - 1 + Math.min(1, Math.max(0, nextCrossing[axis])));
      nextCrossing[axis] = --remaining[axis] > 0 ? nextCrossing[axis] + crossingGap[axis] : Infinity;
    }
  }
}
