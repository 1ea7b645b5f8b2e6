/** A 3×3 matrix, row by row. A 2D Jacobian fills the top left 2×2 and has zeros elsewhere. */
export type Matrix = Float64Array;

/** A real and an imaginary part. */
export type Complex = [number, number];

export function determinantOf(m: Matrix, size: number): number {
  if (size === 2) return m[0] * m[4] - m[1] * m[3];
  return m[0] * (m[4] * m[8] - m[5] * m[7]) - m[1] * (m[3] * m[8] - m[5] * m[6]) + m[2] * (m[3] * m[7] - m[4] * m[6]);
}

/** The sum of the principal 2×2 minors. */
export function minorSumOf(m: Matrix): number {
  return m[0] * m[4] - m[1] * m[3] + m[0] * m[8] - m[2] * m[6] + m[4] * m[8] - m[5] * m[7];
}

/** The eigenvalues, by falling real part. */
export function eigenvaluesOf(m: Matrix, size: number): Complex[] {
  const trace = m[0] + m[4] + m[8];
  const minors = minorSumOf(m);
  const real = size === 2 ? 0 : realRootOf(trace, minors, determinantOf(m, 3));
  const half = (trace - real) / 2;
  const square = half * half - (minors - real * (trace - real));
  const root = Math.sqrt(Math.abs(square));
  const values = [1, -1].map((sign): Complex => (square < 0 ? [half, sign * root] : [half + sign * root, 0]));
  if (size === 3) values.push([real, 0]);
  return values.sort((a, b) => b[0] - a[0]);
}

/** A real root of λ³ − trace λ² + minors λ − determinant: the one farthest from the other two. */
export function realRootOf(trace: number, minors: number, determinant: number): number {
  const shift = trace / 3;
  const p = (trace * shift - minors) / 3;
  const q = (determinant + shift * (2 * shift * shift - minors)) / 2;
  const discriminant = q * q - p * p * p;
  const sign = q < 0 ? -1 : 1;
  if (discriminant < 0)
    return shift + 2 * sign * Math.sqrt(p) * Math.cos(Math.acos(Math.min(1, Math.abs(q) / p ** 1.5)) / 3);
  const part = sign * Math.cbrt(Math.abs(q) + Math.sqrt(discriminant));
  return shift + (part === 0 ? 0 : part + p / part);
}

/** Solves a symmetric positive definite system by elimination. `m` and `b` are overwritten, and `b` is the solution. */
function solveInPlace(m: Matrix, b: Float64Array, size: number): void {
  for (let pivot = 0; pivot < size; pivot++) {
    for (let row = 0; row < size; row++) {
      if (row === pivot) continue;
      const factor = m[3 * row + pivot] / m[4 * pivot];
      for (let column = pivot; column < size; column++) m[3 * row + column] -= factor * m[3 * pivot + column];
      b[row] -= factor * b[pivot];
    }
  }
  for (let row = 0; row < size; row++) b[row] /= m[4 * row];
}

const normal = new Float64Array(9);

/** Writes the shortest step that brings `jacobian × step` nearest to `goal`, also where the Jacobian is singular. */
export function leastSquaresStep(jacobian: Matrix, goal: Float64Array, size: number, step: Float64Array): void {
  let largest = 0;
  for (let i = 0; i < size; i++) {
    step[i] = jacobian[i] * goal[0] + jacobian[3 + i] * goal[1] + jacobian[6 + i] * goal[2];
    for (let j = 0; j < size; j++) {
      normal[3 * i + j] =
        jacobian[i] * jacobian[j] + jacobian[3 + i] * jacobian[3 + j] + jacobian[6 + i] * jacobian[6 + j];
    }
    largest = Math.max(largest, normal[4 * i]);
  }
  for (let i = 0; i < size; i++) normal[4 * i] += 1e-13 * largest;
  solveInPlace(normal, step, size);
}

/** Fits the matrix that best turns offsets into changes of the vector. */
export class LinearFit {
  private readonly size: number;
  private readonly offsets = new Float64Array(9);
  private readonly changes = new Float64Array(9);

  constructor(size: number) {
    this.size = size;
  }

  add(offset: Float64Array, change: Float64Array): void {
    for (let i = 0; i < this.size; i++) {
      for (let j = 0; j < this.size; j++) {
        this.offsets[3 * i + j] += offset[i] * offset[j];
        this.changes[3 * i + j] += change[i] * offset[j];
      }
    }
  }

  /** Writes the matrix, and starts a new fit. False if the offsets do not span the space. */
  solve(out: Matrix): boolean {
    out.set(this.changes);
    for (let row = 0; row < this.size; row++) {
      normal.set(this.offsets);
      solveInPlace(normal, out.subarray(3 * row), this.size);
    }
    this.offsets.fill(0);
    this.changes.fill(0);
    return out.every(Number.isFinite);
  }
}
