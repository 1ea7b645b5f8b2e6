import { type Axis, boundsOf, extentOf } from '../bounds.ts';
import type { Mesh } from './mesh.ts';
import { CellType, cornerCountOf, dimensionOf } from './shapes.ts';
import { UnstructuredCells } from './unstructured.ts';

/** Share of the thickness within which a point lies in the front or back plane. */
const IN_PLANE = 1e-3;
/** Share of a cell's width by which a back point may lie beside its front point. */
const STRAIGHT = 1e-2;

/** A mesh one cell thick, as the 2D mesh in its middle plane. Cells keep their ids. */
export interface SingleLayer {
  mesh: Mesh;
  axis: Axis;
  /** For each point of the 2D mesh, the two points that it lies between. */
  front: Int32Array;
  back: Int32Array;
}

/** The 2D mesh of a solid mesh that is one cell thick along exactly one axis, or undefined. */
export function singleLayerOf(mesh: Mesh): SingleLayer | undefined {
  const { points, types } = mesh;
  const bounds = boundsOf(points);
  const extent = extentOf(bounds);
  const layered = ([0, 1, 2] as const).filter((axis) => {
    for (let at = axis; at < points.length; at += 3) {
      const share = (points[at] - bounds.min[axis]) / extent[axis];
      if (!(share <= IN_PLANE || share >= 1 - IN_PLANE)) return false;
    }
    return true;
  });
  if (layered.length !== 1) return undefined;
  const [axis] = layered;
  const middle = bounds.min[axis] + extent[axis] / 2;
  const isFront = (id: number): boolean => points[3 * id + axis] < middle;
  const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
  const apart = (a: number, b: number): number =>
    Math.abs(points[3 * a + u] - points[3 * b + u]) + Math.abs(points[3 * a + v] - points[3 * b + v]);

  const cells = new UnstructuredCells(mesh);
  if (cells.flatAxis !== null) return undefined;
  const newIds = new Int32Array(points.length / 3).fill(-1);
  const front = new Int32Array(newIds.length);
  const back = new Int32Array(newIds.length);
  const newTypes = new Uint8Array(types.length);
  const offsets = new Uint32Array(types.length + 1);
  const connectivity = new Int32Array(mesh.connectivity.length >> 1);
  const corners: number[] = [];
  const ring: number[] = [];
  let pointCount = 0;
  for (let cell = 0; cell < types.length; cell++) {
    offsets[cell + 1] = offsets[cell];
    corners.length = cells.cornersOf(cell, corners);
    if (corners.length === 0) continue;
    let face = cells.faceCountOf(cell) - 1;
    for (; face >= 0; face--) {
      ring.length = cells.faceOf(cell, face, ring);
      if (2 * ring.length === corners.length && ring.every(isFront)) break;
    }
    if (face < 0) return undefined;
    const width = Math.max(...ring.map((id) => apart(id, ring[0])));
    for (const id of ring) {
      if (newIds[id] < 0) {
        let behind = -1;
        for (const other of corners) {
          if (!isFront(other) && (behind < 0 || apart(id, other) < apart(id, behind))) behind = other;
        }
        if (behind < 0 || apart(id, behind) > STRAIGHT * width) return undefined;
        front[pointCount] = id;
        back[pointCount] = behind;
        newIds[id] = pointCount++;
      }
      connectivity[offsets[cell + 1]++] = newIds[id];
    }
    newTypes[cell] = ring.length === 3 ? CellType.triangle : ring.length === 4 ? CellType.quad : CellType.polygon;
  }
  const flat = new Float64Array(3 * pointCount).map((_, at) =>
    at % 3 === axis ? middle : points[3 * front[Math.floor(at / 3)] + (at % 3)],
  );
  return {
    mesh: { points: flat, types: newTypes, offsets, connectivity: connectivity.subarray(0, offsets[types.length]) },
    axis,
    front: front.subarray(0, pointCount),
    back: back.subarray(0, pointCount),
  };
}

/** The segments in which the polygons of a boundary patch meet the plane at `level` along an axis. */
export function patchInPlane({ points, types, offsets, connectivity }: Mesh, axis: Axis, level: number): Mesh {
  const ends: number[] = [];
  types.forEach((type, cell) => {
    if (dimensionOf(type) !== 2) return;
    const count = cornerCountOf(type, offsets[cell + 1] - offsets[cell]);
    const front = connectivity
      .subarray(offsets[cell], offsets[cell] + count)
      .filter((id) => points[3 * id + axis] < level);
    if (front.length === 2 && count > 2) ends.push(...front);
  });
  return {
    points: Float64Array.from(points).map((value, at) => (at % 3 === axis ? level : value)),
    types: new Uint8Array(ends.length / 2).fill(CellType.line),
    offsets: new Uint32Array(ends.length / 2 + 1).map((_, cell) => 2 * cell),
    connectivity: Int32Array.from(ends),
  };
}
