import {
  CellType,
  curvilinearGrid,
  fieldFromFormula,
  type Grid,
  InputError,
  isJump,
  lineCountOf,
  LineEnd,
  lineLengths,
  type LineSet,
  meshOfType,
  rectilinearGrid,
  uniformGrid,
  unstructuredGrid,
  VectorField,
} from '@flowatlas/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { reconstructionError } from './error.ts';
import { distance, flat, leastGap, pointsOf, solid, totalLength, waves } from './fields.fixture.ts';
import type { PlacementOptions } from './options.ts';
import { linesAtLevel, placeStreamlines } from './place.ts';
import { spacingByMap, spacingByScalar } from './spacing.ts';

const uniform = flat(() => [1, 0, 0]);
const place = (field: VectorField, options: PlacementOptions) => placeStreamlines(field, options).lines;
const errorOf = (field: VectorField, lines: LineSet) => reconstructionError(field, lines).meanError;

describe('spacing', () => {
  test('Euclidean lines keep their distance, in 2D and 3D', () => {
    fc.assert(
      fc.property(fc.nat(1000), fc.boolean(), (seed, isFlat) => {
        const separation = isFlat ? 0.06 : 0.16;
        const lines = place((isFlat ? flat : solid)(waves(seed)), { metric: 'euclidean', separation, seed });
        expect(lineCountOf(lines)).toBeGreaterThan(3);
        expect(leastGap(lines)).toBeGreaterThan(0.99 * separation);
      }),
      { numRuns: 10 },
    );
  });

  test('parallel lines are one to about two separations apart, and cross the domain', () => {
    const lines = place(uniform, { separation: 0.04 });
    const levels = pointsOf(lines)
      .map(([first]) => first[1])
      .sort();
    const gaps = levels.slice(1).map((y, i) => y - levels[i]);
    expect(Math.min(...gaps)).toBeGreaterThan(0.0399);
    expect(Math.max(...gaps)).toBeLessThan(0.085);
    for (const length of lineLengths(lines)) expect(length).toBeCloseTo(1, 5);
  });

  test('similarity lets lines come nearer to a sink, and is Euclidean at α = 0', () => {
    const sink = flat((x, y) => [0.5 - x, 0.5 - y, 0]);
    const euclidean = place(sink, { separation: 0.05, metric: 'euclidean' });
    expect(place(sink, { separation: 0.05, shapeWeight: 0 })).toEqual(euclidean);
    expect(leastGap(place(sink, { separation: 0.05 }))).toBeLessThan(0.6 * leastGap(euclidean));
  });

  test('lines round a centre close after one turn, with the time that a turn takes', () => {
    const lines = place(
      flat((x, y) => [0.5 - y, x - 0.5, 0]),
      { separation: 0.05 },
    );
    const lengths = lineLengths(lines);
    const rings = [...pointsOf(lines).entries()].filter(([, points]) => distance(points[0], [0.5, 0.5, 0]) < 0.49);
    expect(rings.length).toBeGreaterThan(4);
    for (const [line, points] of rings) {
      expect(points.at(-1)).toEqual(points[0]);
      expect(lines.ends![2 * line]).toBe(LineEnd.loop);
      expect(lengths[line] / distance(points[0], [0.5, 0.5, 0])).toBeCloseTo(2 * Math.PI, 1);
      expect(lines.values.time[lines.offsets[line + 1] - 1] - lines.values.time[lines.offsets[line]]).toBeCloseTo(
        2 * Math.PI,
        1,
      );
    }
  });

  test.each([
    ['a function', () => (_x: number, y: number) => 3 ** -y],
    [
      'a scalar',
      () =>
        spacingByScalar(
          flat((_, y) => [1 + y, 0, 0]),
          'speed',
        ),
    ],
    ['a map', () => spacingByMap({ dims: [1, 3, 1], origin: [0, 0, 0], spacing: [1, 0.5, 1], values: [0, 0.5, 1] })],
  ])('the separation can follow %s', (_, make) => {
    const levels = pointsOf(place(uniform, { separation: 0.03, spacing: make() })).map(([first]) => first[1]);
    expect(levels.filter((y) => y > 0.75).length).toBeGreaterThan(1.7 * levels.filter((y) => y < 0.25).length);
  });
});

test('levels nest, and each keeps its own separation', () => {
  const field = flat(waves(3));
  const { lines, levels } = placeStreamlines(field, { metric: 'euclidean', separation: 0.04, levels: 3 });
  expect(levels.map(({ separation }) => +separation.toFixed(9))).toEqual([0.09, 0.06, 0.04]);
  for (const level of levels) expect(leastGap(linesAtLevel(lines, level))).toBeGreaterThan(0.99 * level.separation);
  for (const [coarse, fine] of [levels.slice(0, 2), levels.slice(1)]) {
    const growth = Array.from(coarse.ranges, (point, at) => (at % 2 ? 1 : -1) * (fine.ranges[at] - point));
    expect(Math.min(...growth)).toBeGreaterThanOrEqual(0);
    expect(Math.max(...growth)).toBeGreaterThan(0);
    expect(fine.ranges.length).toBeGreaterThan(coarse.ranges.length);
  }
  expect(linesAtLevel(lines, levels[2]).positions).toEqual(lines.positions);
});

test.each([1, 2, 7, 90])('a count of %i is met', (count) => {
  for (const field of [uniform, flat(waves(1)), solid(waves(1))])
    expect(lineCountOf(place(field, { count }))).toBe(count);
});

