// Gates, which tell trace.ts that a line may be closing a loop.
import { splatAt, squared } from './lanes';
import { CELL, dotWith, FIRST, GATE_SQUARE, mix, NEXT_CELL, NORMAL, SHAPE, SHARE, SIDE } from './trace-state';

// @inline
function positionOf(plan: usize, group: usize, axis: usize, cell: usize): v128 {
  const at = group + cell + 16 * axis;
  return f32x4.mul(f32x4.add(v128.load(at), v128.load(at, SHARE - CELL)), splatAt(plan + SHAPE + 4 * axis));
}

/** Puts a gate where the lines are, across their way. */
export function placeGate(plan: usize, group: usize, gate: usize): void {
  for (let axis: usize = 0; axis < 3; axis++) {
    v128.store(gate + 16 * axis, positionOf(plan, group, axis, CELL));
    v128.store(gate + 16 * axis, v128.load(group + 16 * axis, FIRST), NORMAL);
  }
  v128.store(gate, f32x4.splat(0), SIDE);
}

// @inline
function fromGate(plan: usize, group: usize, gate: usize, axis: usize, cell: usize): v128 {
  return f32x4.sub(positionOf(plan, group, axis, cell), v128.load(gate + 16 * axis));
}

/** The lines whose step goes through a gate, or nearly so. The caller then decides whether they have closed. */
// @inline
export function passGate(plan: usize, group: usize, gate: usize): v128 {
  const x = fromGate(plan, group, gate, 0, NEXT_CELL);
  const y = fromGate(plan, group, gate, 1, NEXT_CELL);
  const z = fromGate(plan, group, gate, 2, NEXT_CELL);
  const last = v128.load(gate, SIDE);
  const side = dotWith(gate + NORMAL, x, y, z);
  v128.store(gate, side, SIDE);
  const crosses = v128.and(f32x4.lt(last, f32x4.splat(0)), f32x4.ge(side, f32x4.splat(0)));
  if (!v128.any_true(crosses)) return crosses;
  const share = f32x4.div(last, f32x4.sub(last, side));
  const miss = squared(
    mix(fromGate(plan, group, gate, 0, CELL), x, share),
    mix(fromGate(plan, group, gate, 1, CELL), y, share),
    mix(fromGate(plan, group, gate, 2, CELL), z, share),
  );
  return v128.and(crosses, f32x4.le(miss, splatAt(plan + GATE_SQUARE)));
}
