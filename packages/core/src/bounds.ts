export type Vec3 = [number, number, number];
export type Axis = 0 | 1 | 2;
export type FloatArray = Float32Array | Float64Array;

/** An axis-aligned box, by its lowest and highest corner. */
export interface Bounds {
  min: Vec3;
  max: Vec3;
}

/** Builds a triple from one function of the axis. */
export function perAxis(value: (axis: Axis) => number): Vec3 {
  return [value(0), value(1), value(2)];
}

export function extentOf({ min, max }: Bounds): Vec3 {
  return perAxis((axis) => max[axis] - min[axis]);
}

export function centerOf({ min, max }: Bounds): Vec3 {
  return perAxis((axis) => (min[axis] + max[axis]) / 2);
}

export function diagonalOf(bounds: Bounds): number {
  return Math.hypot(...extentOf(bounds));
}

/** The box round x, y, z triples. No points give a box of no size at the origin. */
export function boundsOf(positions: ArrayLike<number>): Bounds {
  if (positions.length === 0) return { min: [0, 0, 0], max: [0, 0, 0] };
  const min: Vec3 = [Infinity, Infinity, Infinity];
  const max: Vec3 = [-Infinity, -Infinity, -Infinity];
  for (let i = 0; i < positions.length; i += 3) {
    for (let axis = 0; axis < 3; axis++) {
      const value = positions[i + axis];
      if (value < min[axis]) min[axis] = value;
      if (value > max[axis]) max[axis] = value;
    }
  }
  return { min, max };
}

/** The axes that span a domain: all three, or the two beside its flat axis. */
export function spanningAxes(flatAxis: Axis | null): Axis[] {
  return ([0, 1, 2] as const).filter((axis) => axis !== flatAxis);
}
