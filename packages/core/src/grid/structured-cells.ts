/** The cells of any grid whose points are numbered i + ni·(j + nj·k). A direction with one point is flat. */
export class StructuredCells {
  readonly dims: readonly [number, number, number];
  readonly pointCount: number;
  readonly cellCount: number;
  /** Cells along each direction; 1 along a flat one. */
  readonly cellDims: readonly [number, number, number];
  /** From a cell's first point to each of its 4 or 8 corners, the first direction varying fastest. */
  readonly cornerOffsets: readonly number[];
  /** Non-zero for a cell that is not part of the domain. */
  readonly masked: Uint8Array | undefined;

  constructor(dims: readonly [number, number, number], masked?: Uint8Array) {
    const [ni, nj, nk] = dims;
    this.dims = dims;
    this.masked = masked;
    this.pointCount = ni * nj * nk;
    this.cellDims = [Math.max(1, ni - 1), Math.max(1, nj - 1), Math.max(1, nk - 1)];
    this.cellCount = this.cellDims[0] * this.cellDims[1] * this.cellDims[2];
    this.cornerOffsets = [1, ni, ni * nj].reduce(
      (offsets, stride, axis) => (dims[axis] > 1 ? [...offsets, ...offsets.map((at) => at + stride)] : offsets),
      [0],
    );
  }

  cornersOf(cell: number, out: number[]): number {
    if (this.masked?.[cell]) return 0;
    const row = (cell / this.cellDims[0]) | 0;
    const slice = (row / this.cellDims[1]) | 0;
    const first = cell - row * this.cellDims[0] + this.dims[0] * (row + slice * (this.dims[1] - this.cellDims[1]));
    const offsets = this.cornerOffsets;
    for (let corner = 0; corner < offsets.length; corner++) out[corner] = first + offsets[corner];
    return offsets.length;
  }

  neighboursOf(cell: number, out: number[]): number {
    let count = 0;
    for (let axis = 0, stride = 1; axis < 3; stride *= this.cellDims[axis++]) {
      const index = this.indexOf(cell, axis);
      if (index > 0 && !this.masked?.[cell - stride]) out[count++] = cell - stride;
      if (index < this.cellDims[axis] - 1 && !this.masked?.[cell + stride]) out[count++] = cell + stride;
    }
    return count;
  }

  /** A cell's i, j or k. */
  indexOf(cell: number, axis: number): number {
    const { cellDims } = this;
    const stride = axis === 0 ? 1 : axis === 1 ? cellDims[0] : cellDims[0] * cellDims[1];
    return Math.floor(cell / stride) % cellDims[axis];
  }
}
