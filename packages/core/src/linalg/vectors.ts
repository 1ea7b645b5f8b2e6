import type { Random } from '../random.ts';

/** A vector that orthogonalising shrinks below this share lay in the basis already. */
const DEPENDENT = 1e-10;

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** The dot product of `vector` with each of `basis`. Four at a time share the loads and hide the adder's latency. */
export function project(vector: Float64Array, basis: readonly Float64Array[]): Float64Array {
  const parts = new Float64Array(basis.length);
  let at = 0;
  for (; at + 3 < basis.length; at += 4) {
    const [a, b, c, d] = [basis[at], basis[at + 1], basis[at + 2], basis[at + 3]];
    let sumA = 0;
    let sumB = 0;
    let sumC = 0;
    let sumD = 0;
    for (let i = 0; i < vector.length; i++) {
      const value = vector[i];
      sumA += value * a[i];
      sumB += value * b[i];
      sumC += value * c[i];
      sumD += value * d[i];
    }
    parts[at] = sumA;
    parts[at + 1] = sumB;
    parts[at + 2] = sumC;
    parts[at + 3] = sumD;
  }
  for (; at < basis.length; at++) parts[at] = dot(vector, basis[at]);
  return parts;
}

/** Adds `factor × weights[i] × basis[i]` to `sum` for every i, and returns it. */
export function accumulate(
  sum: Float64Array,
  basis: readonly Float64Array[],
  weights: ArrayLike<number>,
  factor = 1,
): Float64Array {
  let at = 0;
  for (; at + 3 < basis.length; at += 4) {
    const [a, b, c, d] = [basis[at], basis[at + 1], basis[at + 2], basis[at + 3]];
    const p = factor * weights[at];
    const q = factor * weights[at + 1];
    const r = factor * weights[at + 2];
    const s = factor * weights[at + 3];
    for (let i = 0; i < sum.length; i++) sum[i] += p * a[i] + q * b[i] + r * c[i] + s * d[i];
  }
  for (; at < basis.length; at++) {
    const a = basis[at];
    const p = factor * weights[at];
    for (let i = 0; i < sum.length; i++) sum[i] += p * a[i];
  }
  return sum;
}

export function randomVector(size: number, random: Random): Float64Array {
  const vector = new Float64Array(size);
  for (let i = 0; i < size; i++) vector[i] = random() - 0.5;
  return vector;
}

/** Makes `vector` orthonormal to `basis`, in place, and appends it. False if it adds no new direction. */
export function extendBasis(basis: Float64Array[], vector: Float64Array): boolean {
  const original = Math.sqrt(dot(vector, vector));
  let length = original;
  for (let pass = 0; pass < 3; pass++) {
    const before = length;
    accumulate(vector, basis, project(vector, basis), -1);
    length = Math.sqrt(dot(vector, vector));
    if (!(length > DEPENDENT * original)) return false;
    // Rounding matters only when most of the vector cancelled.
    if (length > 0.5 * before) break;
  }
  for (let i = 0; i < vector.length; i++) vector[i] /= length;
  basis.push(vector);
  return true;
}
