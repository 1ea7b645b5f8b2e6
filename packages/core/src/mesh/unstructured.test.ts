import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { perAxis, type Vec3 } from '../bounds.ts';
import { InputError } from '../errors.ts';
import type { Grid } from '../grid/grid.ts';
import { LineEnd } from '../lines/line-set.ts';
import { createRandom } from '../random.ts';
import { traceStreamlines } from '../trace/streamlines.ts';
import {
  bend,
  boxPart,
  fieldOn,
  type Filling,
  FILLINGS,
  isFlat,
  linear,
  meshFrom,
  meshOfParts,
  passes,
  type Place,
} from './mesh.fixture.ts';
import { CellType } from './shapes.ts';
import { singleLayerOf } from './single-layer.ts';
import { unstructuredGrid } from './unstructured.ts';
import { wallsOf } from './walls.ts';
import { weldMesh } from './weld.ts';

const ALL = Object.keys(FILLINGS) as Filling[];
const gridOf = (...parts: Parameters<typeof meshOfParts>): Grid => unstructuredGrid(meshOfParts(...parts));
const totalMeasure = (grid: Grid): number =>
  Array.from({ length: grid.cellCount }, (_, cell) => grid.measureOf(cell)).reduce((a, b) => a + b);
const gap = (a: ArrayLike<number>, b: Vec3): number => Math.hypot(...b.map((value, axis) => value - a[axis]));

describe.each(ALL)('%s', (filling) => {
  const depth = isFlat(filling) ? 0 : 1;

  test('bent cells give a linear field back, by search and by walk, and fill their box', () => {
    const grid = gridOf(boxPart(filling, 4, bend));
    const field = fieldOn(grid, linear);
    const [walker, out] = [field.createCursor(), new Float64Array(3)];
    const random = createRandom(1);
    // Where a hexahedron and a polyhedron bend a face differently, a point between them is moved onto one.
    const tolerance = filling === 'hexahedra and polyhedra' ? 1e-2 : 1e-7;
    for (let i = 0; i < 600; i++) {
      // Many points lie exactly on the box's faces, edges and corners.
      const point = perAxis((axis) => Math.min(1, Math.max(0, 1.2 * random() - 0.1)) * (axis === 2 ? depth : 1));
      expect(gap(field.probe(point)!, linear(...point))).toBeLessThan(tolerance);
      expect(walker.follow(...point, out), `walk to ${point}`).toBe(true);
      expect(gap(out, linear(...point))).toBeLessThan(tolerance);
    }
    expect(field.probe([1.001, 0.5, 0])).toBeNull();
    expect(grid.flatAxis).toBe(depth ? null : 2);
    expect(totalMeasure(grid)).toBeCloseTo(1, 9);
  });

  test('a walk passes exactly when its segment misses a hole', () => {
    const grid = gridOf(boxPart(filling, 5, undefined, (i, j) => i === 2 && j === 2));
    const coordinate = fc.integer({ min: 0, max: 1000 }).map((n) => n / 1000);
    const point = fc.tuple(coordinate, coordinate, coordinate);
    /** How deep a segment gets into the hole; negative if it misses. */
    const reach = (a: Vec3, b: Vec3): number =>
      Math.max(
        ...Array.from(
          { length: 1001 },
          (_, i) => 0.1 - Math.max(...[0, 1].map((axis) => Math.abs(a[axis] + (i / 1000) * (b[axis] - a[axis]) - 0.5))),
        ),
      );
    fc.assert(
      fc.property(point, point, (from, to) => {
        fc.pre(reach(from, from) < 0 && Math.abs(reach(from, to)) > 2e-3);
        expect(passes(grid, from, to)).toBe(reach(from, to) < 0);
      }),
      { numRuns: 150 },
    );
    expect(passes(grid, [0, 0, 0], [0.4, 0.4, 0.4])).toBe(true);
    expect(passes(grid, [0.2, 0, 0.2], [0.2, 1, 0.2])).toBe(true);
    const walls = wallsOf(grid);
    expect(depth ? walls.triangles.length / 3 : walls.segments.length / 2).toBe(depth ? 40 : 4);
  });

  test.each([
    ['matching', 3, 0, true],
    ['not matching', 4, 0, true],
    ['a thin wall apart', 3, 1e-3, false],
  ])('two blocks, %s', (_, size, wall, isOpen) => {
    const grid = gridOf(
      boxPart(filling, 3),
      boxPart(filling, size, (x, y, z) => [x + 1 + wall, y, z]),
    );
    const lines = traceStreamlines(
      fieldOn(grid, () => [1, 0.1, 0.05]),
      [0.1, 0.3, 0.4],
      { direction: 'forward', step: 0.3 },
    );
    expect(lines.positions.at(-3)).toBeCloseTo(isOpen ? 2 : 1, 5);
    expect(lines.ends![1]).toBe(LineEnd.boundary);
    expect(wallsOf(grid).positions.length > 0).toBe(!isOpen);
  });
});

