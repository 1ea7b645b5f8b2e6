import type { Axis, Bounds } from '../bounds.ts';

export type GridKind = 'uniform' | 'rectilinear' | 'curvilinear' | 'unstructured';

/** Triangles on the edge of the domain. In 2D they are segments. */
export interface Surface {
  /** x, y, z of each vertex. */
  positions: Float64Array;
  /** Three vertex ids a triangle. Empty in 2D. */
  triangles: Uint32Array;
  /** Two vertex ids a segment. Empty in 3D. */
  segments: Uint32Array;
}

/** Finds the cell round a point. It remembers its last cell, so each line or thread needs its own. */
export interface Locator {
  /** Looks anywhere. False outside the grid and in masked cells. A 2D grid ignores its flat coordinate. */
  find(x: number, y: number, z: number): boolean;
  /** Goes straight from the last point found. Also false if a wall is in the way. Failure keeps the last point. */
  follow(x: number, y: number, z: number): boolean;
  /** The cell of the last point found. */
  readonly cell: number;
  /** That cell's typical edge length, which scales integration steps. */
  readonly cellSize: number;
  /** The value at the last point is the sum of `weights[i] × value[pointIds[i]]` for i below `size`. */
  readonly size: number;
  readonly pointIds: Int32Array;
  readonly weights: Float64Array;
}

/** Points and cells without values, in the file's own coordinates. */
export interface Grid {
  readonly kind: GridKind;
  /** The axis along which a 2D grid has no extent; null in 3D. */
  readonly flatAxis: Axis | null;
  readonly bounds: Bounds;
  readonly pointCount: number;
  readonly cellCount: number;
  /** Points along each index direction of a structured grid, the first varying fastest. */
  readonly dims?: readonly [number, number, number];
  createLocator(): Locator;
  /** Writes a point's x, y, z to `out`. */
  pointAt(point: number, out: Float64Array): void;
  /** Writes a cell's point ids to `out` and returns how many. A masked cell has none. */
  cornersOf(cell: number, out: number[]): number;
  /** Writes the unmasked cells that share a face (in 2D, an edge) to `out` and returns how many. */
  neighboursOf(cell: number, out: number[]): number;
  /** A cell's volume, or its area in 2D. */
  measureOf(cell: number): number;
}
