import type { Vec3 } from '../bounds.ts';
import { VectorField } from '../field/vector-field.ts';
import type { Grid } from '../grid/grid.ts';
import type { Mesh } from './mesh.ts';
import { CellType } from './shapes.ts';

export type Place = (x: number, y: number, z: number) => Vec3;
/** A type with point ids; a polyhedron has faces instead. */
export type Cell = [type: number, ids: number[] | number[][]];

export function meshFrom(points: Vec3[], cells: Cell[]): Mesh {
  const lists = cells.map(([type, ids]) => (type === CellType.polyhedron ? [...new Set(ids.flat())] : ids.flat()));
  const streams = cells.map(([type, ids]) =>
    type === CellType.polyhedron ? [ids.length, ...(ids as number[][]).flatMap((face) => [face.length, ...face])] : [],
  );
  const startsOf = (all: number[][]): Int32Array => {
    let at = 0;
    return Int32Array.from([0, ...all.map(({ length }) => (at += length))]);
  };
  return {
    points: Float64Array.from(points.flat()),
    types: Uint8Array.from(cells, ([type]) => type),
    offsets: startsOf(lists),
    connectivity: Int32Array.from(lists.flat()),
    faces: { starts: startsOf(streams), stream: Int32Array.from(streams.flat()) },
  };
}

/** Wound both ways on purpose. */
const CUBE_FACES = ['0264', '1375', '0154', '2376', '0132', '4576'];

/** How each kind of mesh fills a cube. Corner digits count x fastest, and 8 is the centre. */
export const FILLINGS = {
  tetrahedra: [CellType.tetrahedron, ['0137', '0157', '0237', '0267', '0457', '0467']],
  hexahedra: [CellType.hexahedron, ['01324576']],
  voxels: [CellType.voxel, ['01234567']],
  wedges: [CellType.wedge, ['013457', '032476']],
  pyramids: [CellType.pyramid, CUBE_FACES.map((face) => `${face}8`)],
  polyhedra: [CellType.polyhedron, []],
  'hexahedra and polyhedra': [CellType.hexahedron, ['01324576']],
  'hexahedra collapsed to wedges': [CellType.hexahedron, ['01334577', '03224766']],
  'quadratic hexahedra': [25, ['01324576888888888888']],
  triangles: [CellType.triangle, ['013', '023']],
  quads: [CellType.quad, ['0132']],
  pixels: [CellType.pixel, ['0123']],
  polygons: [CellType.polygon, ['0231']],
  'quadratic triangles': [22, ['013888', '032888']],
} satisfies Record<string, [number, string[]]>;
export type Filling = keyof typeof FILLINGS;

export const isFlat = (filling: Filling): boolean => /angles|quads|pixels|polygons/.test(filling);

export interface Part {
  points: Vec3[];
  cells: Cell[];
}

/** The unit cube or square in `size` cells a side, moved by `place`, without the cubes that `skip` picks. */
export function boxPart(
  filling: Filling,
  size: number,
  place: Place = (...point) => point,
  skip?: (...at: Vec3) => boolean,
): Part {
  const [type, pieces] = FILLINGS[filling];
  const layers = isFlat(filling) ? 0 : size;
  const row = size + 1;
  const points = Array.from({ length: row * row * (layers + 1) }, (_, id) =>
    place((id % row) / size, (Math.floor(id / row) % row) / size, Math.floor(id / row / row) / size),
  );
  const cells: Cell[] = [];
  for (let cube = 0; cube < size * size * (layers || 1); cube++) {
    const [i, j, k] = [cube % size, Math.floor(cube / size) % size, Math.floor(cube / size / size)];
    if (skip?.(i, j, k)) continue;
    const ids = [0, 1, 2, 3, 4, 5, 6, 7].map(
      (bits) => i + (bits & 1) + row * (j + ((bits >> 1) & 1) + row * (k + (bits >> 2))),
    );
    if (pieces[0]?.includes('8')) {
      const corners = ids.slice(0, layers ? 8 : 4).map((id) => points[id]);
      ids.push(
        points.push([0, 1, 2].map((axis) => corners.reduce((sum, at) => sum + at[axis], 0) / corners.length) as Vec3) -
          1,
      );
    }
    const named = (digits: string): number[] => [...digits].map((digit) => ids[Number(digit)]);
    const isPolyhedron = filling === 'polyhedra' || (filling === 'hexahedra and polyhedra' && (i + j + k) % 2 === 1);
    if (isPolyhedron) cells.push([CellType.polyhedron, CUBE_FACES.map(named)]);
    else cells.push(...pieces.map((digits): Cell => [type, named(digits)]));
  }
  return { points, cells };
}

/** Parts in one mesh, each with its own points. */
export function meshOfParts(...parts: Part[]): Mesh {
  let first = 0;
  const cells = parts.flatMap((part) => {
    const shift = first;
    first += part.points.length;
    return part.cells.map(
      ([type, ids]) => [type, ids.map((id) => (Array.isArray(id) ? id.map((one) => one + shift) : id + shift))] as Cell,
    );
  });
  return meshFrom(
    parts.flatMap(({ points }) => points),
    cells,
  );
}

/** Bends every inner face, and leaves the sides of the unit cube in their planes. */
export const bend: Place = (x, y, z) => [
  x + 0.08 * Math.sin(Math.PI * x) * Math.sin(5 * y + 3 * z),
  y + 0.08 * Math.sin(Math.PI * y) * Math.cos(4 * x - 5 * z),
  z + 0.08 * Math.sin(Math.PI * z) * Math.sin(6 * x * y + 1),
];

export const linear: Place = (x, y, z) => [1 + 2 * x - y + z, x + 3 * y - 2 * z, 0.5 - x + y + 4 * z];

export function fieldOn(grid: Grid, flow: Place): VectorField {
  const point = new Float64Array(3);
  const vectors = Array.from({ length: grid.pointCount }, (_, id) => {
    grid.pointAt(id, point);
    return flow(point[0], point[1], point[2]);
  });
  return new VectorField(grid, Float64Array.from(vectors.flat()));
}

/** Whether a locator gets from one point, which must be inside, straight to another. */
export function passes(grid: Grid, from: Vec3, to: Vec3): boolean {
  const locator = grid.createLocator();
  if (!locator.find(...from)) throw new Error(`${from} is outside`);
  return locator.follow(...to);
}
