import { isJump, type LineSet, simplifyLines, type Vec3 } from '@flowatlas/core';

/** A line, thinned for distance tests. */
export interface Outline {
  /** x, y, z of some of the traced points, from the domain's centre in units of its diagonal. */
  points: Float32Array;
  /** Numbers that differ between two lines by no more than their Hausdorff distance. */
  signature: Float32Array;
}

/** The most that thinning moves a line, in diagonals. */
export const OUTLINE_ERROR = 2e-4;
const LONGEST_SEGMENT = 0.03;

/** How far a line reaches along and against these directions bounds its distance from another. */
const DIRECTIONS = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [1, 1, 1],
  [1, 1, -1],
  [1, -1, 1],
  [1, -1, -1],
].map((direction) => direction.map((part) => part / Math.hypot(...direction)));
export const SIGNATURE_SIZE = 2 * DIRECTIONS.length;

/** The outline of the only line of `line`. A jump across a map becomes a point of NaNs, which no test finds near. */
export function outlineOf(line: LineSet, centre: Vec3, diagonal: number): Outline {
  const thin = simplifyLines({ ...line, values: {} }, OUTLINE_ERROR * diagonal, LONGEST_SEGMENT * diagonal);
  const points: number[] = [];
  const signature = new Float32Array(SIGNATURE_SIZE).fill(-Infinity);
  for (let point = 0; point < thin.offsets[1]; point++) {
    const x = (thin.positions[3 * point] - centre[0]) / diagonal;
    const y = (thin.positions[3 * point + 1] - centre[1]) / diagonal;
    const z = (thin.positions[3 * point + 2] - centre[2]) / diagonal;
    points.push(x, y, z);
    // The copy keeps a segment, if one of no length, for a point that stands alone before a jump.
    if (point + 1 < thin.offsets[1] && isJump(thin, point)) points.push(x, y, z, NaN, NaN, NaN);
    for (let i = 0; i < DIRECTIONS.length; i++) {
      const reach = DIRECTIONS[i][0] * x + DIRECTIONS[i][1] * y + DIRECTIONS[i][2] * z;
      signature[2 * i] = Math.max(signature[2 * i], reach);
      signature[2 * i + 1] = Math.max(signature[2 * i + 1], -reach);
    }
  }
  points.push(...points.slice(-3));
  return { points: Float32Array.from(points), signature };
}

/** Whether every point of `from` is within `limit` of the polyline `to`. It stops at the first that is not. */
export function staysWithin(from: Float32Array, to: Float32Array, limit: number): boolean {
  const limit2 = limit * limit;
  const segments = to.length / 3 - 1;
  const last = from.length - 3;
  // Lines that part mostly do so at their ends, so the far end is tried before the walk from the near one.
  if (findNear(from, last, to, segments - 1, limit2) < 0) return false;
  for (let at = 0, segment = 0; at < last; at += 3) {
    if (Number.isNaN(from[at])) continue;
    segment = findNear(from, at, to, segment, limit2);
    if (segment < 0) return false;
  }
  return true;
}

/** A segment near the point at `at`, looking onward from `start` and round again; −1 if there is none. */
function findNear(from: Float32Array, at: number, to: Float32Array, start: number, limit2: number): number {
  const segments = to.length / 3 - 1;
  for (let tried = 0; tried < segments; tried++) {
    const segment = start + tried < segments ? start + tried : start + tried - segments;
    const first = 3 * segment;
    const x = from[at] - to[first];
    const y = from[at + 1] - to[first + 1];
    const z = from[at + 2] - to[first + 2];
    const dx = to[first + 3] - to[first];
    const dy = to[first + 4] - to[first + 1];
    const dz = to[first + 5] - to[first + 2];
    const along = x * dx + y * dy + z * dz;
    const length2 = dx * dx + dy * dy + dz * dz;
    const gain = along <= 0 ? 0 * length2 : along >= length2 ? 2 * along - length2 : (along * along) / length2;
    if (x * x + y * y + z * z - gain <= limit2) return segment;
  }
  return -1;
}