test('lines follow a circle through thin, curved cells far from the origin', () => {
  const ring: Place = (x, y, z) => {
    const radius = 1 + 1e-3 * y ** 3 + 0.2 * Math.max(0, y - 0.5);
    return [5e6 + radius * Math.cos(x), 5e6 + radius * Math.sin(x), z];
  };
  const grid = gridOf(boxPart('hexahedra', 12, ring));
  const field = fieldOn(grid, (x, y) => [5e6 - y, x - 5e6, 0]);
  const random = createRandom(2);
  for (let i = 0; i < 200; i++) {
    // The middle of a chord lies inside the arc by the same share at every radius.
    const [cell, y] = [Math.floor(12 * random()), random()];
    const ends = [ring(cell / 12, y, 0.3), ring((cell + 1) / 12, y, 0.3)];
    const point = perAxis((axis) => (ends[0][axis] + ends[1][axis]) / 2);
    expect(gap(field.probe(point)!, [5e6 - point[1], point[0] - 5e6, 0])).toBeLessThan(1e-6);
  }
  const { positions } = traceStreamlines(field, ring(0.01, 0.6, 0.5), { direction: 'forward' });
  expect(gap(positions.subarray(-3), ring(1, 0.6, 0.5))).toBeLessThan(1e-4);
});

test('lines cross a curved interface whose two sides have different facets', () => {
  const sector = (size: number, radius: number) =>
    boxPart('quads', size, (x, y) => [(radius + y) * Math.cos(1.5 * x), (radius + y) * Math.sin(1.5 * x), 0]);
  for (const [inner, outer] of [
    [7, 16],
    [16, 7],
  ]) {
    const grid = gridOf(sector(inner, 1), sector(outer, 2));
    const seeds = Array.from({ length: 40 }, (_, i) => [
      1.1 * Math.cos(0.05 + i / 29),
      1.1 * Math.sin(0.05 + i / 29),
      0,
    ]);
    const { positions, offsets } = traceStreamlines(
      fieldOn(grid, (x, y) => [x, y, 0]),
      seeds.flat(),
      { direction: 'forward' },
    );
    for (const end of offsets.subarray(1))
      expect(Math.hypot(positions[3 * end - 3], positions[3 * end - 2])).toBeGreaterThan(2.97);
  }
});

describe('a baffle at x = 0.5, up to y = 0.5', () => {
  const check = (grid: Grid): void => {
    expect(passes(grid, [0.4, 0.2, 0], [0.6, 0.2, 0])).toBe(false);
    expect(passes(grid, [0.9, 0.45, 0], [0.1, 0.45, 0])).toBe(false);
    expect(passes(grid, [0.4, 0.7, 0], [0.6, 0.7, 0])).toBe(true);
    expect(wallsOf(grid).segments).toHaveLength(8);
  };

  test('is a wall if its points are doubled, and welding keeps it', () => {
    const { points, cells } = boxPart('quads', 4);
    const doubles = new Map([2, 7].map((id) => [id, points.push(points[id]) - 1]));
    for (const cell of [2, 6]) cells[cell][1] = cells[cell][1].flat().map((id) => doubles.get(id) ?? id);
    check(gridOf({ points, cells }));
    check(
      unstructuredGrid(
        weldMesh(
          meshOfParts(
            { points, cells },
            boxPart('quads', 4, (x, y) => [x + 1, y, 0]),
          ),
        ),
      ),
    );
  });

  test('is a wall if a patch says so', () => {
    const patch = meshFrom(
      [
        [0.5, 0, 0],
        [0.5, 0.25, 0],
        [0.5, 0.5, 0],
      ],
      [
        [CellType.line, [1, 0]],
        [CellType.line, [1, 2]],
      ],
    );
    check(unstructuredGrid(meshOfParts(boxPart('quads', 4)), { walls: [patch] }));
  });
});

test.each(['hexahedra', 'polyhedra', 'triangles'] as const)(
  'welding joins %s that each have points of their own',
  (filling) => {
    const { points, cells } = boxPart(filling, 3);
    const grid = unstructuredGrid(weldMesh(meshOfParts(...cells.map((cell) => ({ points, cells: [cell] })))));
    const used = new Set(cells.flatMap((_, cell) => ((out: number[]) => out.slice(0, grid.cornersOf(cell, out)))([])));
    expect(used.size).toBe(points.length);
    expect(passes(grid, [0.1, 0.1, 0.1], [0.9, 0.8, 0.7])).toBe(true);
  },
);

