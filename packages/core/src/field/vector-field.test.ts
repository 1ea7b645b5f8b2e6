import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  fieldAt,
  InputError,
  latticeOver,
  rectilinearGrid,
  sampleVoxels,
  uniformGrid,
  unsteadyFromFormula,
  VectorField,
  voxelAt,
  voxelCenter,
  voxelCountOf,
} from '../index.ts';

const trilinear = (x, y, z) => [1 + 2 * x - y * z, x * y * z, 3 * z - x * y];
const unit = fc.double({ min: 0, max: 1, noNaN: true });
const axis = fc
  .array(fc.double({ min: 0.01, max: 1, noNaN: true }), { minLength: 1, maxLength: 5 })
  .map((gaps) => gaps.reduce((values, gap) => [...values, values.at(-1) + gap], [-1]));

function fieldOn(grid, formula) {
  const point = new Float64Array(3);
  const vectors = Array.from({ length: grid.pointCount }, (_, i) => (grid.pointAt(i, point), formula(...point)));
  return new VectorField(grid, Float64Array.from(vectors.flat()));
}

describe('interpolation', () => {
  test('reproduces a trilinear field on any rectilinear grid, up to its faces', () => {
    fc.assert(
      fc.property(fc.tuple(axis, axis, axis), fc.tuple(unit, unit, unit), (axes, shares) => {
        const point = axes.map((values, i) => values[0] + shares[i] * (values.at(-1) - values[0]));
        const vector = fieldOn(rectilinearGrid(axes), trilinear).probe(point);
        trilinear(...point).forEach((value, i) => expect(vector[i]).toBeCloseTo(value, 9));
      }),
    );
  });

  test('reproduces it on a uniform grid far from the origin', () => {
    const far = 5e6;
    const field = fieldOn(uniformGrid([4, 5, 3], [far, far, 0], [1 / 3, 0.25, 0.5]), (x, y, z) =>
      trilinear(x - far, y - far, z),
    );
    expect(field.grid.kind).toBe('uniform');
    fc.assert(
      fc.property(unit, unit, unit, (x, y, z) => {
        const vector = field.probe([far + x, far + y, z]);
        trilinear(x, y, z).forEach((value, i) => expect(vector[i]).toBeCloseTo(value, 7));
      }),
    );
    expect(field.probe([far + 1.001, far, 0])).toBeNull();
    expect(field.probe([NaN, far, 0])).toBeNull();
  });

  test.each([0, 1, 2])('a grid flat along axis %i ignores that coordinate', (flat) => {
    const field = fieldOn(uniformGrid([3, 3, 3].with(flat, 1), [0, 0, 0], [0.5, 0.5, 0.5]), trilinear);
    expect(field.flatAxis).toBe(flat);
    const vector = field.probe([0.3, 0.6, 0.9].with(flat, 77));
    trilinear(...[0.3, 0.6, 0.9].with(flat, 0)).forEach((value, i) => expect(vector[i]).toBeCloseTo(value, 12));
  });

  test('a NaN masks the cells round it and no others', () => {
    const field = fieldOn(uniformGrid([5, 5, 5], [0, 0, 0], [1, 1, 1]), (x, y, z) => [
      x === 1 && y === 1 && z === 1 ? NaN : 1,
      0,
      0,
    ]);
    expect(field.probe([1.9, 0.1, 1.5])).toBeNull();
    expect(field.probe([2.1, 0.1, 1.5])).toEqual([1, 0, 0]);
    expect(field.topSpeed).toBe(1);
  });
});

test('cells fill the box, and neighbours are mutual and unmasked', () => {
  const masked = new Uint8Array(12).fill(1, 4, 5);
  const grid = rectilinearGrid(
    [
      [0, 1, 3, 4],
      [0, 2, 3],
      [0, 0.5, 2],
    ],
    masked,
  );
  const neighbours = (cell, out = []) => (grid.neighboursOf(cell, out), out);
  expect([...masked.keys()].reduce((sum, cell) => sum + grid.measureOf(cell), 0)).toBe(24);
  expect(neighbours(1).sort()).toEqual([0, 2, 7]);
  expect(neighbours(7)).toContain(1);
  expect(grid.cornersOf(4, [])).toBe(0);
});

test('grids without area, or with unordered axes, are refused', () => {
  expect(() => rectilinearGrid([[0, 1], [0], [0]])).toThrow(/no area/);
  expect(() => rectilinearGrid([[0, 1], [0, 2, 1], [0]])).toThrow(/y coordinate 3/);
  expect(() => new VectorField(rectilinearGrid([[0, 1], [0, 1], [0]]), new Float32Array(9))).toThrow(InputError);
});

describe('voxels', () => {
  test('a lattice spans its box within the budget', () => {
    const side = fc.double({ min: 1e-3, max: 1e3, noNaN: true });
    fc.assert(
      fc.property(fc.tuple(side, side, side), fc.integer({ min: 8, max: 1e6 }), (max, count) => {
        const lattice = latticeOver({ min: [0, 0, 0], max }, count);
        const last = voxelCountOf(lattice) - 1;
        expect(last).toBeLessThan(count);
        voxelCenter(lattice, last).forEach((value, i) => expect(value / max[i]).toBeCloseTo(1, 9));
        expect(voxelAt(lattice, ...max)).toBe(last);
      }),
    );
  });

  test('sampling follows the field, and marks masked cells', () => {
    const field = fieldOn(rectilinearGrid([[0, 0.2, 1], [0, 1], [0]], Uint8Array.of(1, 0)), trilinear);
    const voxels = sampleVoxels(field, { maxVoxels: 400 });
    voxels.valid.forEach((isValid, voxel) => {
      const [x] = voxelCenter(voxels, voxel);
      expect(isValid).toBe(x > 0.2 ? 1 : 0);
      if (isValid) expect(voxels.vectors[3 * voxel]).toBeCloseTo(1 + 2 * x, 5);
    });
  });
});

test('an unsteady field is linear between uneven steps', async () => {
  const box = { min: [0, 0, 0], max: [1, 1, 0] };
  const field = unsteadyFromFormula((_x, _y, _z, time) => [time * time, 1, 0], box, [2, 2, 1], [0, 1, 4]);
  expect((await fieldAt(field, 2)).probe([0.5, 0.5, 0])).toEqual([6, 1, 0]);
  await expect(fieldAt(field, 5)).rejects.toThrow(/from 0 to 4/);
});
