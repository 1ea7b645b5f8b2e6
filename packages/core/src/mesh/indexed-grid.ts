import type { Axis, Bounds } from '../bounds.ts';
import type { Grid, Locator } from '../grid/grid.ts';
import type { Cells } from './cells.ts';
import { MeshIndex } from './mesh-index.ts';
import { MeshLocator } from './mesh-locator.ts';

/** A grid whose cells are searched through a `MeshIndex`. Nothing is indexed until a point is looked for. */
export class IndexedGrid implements Grid {
  readonly kind: 'curvilinear' | 'unstructured';
  readonly flatAxis: Axis | null;
  readonly bounds: Bounds;
  readonly pointCount: number;
  readonly cellCount: number;
  readonly dims: Grid['dims'];
  readonly index: MeshIndex;

  constructor(cells: Cells, dims?: Grid['dims']) {
    this.kind = dims ? 'curvilinear' : 'unstructured';
    this.flatAxis = cells.flatAxis;
    this.bounds = cells.bounds;
    this.pointCount = cells.points.length / 3;
    this.cellCount = cells.cellCount;
    this.dims = dims;
    this.index = new MeshIndex(cells);
  }

  createLocator(): Locator {
    return new MeshLocator(this.index);
  }

  pointAt(point: number, out: Float64Array): void {
    const { points } = this.index.cells;
    for (let axis = 0; axis < 3; axis++) out[axis] = points[3 * point + axis];
    if (this.flatAxis !== null) out[this.flatAxis] = this.bounds.min[this.flatAxis];
  }

  cornersOf(cell: number, out: number[]): number {
    return this.index.cells.cornersOf(cell, out);
  }

  neighboursOf(cell: number, out: number[]): number {
    return this.index.neighboursOf(cell, out);
  }

  measureOf(cell: number): number {
    return this.index.measureOf(cell);
  }
}
