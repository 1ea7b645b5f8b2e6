import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  createSample,
  fieldFromFormula,
  isJump,
  lineCountOf,
  LineEnd,
  lineLengths,
  rectilinearGrid,
  SAMPLES,
  traceStreamlines,
  uniformGrid,
  VectorField,
} from '../index.ts';

const cube = { min: [-1, -1, -1], max: [1, 1, 1] };
const square = { min: [-1, -1, 0], max: [1, 1, 0] };
const solid = (formula) => fieldFromFormula(formula, cube, [17, 17, 17]);
const flat = (formula, size = 33) => fieldFromFormula(formula, square, [size, size, 1]);
const pointOf = (lines, point) => [...lines.positions.subarray(3 * point, 3 * point + 3)];
const lastOf = (lines) => pointOf(lines, lines.offsets[1] - 1);
const helix = solid((x, y) => [-y, x, 0.125]);

describe('accuracy', () => {
  test('an adaptive line follows a helix, with its times and speeds', () => {
    const lines = traceStreamlines(helix, [0.5, 0, 0]);
    lines.values.time.forEach((time, point) => {
      const expected = [0.5 * Math.cos(time), 0.5 * Math.sin(time), 0.125 * time];
      expect(Math.hypot(...pointOf(lines, point).map((value, i) => value - expected[i]))).toBeLessThan(1e-4);
      expect(lines.values.speed[point]).toBeCloseTo(Math.hypot(0.5, 0.125), 4);
    });
    expect(lines.values.time[0]).toBeCloseTo(-8, 3);
    expect(lines.values.time.at(-1)).toBeCloseTo(8, 3);
  });

  test('halving a fixed step cuts the error about sixteen times', () => {
    const time = 2 / Math.hypot(0.5, 0.125);
    const errorAt = (step) => {
      const [x, y] = lastOf(traceStreamlines(helix, [0.5, 0, 0], { direction: 'forward', maxLength: 2, step }));
      return Math.hypot(x - 0.5 * Math.cos(time), y - 0.5 * Math.sin(time));
    };
    expect(errorAt(0.02) / errorAt(0.01)).toBeGreaterThan(13);
    expect(errorAt(0.02) / errorAt(0.01)).toBeLessThan(20);
  });

  test('the result does not depend on the units or the origin', () => {
    const original = traceStreamlines(helix, [0.5, 0, 0]);
    for (const [scale, shift, speed] of [
      [1e-3, 0, 1e-9],
      [150, 5e6, 1e6],
    ]) {
      const grid = uniformGrid([17, 17, 17], [shift - scale, shift - scale, -scale], [scale / 8, scale / 8, scale / 8]);
      const field = new VectorField(
        grid,
        helix.vectors.map((value) => value * speed),
      );
      const lines = traceStreamlines(field, [shift + scale / 2, shift, 0]);
      expect((lastOf(lines)[0] - shift) / scale).toBeCloseTo(lastOf(original)[0], 4);
    }
  });
});

