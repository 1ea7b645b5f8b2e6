import { fieldFromFormula, type Formula, lineCountOf, lineLengths, type LineSet, type Vec3 } from '@flowatlas/core';

export const flat = (formula: Formula, size = 33) =>
  fieldFromFormula(formula, { min: [0, 0, 0], max: [1, 1, 0] }, [size, size, 1]);
export const solid = (formula: Formula, size = 13) =>
  fieldFromFormula(formula, { min: [0, 0, 0], max: [1, 1, 1] }, [size, size, size]);

export const waves =
  (phase: number): Formula =>
  (x, y, z) => [
    Math.sin(6 * y + phase) + 0.7 * Math.cos(5 * x - 3 * z + 2 * phase),
    Math.cos(7 * x + 3 * phase) + 0.6 * Math.sin(4 * y + 2 * x + z),
    z > 0 ? Math.sin(3 * x + 4 * y) : 0,
  ];

export function pointsOf(lines: LineSet): Vec3[][] {
  return Array.from({ length: lineCountOf(lines) }, (_, line) =>
    Array.from({ length: lines.offsets[line + 1] - lines.offsets[line] }, (_, i) => {
      const at = 3 * (lines.offsets[line] + i);
      return [...lines.positions.subarray(at, at + 3)] as Vec3;
    }),
  );
}

export const distance = (a: Vec3, b: Vec3) => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
export const totalLength = (lines: LineSet) => lineLengths(lines).reduce((sum, length) => sum + length, 0);

/** The least distance between points of two different lines, by brute force. */
export function leastGap(lines: LineSet): number {
  const all = pointsOf(lines);
  let least = Infinity;
  all.forEach((line, i) => {
    for (const a of all.slice(0, i).flat()) for (const b of line) least = Math.min(least, distance(a, b));
  });
  return least;
}