test('the seed alone decides the result, wherever the domain is and whatever its size', () => {
  const options = { separation: 0.07, seed: 5 };
  const field = flat(waves(1));
  const lines = place(field, options);
  expect(place(field, options)).toEqual(lines);
  expect(place(field, { ...options, seed: 6 }).offsets).not.toEqual(lines.offsets);
  for (const [origin, size] of [
    [0, 1e-3],
    [5e6, 300],
  ]) {
    const moved = new VectorField(
      uniformGrid([33, 33, 1], [origin, origin, 0], [size / 32, size / 32, 1]),
      field.vectors,
    );
    expect(totalLength(place(moved, options)) / size).toBeCloseTo(totalLength(lines), 1);
  }
});

describe('grids', () => {
  const ticks = Array.from({ length: 12 }, (_, i) => (i / 11) ** 1.5);
  const warped = Float64Array.from(ticks.flatMap((y) => ticks.flatMap((x) => [x + 0.2 * y * y, y, 0])));
  const squares = Float64Array.from([0, 0.6].flatMap((x) => [x, 0, 0, x + 0.4, 0, 0, x + 0.4, 1, 0, x, 1, 0]));
  test.each<[string, Grid]>([
    ['uneven', rectilinearGrid([ticks, ticks, [0]])],
    ['curvilinear', curvilinearGrid([12, 12, 1], warped)],
    [
      'disconnected',
      unstructuredGrid(meshOfType(CellType.triangle, squares, Int32Array.of(0, 1, 2, 0, 2, 3, 4, 5, 6, 4, 6, 7))),
    ],
  ])('lines follow the flow and fill a grid that is %s', (_, grid) => {
    const vectors = new Float64Array(3 * grid.pointCount);
    for (let at = 0; at < vectors.length; at += 3) {
      grid.pointAt(at / 3, vectors.subarray(at));
      vectors.set([-vectors[at + 1] - 1, vectors[at] + 1], at);
    }
    const lines = pointsOf(place(new VectorField(grid, vectors), { count: 24 }));
    for (const points of lines) {
      const radii = points.map((point) => distance(point, [-1, -1, 0]));
      expect(Math.max(...radii) - Math.min(...radii)).toBeLessThan(1e-4);
    }
    for (const x of [0.25, 0.8]) expect(lines.flat().some((point) => distance(point, [x, 0.5, 0]) < 0.1)).toBe(true);
  });

  test('lines cross the seam of a global map and close', () => {
    const { grid, vectors } = fieldFromFormula(() => [10, 0, 0], { min: [0, -60, 0], max: [360, 60, 0] }, [37, 13, 1]);
    const globe = new VectorField(grid, vectors, { sphere: { radius: 6.371e6, wraps: true } });
    const lines = place(globe, { separation: 0.1 });
    for (const length of lineLengths(lines)) expect(length).toBeCloseTo(360, 3);
    expect(
      [...lines.values.speed.keys()].filter((point) => isJump(lines, point) && !lines.offsets.includes(point + 1)),
    ).toHaveLength(lineCountOf(lines));
    expect(errorOf(globe, lines)).toBeLessThan(1e-9);
  });

  test.each(['similarity', 'error'] as const)('%s lines stay out of still and masked fluid', (metric) => {
    const field = flat((x, y) => (x < 0.3 ? [0, 0, 0] : x > 0.8 ? [NaN, 0, 0] : [y - 0.4, 1, 0]));
    const xs = pointsOf(place(field, { count: 12, metric, rounds: 4 })).flatMap((points) => points.map(([x]) => x));
    expect(Math.min(...xs)).toBeGreaterThan(0.28);
    expect(Math.max(...xs)).toBeLessThan(0.8);
  });
});

describe('error', () => {
  test('similarity beats Euclidean spacing on average', () => {
    const ratios = [1, 2, 3, 4, 5, 6].map((phase) => {
      const field = flat(waves(phase));
      return (
        errorOf(field, place(field, { count: 50 })) / errorOf(field, place(field, { count: 50, metric: 'euclidean' }))
      );
    });
    expect(ratios.reduce((sum, ratio) => sum + ratio) / ratios.length).toBeLessThan(0.95);
  });

  test.each([
    [2, flat(waves(4)), 0.65],
    [3, solid(waves(4)), 0.85],
  ])('the error metric lowers it in %iD, at equal count and within the length allowed', (dimension, field, most) => {
    const euclidean = place(field, { count: 25, metric: 'euclidean' });
    const improved = place(field, { count: 25, metric: 'error', rounds: dimension === 2 ? 40 : 15 });
    expect(lineCountOf(improved)).toBe(25);
    expect(totalLength(improved) / totalLength(euclidean)).toBeLessThan(1.09);
    expect(errorOf(field, improved) / errorOf(field, euclidean)).toBeLessThan(most);
  });
});

test.each<[PlacementOptions, RegExp]>([
  [{ separation: 1e-6 }, /from 0\.00082 to 1\.4/],
  [{ separation: NaN }, /from 0\.00082 to 1\.4/],
  [{ count: 1e8 }, /from 1 to about \d+/],
  [{ count: 2.5 }, /whole number/],
  [{ count: 5, separation: 0.1 }, /one of them/],
  [{ shapeWeight: -1 }, /from 0 to 100/],
  [{ metric: 'error', levels: 2 }, /one level/],
  [{ spacing: () => 0 }, /above 0/],
])('%o is refused', (options, message) => {
  expect(() => place(uniform, options)).toThrow(InputError);
  expect(() => place(uniform, options)).toThrow(message);
});