test.each([2, 3])('a U-shaped cell in %iD, whose centre lies outside it, holds only its own points', (dimension) => {
  const outline = [
    [0, 0],
    [3, 0],
    [3, 3],
    [2, 3],
    [2, 1],
    [1, 1],
    [1, 3],
    [0, 3],
  ];
  const ring = outline.map((_, i) => i);
  const sides = ring.map((i) => [i, (i + 1) % 8, 8 + ((i + 1) % 8), 8 + i]);
  const points = (dimension === 2 ? [0] : [0, 1]).flatMap((z) => outline.map(([x, y]): Vec3 => [x, y, z]));
  // The ends are cut into convex faces.
  const ends = [
    [0, 1, 4, 5],
    [1, 2, 3, 4],
    [5, 6, 7, 0],
  ].flatMap((face) => [face, face.map((id) => id + 8)]);
  const grid = unstructuredGrid(
    meshFrom(points, [dimension === 2 ? [CellType.polygon, ring] : [CellType.polyhedron, [...sides, ...ends]]]),
  );
  const field = fieldOn(grid, linear);
  const random = createRandom(4);
  for (let i = 0; i < 300; i++) {
    const point: Vec3 = [3 * random(), 3 * random(), (dimension - 2) * random()];
    if (point[0] > 1 && point[0] < 2 && point[1] > 1) expect(field.probe(point)).toBeNull();
    else expect(gap(field.probe(point)!, linear(...point))).toBeLessThan(1e-9);
  }
  expect(grid.measureOf(0)).toBeCloseTo(7, 9);
  expect(passes(grid, [0.5, 2, 0.5], [2.5, 2, 0.5])).toBe(false);
  expect(passes(grid, [0.5, 0.6, 0.5], [2.5, 0.5, 0.5])).toBe(true);
});

test('a search gives the same cell whatever was looked for before', () => {
  const grid = gridOf(boxPart('tetrahedra', 4));
  const used = grid.createLocator();
  const onLattice = fc.integer({ min: 0, max: 8 }).map((n) => n / 8);
  fc.assert(
    fc.property(fc.tuple(onLattice, onLattice, onLattice), (point) => {
      const fresh = gridOf(boxPart('tetrahedra', 4)).createLocator();
      expect([used.find(...point), fresh.find(...point)]).toEqual([true, true]);
      expect([used.cell, used.weights]).toEqual([fresh.cell, fresh.weights]);
    }),
    { numRuns: 40 },
  );
});

test('neighbours share a face, and masked cells have none', () => {
  const mesh = meshOfParts(boxPart('hexahedra', 3));
  const grid = unstructuredGrid({ ...mesh, masked: new Uint8Array(27).fill(1, 12, 13) });
  const out: number[] = [];
  expect(out.slice(0, grid.neighboursOf(13, out)).length).toBe(5);
  expect(out.toSorted((a, b) => a - b)).toEqual([4, 10, 14, 16, 22]);
  expect([grid.cornersOf(12, out), grid.neighboursOf(12, out), grid.createLocator().find(0.1, 0.5, 0.5)]).toEqual([
    0,
    0,
    false,
  ]);
});

test.each([0, 1, 2])('a mesh one cell thick along axis %i has a 2D twin', (axis) => {
  for (const filling of ['hexahedra', 'wedges', 'polyhedra'] as const) {
    const turn: Place = (...point) => perAxis((i) => point[(i + 5 - axis) % 3]);
    const { points, cells } = boxPart(
      filling,
      3,
      (x, y, z) => turn(x, y, Math.min(z, 1 / 3)),
      (_i, _j, k) => k > 0,
    );
    const layer = singleLayerOf(meshFrom(points, cells))!;
    const grid = unstructuredGrid(layer.mesh);
    expect([layer.axis, grid.flatAxis, grid.pointCount, grid.bounds.min[axis]]).toEqual([axis, axis, 16, 1 / 6]);
    expect(totalMeasure(grid)).toBeCloseTo(1, 9);
    expect(layer.back.map((id, i) => id - layer.front[i])).toEqual(new Int32Array(16).fill(16));
  }
  expect(singleLayerOf(meshOfParts(boxPart('hexahedra', 2)))).toBeUndefined();
});

test('a damaged mesh is refused, or else traced without a hang', () => {
  const small = fc.integer({ min: -2, max: 60 });
  fc.assert(
    fc.property(
      fc.constantFrom(...ALL),
      fc.array(fc.tuple(fc.nat(4), fc.nat(), small), { maxLength: 6 }),
      (filling, edits) => {
        const mesh = meshOfParts(boxPart(filling, 3));
        const arrays = [mesh.points, mesh.types, mesh.offsets, mesh.connectivity, mesh.faces!.stream];
        for (const [which, at, value] of edits) arrays[which][at % arrays[which].length] = value;
        let grid: Grid;
        try {
          grid = unstructuredGrid(weldMesh(mesh));
        } catch (error) {
          return void expect(error).toBeInstanceOf(InputError);
        }
        const { positions } = traceStreamlines(fieldOn(grid, linear), [0.4, 0.5, 0.6, 0.8, 0.1, 0.1], {
          maxSteps: 200,
        });
        expect(positions.every(Number.isFinite) && wallsOf(grid).positions.every(Number.isFinite)).toBe(true);
      },
    ),
    { numRuns: 200 },
  );
});
