import {
  createSample,
  fieldFromFormula,
  InputError,
  lineCountOf,
  type LineSet,
  rectilinearGrid,
  resampleLines,
  traceStreamlines,
  type Vec3,
  VectorField,
} from '@flowatlas/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sampleHausdorff } from './sample.ts';

/** The Hausdorff distance between the points of two lines, by brute force. */
function hausdorff(a: LineSet, i: number, b: LineSet, j: number): number {
  const oneWay = (from: LineSet, line: number, to: LineSet, other: number): number => {
    let worst = 0;
    for (let p = 3 * from.offsets[line]; p < 3 * from.offsets[line + 1]; p += 3) {
      let nearest = Infinity;
      for (let q = 3 * to.offsets[other]; q < 3 * to.offsets[other + 1]; q += 3) {
        let square = 0;
        for (let axis = 0; axis < 3; axis++) square += (from.positions[p + axis] - to.positions[q + axis]) ** 2;
        nearest = Math.min(nearest, square);
      }
      worst = Math.max(worst, nearest);
    }
    return Math.sqrt(worst);
  };
  return Math.max(oneWay(a, i, b, j), oneWay(b, j, a, i));
}

function closestPair(lines: LineSet): number {
  let closest = Infinity;
  for (let i = 0; i < lineCountOf(lines); i++) {
    for (let j = 0; j < i; j++) closest = Math.min(closest, hausdorff(lines, i, lines, j));
  }
  return closest;
}

const sheet = createSample('sheet').field;
const saddleAt = (size: number, origin: number): VectorField =>
  fieldFromFormula(
    (x, _y, z) => [x - origin - size / 2, 0, origin + size / 2 - z],
    { min: [origin, 0, origin], max: [origin + size, 0, origin + size] },
    [17, 1, 17],
  );

describe('sampleHausdorff', () => {
  it('keeps lines farther apart than δmin, and drops only those near a kept one', () => {
    const { lines } = sampleHausdorff(sheet, { grid: [5, 5, 5], minDistance: 0.15 });
    const places = [0.1, 0.3, 0.5, 0.7, 0.9];
    const seeds = places.flatMap((x) => places.flatMap((y) => places.flatMap((z) => [x, y, z])));
    const [kept, all] = [lines, traceStreamlines(sheet, seeds)].map((set) => resampleLines(set, 0.02));
    expect(closestPair(lines)).toBeGreaterThan(0.15);
    for (let line = 0; line < 125; line++) {
      const gaps = Array.from(kept.offsets.subarray(1), (_, other) => hausdorff(all, line, kept, other));
      expect(Math.min(...gaps)).toBeLessThan(0.155);
    }
  });

  it("keeps about as many lines as the paper at the paper's settings", () => {
    const settings = { grid: [16, 16, 16] as Vec3, minDistance: 0.05 };
    expect(Math.abs(lineCountOf(sampleHausdorff(sheet, settings).lines) / 403 - 1)).toBeLessThan(0.25);
  });

  it('finds δmin for any count, at any size and place', () => {
    const frames = fc.constantFrom([1, 0], [1e-3, 0], [300, 5e6]);
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 60 }), frames, (count, [size, origin]) => {
        const { lines, minDistance } = sampleHausdorff(saddleAt(size, origin), { count });
        expect(lineCountOf(lines)).toBe(count);
        expect(closestPair(lines)).toBeGreaterThan(minDistance);
        // The four sectors hold 4 × 0.7 sizes' worth of lines, which the count must share out.
        expect((minDistance / size) * count).toBeGreaterThan(0.7);
      }),
      { numRuns: 12 },
    );
  });

  it('repeats itself, and gives the seeds of its lines', () => {
    const { lines, seeds } = sampleHausdorff(sheet, { count: 30 });
    expect(traceStreamlines(sheet, seeds)).toEqual(lines);
    expect(sampleHausdorff(sheet, { count: 30 }).seeds).toEqual(seeds);
    expect(sampleHausdorff(sheet, { count: 30, seed: 2 }).seeds).not.toEqual(seeds);
  });

  it('seeds on planes, in 3D and in 2D', () => {
    const planes = [{ point: [0.5, 0.5, 0.5] as Vec3, normal: [1, 2, 3] as Vec3 }];
    for (const [field, normal] of [[sheet, [1, 2, 3]] as const, [saddleAt(1, 0), [1, 0, 3]] as const]) {
      const { seeds } = sampleHausdorff(field, { count: 20, planes });
      expect(seeds).toHaveLength(60);
      for (let at = 0; at < 60; at += 3) {
        expect(normal.reduce((sum: number, part, axis) => sum + part * (seeds[at + axis] - 0.5), 0)).toBeCloseTo(0, 9);
      }
    }
  });

  it('finds fluid that fills a hundredth of its box', () => {
    const grid = rectilinearGrid([
      Float64Array.of(0, 1),
      Float64Array.of(0, 0.4, 0.5, 1),
      Float64Array.of(0, 0.4, 0.5, 1),
    ]);
    const vectors = new Float32Array(3 * grid.pointCount).fill(NaN);
    for (const point of [10, 11, 12, 13, 18, 19, 20, 21]) vectors.set([1, 0, 0], 3 * point);
    expect(lineCountOf(sampleHausdorff(new VectorField(grid, vectors), { count: 200 }).lines)).toBe(200);
  });

  it('gives fewer lines if no more differ', () => {
    const uniform = fieldFromFormula(() => [1, 0, 0], sheet.bounds, [3, 3, 3]);
    expect(lineCountOf(sampleHausdorff(uniform, { grid: [4, 3, 2], count: 50 }).lines)).toBe(6);
  });

  it('explains a still field, a plane beside the field, and options that clash', () => {
    const still = fieldFromFormula(() => [0, 0, 0], sheet.bounds, [3, 3, 3]);
    expect(() => sampleHausdorff(still)).toThrow(/no seed lies in moving fluid/);
    expect(() => sampleHausdorff(sheet, { planes: [{ point: [9, 0, 0], normal: [1, 0, 0] }] })).toThrow(
      /Move the planes/,
    );
    expect(() => sampleHausdorff(sheet, { planes: [{ point: [0, 0, 0], normal: [0, 0, 0] }] })).toThrow(/normal/);
    for (const options of [
      { count: 0 },
      { minDistance: -1 },
      { count: 5, minDistance: 1 },
      { grid: [0, 1, 1] as Vec3 },
    ]) {
      expect(() => sampleHausdorff(sheet, options)).toThrow(InputError);
    }
  });
});
