import type { Axis, FloatArray } from '../bounds.ts';
import type { Mesh } from './mesh.ts';
import { cornerCountOf, dimensionOf } from './shapes.ts';

const value = new Float64Array(1);
const words = new Int32Array(value.buffer);

function mix(hash: number, word: number, factor: number): number {
  const product = Math.imul(hash ^ word, factor);
  return product ^ (product >>> 15);
}

/** A 52-bit hash of where a face's corners lie, whatever their ids and order. */
export function faceKey(points: FloatArray, flatAxis: Axis | null, ids: ArrayLike<number>, size: number): number {
  let low = 0;
  let high = 0;
  for (let i = 0; i < size; i++) {
    let a = 1;
    let b = 2;
    for (let axis = 0; axis < 3; axis++) {
      // Adding 0 turns −0 into 0.
      value[0] = axis === flatAxis ? 0 : points[3 * ids[i] + axis] + 0;
      a = mix(mix(a, words[1], 0x2c1b3c6d), words[0], 0x297a2d39);
      b = mix(mix(b, words[1], 0x7feb352d), words[0], 0x46ca68b5);
    }
    low = (low + a) | 0;
    high = (high + b) | 0;
  }
  return (high >>> 12) * 2 ** 32 + (low >>> 0);
}

/** The keys of all polygons, or in 2D of all segments. */
export function faceKeysOf(patches: readonly Mesh[], flatAxis: Axis | null): Set<number> {
  const keys = new Set<number>();
  const ids: number[] = [];
  for (const { points, types, offsets, connectivity } of patches) {
    for (let cell = 0; cell < types.length; cell++) {
      if (dimensionOf(types[cell]) !== (flatAxis === null ? 2 : 1)) continue;
      const size = flatAxis === null ? cornerCountOf(types[cell], offsets[cell + 1] - offsets[cell]) : 2;
      for (let i = 0; i < size; i++) ids[i] = connectivity[offsets[cell] + i];
      keys.add(faceKey(points, flatAxis, ids, size));
    }
  }
  return keys;
}
