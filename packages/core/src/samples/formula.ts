import { type Bounds, perAxis, type Vec3 } from '../bounds.ts';
import type { UnsteadyField } from '../field/unsteady-field.ts';
import { VectorField } from '../field/vector-field.ts';
import { uniformGrid } from '../grid/rectilinear.ts';

/** The vector at a point and time. */
export type Formula = (x: number, y: number, z: number, time: number) => Vec3;

/** Samples a formula on a uniform grid of `dims` points. One of `dims` may be 1, for a 2D field. */
export function fieldFromFormula(formula: Formula, { min, max }: Bounds, dims: Vec3, time = 0): VectorField {
  const spacing = perAxis((axis) => (max[axis] - min[axis]) / Math.max(1, dims[axis] - 1));
  const grid = uniformGrid(dims, min, spacing);
  const vectors = new Float32Array(3 * grid.pointCount);
  let at = 0;
  for (const z of grid.axes[2]) {
    for (const y of grid.axes[1]) {
      for (const x of grid.axes[0]) {
        const vector = formula(x, y, z, time);
        for (let axis = 0; axis < 3; axis++) vectors[at++] = vector[axis];
      }
    }
  }
  return new VectorField(grid, vectors);
}

/** A field that samples a formula at each of `times` when that step is needed. */
export function unsteadyFromFormula(formula: Formula, bounds: Bounds, dims: Vec3, times: number[]): UnsteadyField {
  const first = fieldFromFormula(formula, bounds, dims, times[0]);
  const loadStep = async (step: number): Promise<VectorField> =>
    first.withVectors(fieldFromFormula(formula, bounds, dims, times[step]).vectors);
  return { times, timeScale: 1, first, loadStep };
}
