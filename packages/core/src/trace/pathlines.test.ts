import { expect, test } from 'vitest';
import { isJump, LineEnd, lineLengths, tracePathlines, unsteadyFromFormula, VectorField } from '../index.ts';

const cube = { min: [-1, -1, -1], max: [1, 1, 1] };
const times = [0, 0.3, 1, 1.2, 2.5, 3];
/** A rotation that speeds up: a particle has turned by t + t²/2 at time t. */
const spinUp = unsteadyFromFormula((x, y, _z, t) => [-(1 + t) * y, (1 + t) * x, 0.1 * t], cube, [9, 9, 9], times);
const exact = (t) => [0.6 * Math.cos(t + (t * t) / 2), 0.6 * Math.sin(t + (t * t) / 2), 0.05 * t * t];

test.each([
  ['forward', 0],
  ['backward', 3],
  ['both', 1.7],
  ['both', 1],
])('a pathline traced %s from time %f matches the closed form', async (direction, start) => {
  const lines = await tracePathlines(spinUp, exact(start), { direction, startTimes: [start] });
  const { time } = lines.values;
  expect([time[0], time.at(-1)]).toEqual([0, 3]);
  time.forEach((t, point) => {
    if (point > 0) expect(t).toBeGreaterThan(time[point - 1]);
    expect(Math.hypot(...exact(t).map((value, axis) => value - lines.positions[3 * point + axis]))).toBeLessThan(1e-4);
  });
});

test('time units scale the motion, and a particle ends exactly on the boundary', async () => {
  const field = unsteadyFromFormula(() => [1e-3, 0, 0], cube, [5, 5, 5], [0, 1]);
  const lines = await tracePathlines({ ...field, timeScale: 3600 }, [-0.8, 0, 0, 7, 0, 0], { direction: 'forward' });
  const last = lines.offsets[1] - 1;
  expect(lines.positions[3 * last]).toBe(1);
  expect(lines.values.time[last]).toBeCloseTo(0.5, 5);
  expect([...lines.ends]).toEqual([LineEnd.open, LineEnd.boundary, LineEnd.open, LineEnd.boundary]);
  expect(lines.offsets[2] - lines.offsets[1]).toBe(1);
});

test('a particle waits in still fluid, and stops at the length limit', async () => {
  const field = unsteadyFromFormula((_x, _y, _z, t) => [Math.max(0, t - 1), 0, 0], cube, [5, 5, 5], [0, 1, 3]);
  const lines = await tracePathlines(field, [-0.9, 0, 0], { maxLength: 0.5 });
  expect(lines.ends[1]).toBe(LineEnd.length);
  expect(lineLengths(lines)[0]).toBeCloseTo(0.5, 3);
  expect(lines.values.time.at(-1)).toBeCloseTo(2, 2);
});

test('each step is read once for all particles', async () => {
  const read = [];
  const field = { ...spinUp, loadStep: (step) => (read.push(step), spinUp.loadStep(step)) };
  await tracePathlines(field, [0.1, 0, 0, 0.5, 0, 0]);
  expect(read).toEqual([0, 1, 2, 3, 4, 5]);
  await expect(tracePathlines(field, [0, 0, 0], { startTimes: [9] })).rejects.toThrow(/from 0 to 3/);
});

test('a pathline crosses the edge of a global map', async () => {
  const { first } = unsteadyFromFormula(() => [1, 0, 0], { min: [0, -80, 0], max: [360, 80, 0] }, [37, 17, 1], [0]);
  const globe = new VectorField(first.grid, first.vectors, { sphere: { radius: 180 / Math.PI, wraps: true } });
  const lines = await tracePathlines(
    { times: [0, 50], timeScale: 1, first: globe, loadStep: async () => globe },
    [340, 60, 0],
  );
  expect(lines.positions.at(-3)).toBeCloseTo(80, 3);
  expect([...lines.values.time.keys()].slice(0, -1).filter((point) => isJump(lines, point))).toHaveLength(1);
});
