import type { FloatArray } from '../bounds.ts';
import { InputError } from '../errors.ts';
import { CellType, cornerCountOf, dimensionOf, SHAPES } from './shapes.ts';

export type IdArray = Int32Array | Uint32Array;

/** Points and cells as VTK lays them out. Cells of a lower dimension than the highest are not part of the domain. */
export interface Mesh {
  /** x, y, z of each point. */
  points: FloatArray;
  /** One `CellType` a cell, or VTK's number for a cell of higher order, which is read through its corners. */
  types: Uint8Array;
  /** Cell i owns `connectivity` from `offsets[i]` up to `offsets[i + 1]`. */
  offsets: IdArray;
  /** Point ids. A polyhedron lists each of its points once. */
  connectivity: IdArray;
  /** From `starts[cell]` on, `stream` holds a polyhedron's face count, then each face's size and point ids. */
  faces?: { starts: IdArray; stream: IdArray };
  /** Non-zero for a cell that is not part of the domain. */
  masked?: Uint8Array;
}

/** The most points of one cell, and the most faces. Work on a cell grows with the square of these. */
const MAX_CELL_SIZE = 4096;

/** A mesh whose cells all have one type with a fixed number of corners. */
export function meshOfType(type: number, points: FloatArray, connectivity: IdArray): Mesh {
  const corners = type === CellType.vertex ? 1 : type === CellType.line ? 2 : SHAPES[type]?.corners;
  if (!corners) throw new RangeError(`cells of type ${type} have no fixed number of corners`);
  const count = Math.floor(connectivity.length / corners);
  const offsets = new Uint32Array(count + 1).map((_, cell) => cell * corners);
  return { points, types: new Uint8Array(count).fill(type), offsets, connectivity };
}

/** 3 if a mesh has solid cells, 2 for surfaces, 1 for lines, and 0 for bare points. */
export function meshDimension({ types }: Mesh): number {
  let dimension = 0;
  for (let cell = 0; cell < types.length && dimension < 3; cell++) {
    dimension = Math.max(dimension, dimensionOf(types[cell]));
  }
  return dimension;
}

function damaged(cause: string): InputError {
  return new InputError(`the mesh is damaged: ${cause}. Export it again.`);
}

/** Throws unless every offset and id leads somewhere, so that no later loop needs to check. */
export function checkMesh(mesh: Mesh): void {
  const { points, types, offsets, connectivity } = mesh;
  const pointCount = points.length / 3;
  if (offsets.length !== types.length + 1) throw damaged(`${types.length} cells have ${offsets.length - 1} offsets`);
  for (let i = 0; i < points.length; i++) {
    if (!Number.isFinite(points[i])) throw damaged(`point ${Math.floor(i / 3)} has the coordinate ${points[i]}`);
  }
  for (let cell = 0, streamed = 0; cell < types.length; cell++) {
    const type = types[cell];
    const start = offsets[cell];
    const end = offsets[cell + 1];
    const dimension = dimensionOf(type);
    if (dimension < 0) {
      throw new InputError(`cell ${cell} has VTK type ${type}, which is not read. Convert the mesh to linear cells.`);
    }
    if (start < 0 || end < start || end > connectivity.length) throw damaged(`cell ${cell} lies outside the cell list`);
    for (let i = start; i < end; i++) {
      const id = connectivity[i];
      if (id < 0 || id >= pointCount) throw damaged(`cell ${cell} uses point ${id}, and there are ${pointCount}`);
    }
    if (dimension < 2) continue;
    const corners = cornerCountOf(type, end - start);
    if (corners > end - start || corners > MAX_CELL_SIZE) {
      throw damaged(`cell ${cell}, of VTK type ${type}, has ${end - start} points`);
    }
    if (type !== CellType.polyhedron) continue;
    streamed += checkFaces(mesh, cell);
    if (streamed > mesh.faces!.stream.length) throw damaged(`the faces of cell ${cell} overlap those of another`);
  }
}

/** Returns the length of the polyhedron's part of the stream. */
function checkFaces({ faces, points }: Mesh, cell: number): number {
  if (!faces) throw damaged(`cell ${cell} is a polyhedron without faces`);
  const { starts, stream } = faces;
  let at = starts[cell];
  const count = stream[at++];
  if (!(count >= 1 && count <= MAX_CELL_SIZE)) throw damaged(`cell ${cell} has ${count ?? 'no'} faces`);
  for (let face = 0; face < count; face++) {
    const size = stream[at++];
    if (!(size >= 0 && size <= MAX_CELL_SIZE && at + size <= stream.length)) {
      throw damaged(`a face of cell ${cell} is cut short`);
    }
    for (const end = at + size; at < end; at++) {
      if (stream[at] < 0 || 3 * stream[at] >= points.length) throw damaged(`cell ${cell} uses point ${stream[at]}`);
    }
  }
  return at - starts[cell];
}
