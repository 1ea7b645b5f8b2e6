import { expect, test } from 'vitest';
import type { Vec3 } from '../bounds.ts';
import { uniformGrid } from '../grid/rectilinear.ts';
import { LineEnd } from '../lines/line-set.ts';
import { createRandom } from '../random.ts';
import { traceStreamlines } from '../trace/streamlines.ts';
import { curvilinearGrid } from './curvilinear.ts';
import { bend, boxPart, fieldOn, linear, passes, type Place } from './mesh.fixture.ts';
import { wallsOf } from './walls.ts';

function gridOf(dims: Vec3, place: Place, masked?: Uint8Array) {
  const share = (index: number, axis: number): number => (index % dims[axis]) / Math.max(1, dims[axis] - 1);
  const points = Array.from({ length: dims[0] * dims[1] * dims[2] }, (_, id) =>
    place(share(id, 0), share(Math.floor(id / dims[0]), 1), share(Math.floor(id / dims[0] / dims[1]), 2)),
  );
  return curvilinearGrid(dims, Float64Array.from(points.flat()), masked);
}

const polar =
  (inner: number): Place =>
  (turn, r, z) => [(inner + r) * Math.cos(2 * Math.PI * turn), (inner + r) * Math.sin(2 * Math.PI * turn), z];

test('a bent, left-handed grid gives a linear field back', () => {
  const field = fieldOn(
    gridOf([6, 5, 7], (x, y, z) => bend(y, x, z)),
    linear,
  );
  const random = createRandom(1);
  for (let i = 0; i < 300; i++) {
    const point: Vec3 = [random(), random(), random()];
    field.probe(point)!.forEach((value, axis) => expect(value).toBeCloseTo(linear(...point)[axis], 7));
  }
});

test('a 2D grid may be flat along any axis and any index', () => {
  const grid = gridOf([1, 5, 6], (_, a, b) => [bend(a, b, 0)[0], 7, bend(a, b, 0)[1]]);
  expect([grid.kind, grid.flatAxis]).toEqual(['curvilinear', 1]);
  expect(fieldOn(grid, linear).probe([0.3, -100, 0.6])![0]).toBeCloseTo(linear(0.3, 7, 0.6)[0], 7);
  expect(() => gridOf([4, 4, 1], (x, y) => [x, y, x * y])).toThrow(/curved or tilted/);
});

test.each([1, 3])('lines close across the seam of an O-grid %i points deep, which is no wall', (depth) => {
  const grid = gridOf([49, 6, depth], polar(1));
  const { ends, positions } = traceStreamlines(
    fieldOn(grid, (x, y) => [-y, x, 0]),
    [0, 1.5, 0.4],
  );
  expect([...ends!]).toEqual([LineEnd.loop, LineEnd.loop]);
  for (let at = 0; at < positions.length; at += 3)
    expect(Math.hypot(positions[at], positions[at + 1])).toBeCloseTo(1.5, 3);
  const walls = wallsOf(grid);
  expect(walls.segments.length / 2 + walls.triangles.length / 3).toBe(depth === 1 ? 96 : 384);
  expect(passes(grid, [-1.5, 0.1, 0.4], [1.5, 0.1, 0.4])).toBe(false);
});

test.each([0, 1e-3, 0.2])('a line passes the axis of a polar grid at a distance of %d', (y) => {
  const field = fieldOn(gridOf([25, 5, 3], polar(0)), () => [1, 0, 0.1]);
  expect(traceStreamlines(field, [-0.8, y, 0.3], { direction: 'forward' }).positions.at(-3)).toBeGreaterThan(0.96);
  expect(field.probe([0, 0, 0.7])![0]).toBeCloseTo(1, 9);
});

test('masked cells and cells without coordinates are outside, behind walls', () => {
  const masked = new Uint8Array(27).fill(1, 13, 14);
  for (const grid of [
    gridOf([4, 4, 4], (...point) => point, masked),
    uniformGrid([4, 4, 4], [0, 0, 0], [1 / 3, 1 / 3, 1 / 3], masked),
  ]) {
    expect(passes(grid, [0.1, 0.5, 0.5], [0.9, 0.5, 0.5])).toBe(false);
    expect([wallsOf(grid).triangles.length, wallsOf(grid).positions.length]).toEqual([36, 24]);
  }
  const points = Float64Array.from(boxPart('quads', 4).points.flat()).fill(NaN, 0, 2);
  const locator = curvilinearGrid([5, 5, 1], points).createLocator();
  expect([locator.find(0.2, 0.2, 0), locator.find(0.3, 0.2, 0)]).toEqual([false, true]);
});

test.each([1, 3])('round a cylinder %i points deep, the flow tells its wall from the far field', (depth) => {
  const grid = gridOf([49, 12, depth], (turn, r, z) => polar(1)(turn, 5 * r, z));
  const { vectors } = fieldOn(grid, (x, y) => [
    1 - (x * x - y * y) / (x * x + y * y) ** 2,
    (-2 * x * y) / (x * x + y * y) ** 2,
    0,
  ]);
  const { positions } = wallsOf(grid, vectors);
  expect(positions).toHaveLength(3 * 49 * depth);
  for (let at = 0; at < positions.length; at += 3)
    expect(Math.hypot(positions[at], positions[at + 1])).toBeCloseTo(1, 9);
});
