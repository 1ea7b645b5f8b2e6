import type { VoxelField } from '@flowatlas/core';

/** The shape of the streamline through each voxel, per unit length. NaN where the field is masked or still. */
export interface CurveFields {
  /** Never negative. Infinite at a voxel that is exactly a critical point. */
  curvature: Float32Array;
  /** Positive for a right-handed helix, and 0 where the line is straight. Absent in 2D. */
  torsion?: Float32Array;
}

/** Curvature and torsion of a field's streamlines, from its derivatives and without tracing (Weinkauf and Theisel). */
export function curveFields(voxels: VoxelField): CurveFields {
  const { dims, vectors, valid } = voxels;
  const unit = Math.min(...voxels.spacing);
  const derivative = new FlowDerivative(voxels, unit);
  const bend = new Float64Array(3);
  const curvature = new Float32Array(valid.length).fill(NaN);
  const bends = dims.includes(1) ? undefined : new Float32Array(vectors.length);
  derivative.forEachVoxel((voxel, at) => {
    const u = vectors[at];
    const v = vectors[at + 1];
    const w = vectors[at + 2];
    const speed = Math.sqrt(u * u + v * v + w * w);
    if (speed === 0) {
      if (derivative.isLoneZero(voxel)) curvature[voxel] = Infinity;
      return;
    }
    derivative.along(vectors, voxel, bend);
    const x = v * bend[2] - w * bend[1];
    const y = w * bend[0] - u * bend[2];
    const z = u * bend[1] - v * bend[0];
    curvature[voxel] = Math.sqrt(x * x + y * y + z * z) / (speed * speed * speed * derivative.scale * unit);
    if (bends) for (let axis = 0; axis < 3; axis++) bends[at + axis] = bend[axis];
  });
  if (!bends) return { curvature };

  const torsion = new Float32Array(valid.length).fill(NaN);
  const twist = new Float64Array(3);
  derivative.forEachVoxel((voxel, at) => {
    if (Number.isNaN(curvature[voxel])) return;
    const x = vectors[at + 1] * bends[at + 2] - vectors[at + 2] * bends[at + 1];
    const y = vectors[at + 2] * bends[at] - vectors[at] * bends[at + 2];
    const z = vectors[at] * bends[at + 1] - vectors[at + 1] * bends[at];
    const square = x * x + y * y + z * z;
    derivative.along(bends, voxel, twist);
    torsion[voxel] = square > 0 ? (x * twist[0] + y * twist[1] + z * twist[2]) / (square * derivative.scale * unit) : 0;
  });
  return { curvature, torsion };
}

/** Takes (v·∇)f by central differences, which are one-sided beside an edge or a mask. */
class FlowDerivative {
  /** Time runs in voxels at top speed, which keeps derivatives within single precision in any units. */
  readonly scale: number;
  private readonly voxels: VoxelField;
  private readonly strides: Int32Array;
  private readonly rates: Float64Array;
  private readonly index = new Int32Array(3);

  constructor(voxels: VoxelField, unit: number) {
    const { dims, spacing, vectors } = voxels;
    let top = 0;
    for (let i = 0; i < vectors.length; i++) {
      const size = Math.abs(vectors[i]);
      if (size > top && size < Infinity) top = size;
    }
    this.voxels = voxels;
    this.strides = Int32Array.of(1, dims[0], dims[0] * dims[1]);
    this.rates = Float64Array.from(spacing, (edge) => unit / (edge * (top || 1)));
    this.scale = 1 / (top || 1);
  }

  forEachVoxel(visit: (voxel: number, firstComponent: number) => void): void {
    const { index } = this;
    const { dims, valid } = this.voxels;
    let voxel = 0;
    for (index[2] = 0; index[2] < dims[2]; index[2]++) {
      for (index[1] = 0; index[1] < dims[1]; index[1]++) {
        for (index[0] = 0; index[0] < dims[0]; index[0]++, voxel++) if (valid[voxel]) visit(voxel, 3 * voxel);
      }
    }
  }

  along(values: Float32Array, voxel: number, out: Float64Array): void {
    let x = 0;
    let y = 0;
    let z = 0;
    for (let axis = 0; axis < 3; axis++) {
      const low = 3 * this.neighbour(voxel, axis, -1);
      const high = 3 * this.neighbour(voxel, axis, 1);
      const isCentral = low !== 3 * voxel && high !== 3 * voxel;
      const weight = this.voxels.vectors[3 * voxel + axis] * this.rates[axis] * (isCentral ? 0.5 : 1);
      x += weight * (values[high] - values[low]);
      y += weight * (values[high + 1] - values[low + 1]);
      z += weight * (values[high + 2] - values[low + 2]);
    }
    out[0] = x;
    out[1] = y;
    out[2] = z;
  }

  /** Whether a still voxel has moving fluid all round, unlike one on a wall. */
  isLoneZero(voxel: number): boolean {
    const { vectors, dims } = this.voxels;
    for (let side = 0; side < 6; side++) {
      const at = 3 * this.neighbour(voxel, side >> 1, side & 1 ? 1 : -1);
      if (dims[side >> 1] > 1 && vectors[at] === 0 && vectors[at + 1] === 0 && vectors[at + 2] === 0) return false;
    }
    return true;
  }

  /** The next voxel along an axis, or this one if there is none. */
  private neighbour(voxel: number, axis: number, step: number): number {
    const index = this.index[axis] + step;
    const other = voxel + step * this.strides[axis];
    return index >= 0 && index < this.voxels.dims[axis] && this.voxels.valid[other] ? other : voxel;
  }
}
