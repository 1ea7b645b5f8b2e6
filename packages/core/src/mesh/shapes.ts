/** VTK's numbers for the linear cells. */
export const CellType = {
  empty: 0,
  vertex: 1,
  line: 3,
  polyLine: 4,
  triangle: 5,
  triangleStrip: 6,
  polygon: 7,
  pixel: 8,
  quad: 9,
  tetrahedron: 10,
  voxel: 11,
  hexahedron: 12,
  wedge: 13,
  pyramid: 14,
  polyhedron: 42,
} as const;

const QUADRATIC_POLYGON = 36;

/** How a cell is the image of a reference cell with parameters r, s, t. */
export interface Mapping {
  /** The cell's corner at each corner of the unit square or cube, r varying fastest. */
  slots: Int32Array;
  /** How many parameters, from r on, add up to at most 1: 0 in a box, 2 in a triangle or wedge, 3 in a tetrahedron. */
  simplex: 0 | 2 | 3;
  /** k, kr, ks, kt for each face: inside, k + kr·r + ks·s + kt·t ≥ 0. A pyramid has one more, for its apex. */
  limits: Float64Array;
}

/** A cell with a fixed number of corners. */
export interface Shape {
  dimension: 2 | 3;
  corners: number;
  /** The corners round each face; in 2D, the ends of each edge. */
  faces: readonly (readonly number[])[];
  /** Absent for a cell that is treated as a polyhedron. */
  mapping: Mapping | undefined;
}

const [R0, R1, S0, S1, T0, T1, RS, RST] = [
  [0, 1, 0, 0],
  [1, -1, 0, 0],
  [0, 0, 1, 0],
  [1, 0, -1, 0],
  [0, 0, 0, 1],
  [1, 0, 0, -1],
  [1, -1, -1, 0],
  [1, -1, -1, -1],
];

/** `slots` and `faces` are strings of corner digits. */
function mapped(slots: string, faces: string, simplex: Mapping['simplex'], limits: number[][]): Shape {
  const digits = (text: string): number[] => [...text].map(Number);
  return {
    dimension: slots.length === 4 ? 2 : 3,
    corners: new Set(slots).size,
    faces: faces.split(' ').map(digits),
    mapping: { slots: Int32Array.from(digits(slots)), simplex, limits: Float64Array.from(limits.flat()) },
  };
}

function prism(sides: number): Shape {
  const ring = Array.from({ length: sides }, (_, i) => i);
  const walls = ring.map((i) => [i, (i + 1) % sides, sides + ((i + 1) % sides), sides + i]);
  const faces = [ring.toReversed(), ring.map((i) => sides + i), ...walls];
  return { dimension: 3, corners: 2 * sides, faces, mapping: undefined };
}

const BOX = [R0, R1, S0, S1, T0, T1];

/** Each shape with the VTK types that have its corners: linear, quadratic, Lagrange and Bézier. */
const FAMILIES: [Shape, number[]][] = [
  [mapped('0122', '20 01 12', 2, [R0, S0, RS]), [5, 22, 34, 69, 76]],
  [mapped('0123', '20 13 01 32', 0, BOX.slice(0, 4)), [8]],
  [mapped('0132', '30 12 01 23', 0, BOX.slice(0, 4)), [9, 23, 28, 30, 70, 77]],
  [mapped('01223333', '032 013 021 123', 3, [R0, S0, T0, RST]), [10, 24, 71, 78]],
  [mapped('01234567', '0462 1375 0154 2673 0231 4576', 0, BOX), [11]],
  [mapped('01324576', '0473 1265 0154 3762 0321 4567', 0, BOX), [12, 25, 29, 33, 72, 79]],
  [mapped('01223455', '0352 0143 1254 021 345', 2, [R0, S0, RS, T0, T1]), [13, 26, 31, 32, 73, 80]],
  [mapped('01324444', '043 124 014 342 0321', 0, BOX), [14, 27, 37, 74, 81]],
  [prism(5), [15]],
  [prism(6), [16]],
];

/** By VTK type. Polygons and polyhedra have no fixed shape. */
export const SHAPES: readonly (Shape | undefined)[] = Array.from(
  { length: 256 },
  (_, type) => FAMILIES.find(([, types]) => types.includes(type))?.[0],
);

const DIMENSIONS = Int8Array.from(SHAPES, (shape, type) => {
  if (shape) return shape.dimension;
  if (type === CellType.polyhedron) return 3;
  if (type === CellType.polygon || type === QUADRATIC_POLYGON) return 2;
  return [3, 4, 21, 35, 68, 75].includes(type) ? 1 : type <= 2 ? 0 : -1;
});

/** The dimension of a VTK cell type, or −1 if it is not read. Triangle strips must be split first. */
export function dimensionOf(type: number): number {
  return DIMENSIONS[type];
}

/** How many of a cell's `size` points, from the first on, are its corners. */
export function cornerCountOf(type: number, size: number): number {
  return SHAPES[type]?.corners ?? (type === QUADRATIC_POLYGON ? size >> 1 : size);
}