describe('ends', () => {
  test('a straight line ends exactly on the boundary, both ways', () => {
    const inner = fc.double({ min: -0.9, max: 0.9, noNaN: true });
    fc.assert(
      fc.property(inner, inner, inner, fc.constantFrom(undefined, 0.07), (a, b, x, step) => {
        const lines = traceStreamlines(
          solid(() => [1, a, b]),
          [x, a, -b],
          { step },
        );
        expect([...lines.ends]).toEqual([LineEnd.boundary, LineEnd.boundary]);
        for (const end of [pointOf(lines, 0), lastOf(lines)]) {
          expect(Math.max(...end.map(Math.abs))).toBe(1);
          expect(end[1]).toBeCloseTo(a + (end[0] - x) * a, 5);
        }
      }),
    );
  });

  test('a line runs into a sink and stops there', () => {
    const lines = traceStreamlines(
      flat((x, y) => [0.1 - x - 2 * y, 2 * x - y - 0.2, 0]),
      [0.6, 0.1, 0],
      { direction: 'forward' },
    );
    expect([...lines.ends]).toEqual([LineEnd.open, LineEnd.critical]);
    expect(Math.hypot(lastOf(lines)[0] - 0.1, lastOf(lines)[1])).toBeLessThan(1e-3);
  });

  test.each([0.05, 0.3, 0.9])('a circle of radius %f closes after one turn', (radius) => {
    const lines = traceStreamlines(
      flat((x, y) => [-y, x, 0]),
      [radius, 0, 0],
    );
    expect([...lines.ends]).toEqual([LineEnd.loop, LineEnd.loop]);
    expect(lastOf(lines)).toEqual(pointOf(lines, 0));
    expect(lineLengths(lines)[0] / (2 * Math.PI * radius)).toBeCloseTo(1, 1);
  });

  test('a line that winds onto a limit cycle stops on it', () => {
    const field = flat((x, y) => [-y + 4 * x * (0.25 - x * x - y * y), x + 4 * y * (0.25 - x * x - y * y), 0], 65);
    const lines = traceStreamlines(field, [0.1, 0, 0], { direction: 'forward', maxLength: 100 });
    expect(lines.ends[1]).toBe(LineEnd.loop);
    expect(Math.hypot(...lastOf(lines))).toBeCloseTo(0.5, 2);
  });

  test('the length limit holds in each direction', () => {
    const lines = traceStreamlines(
      solid(() => [2, 0, 0]),
      [0, 0, 0],
      { maxLength: 0.33 },
    );
    expect([...lines.ends]).toEqual([LineEnd.length, LineEnd.length]);
    expect(lineLengths(lines)[0]).toBeCloseTo(0.66, 9);
  });

  test('a wall much thinner than the step stops the line', () => {
    const grid = rectilinearGrid([[0, 1, 1.001, 2], [0, 1], [0]], Uint8Array.of(0, 1, 0));
    const field = new VectorField(
      grid,
      Float32Array.from({ length: 24 }, (_, i) => (i % 3 ? 0 : 1)),
    );
    const lines = traceStreamlines(field, [0.13, 0.5, 0], { direction: 'forward' });
    expect(lines.ends[1]).toBe(LineEnd.boundary);
    expect(lastOf(lines)[0]).toBeCloseTo(1, 7);
  });

  test('seeds outside or in still fluid keep their place as single points', () => {
    const lines = traceStreamlines(
      flat((x, y) => [x, y, 0]),
      [5, 0, 0, 0, 0, 0, 0.5, 0, 0],
    );
    expect([...lines.offsets.subarray(0, 3)]).toEqual([0, 1, 2]);
    expect([...lines.ends]).toEqual([1, 1, 2, 2, 2, 1]);
  });
});

test('on a globe a line wraps round, and takes the time of its circle of latitude', () => {
  const { grid, vectors } = fieldFromFormula(() => [10, 0, 0], { min: [0, -80, 0], max: [360, 80, 0] }, [73, 33, 1]);
  const field = new VectorField(grid, vectors, { sphere: { radius: 6.371e6, wraps: true } });
  const lines = traceStreamlines(field, [-100, 60, 0]);
  expect(lines.ends[1]).toBe(LineEnd.loop);
  expect([...lines.values.time.keys()].slice(0, -1).filter((point) => isJump(lines, point))).toHaveLength(1);
  expect(lineLengths(lines)[0]).toBeCloseTo(360, 3);
  expect(lines.values.time.at(-1) / ((Math.PI * 6.371e6) / 10)).toBeCloseTo(1, 4);
});

test.each(SAMPLES.map(({ name }) => name))('sample %s gives a finite line inside its box', (name) => {
  const { field } = createSample(name);
  const { min, max } = field.bounds;
  const lines = traceStreamlines(
    field,
    [0.37, 0.41, 0.23].map((share, i) => min[i] + share * (max[i] - min[i])),
  );
  expect(lineCountOf(lines)).toBe(1);
  expect(lineLengths(lines)[0]).toBeGreaterThan(0.3);
  expect(lines.positions.every((value, i) => value >= min[i % 3] && value <= max[i % 3])).toBe(true);
});
