/** Eigenvalues from the largest to the most negative, each with its unit vector. */
export interface Eigenpairs {
  values: Float64Array;
  vectors: Float64Array[];
}

/** Two or three sweeps an eigenvalue are usual; the cap ends the work on a matrix that is not finite. */
const MAX_SWEEPS = 60;

/** All eigenpairs of a small symmetric matrix, given row by row. The time grows with the cube of `size`. */
export function symmetricEigen(matrix: ArrayLike<number>, size: number): Eigenpairs {
  const work = Float64Array.from(matrix);
  // Scaling keeps squares from overflowing or vanishing.
  const scale = work.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0) || 1;
  for (let i = 0; i < work.length; i++) work[i] /= scale;
  const basis = Array.from({ length: size }, (_, row) => {
    const vector = new Float64Array(size);
    vector[row] = 1;
    return vector;
  });
  tridiagonalise(work, basis);
  const diagonal = Float64Array.from(basis, (_, i) => work[i * size + i]);
  const beside = Float64Array.from(basis, (_, i) => (i + 1 < size ? work[i * size + i + 1] : 0));
  diagonalise(diagonal, beside, basis);
  const order = basis.map((_, i) => i).sort((a, b) => diagonal[b] - diagonal[a]);
  return { values: Float64Array.from(order, (i) => diagonal[i] * scale), vectors: order.map((i) => basis[i]) };
}

/** Clears each row beyond the entry next to the diagonal by a Householder reflection, and reflects `basis` alike. */
function tridiagonalise(work: Float64Array, basis: Float64Array[]): void {
  const size = basis.length;
  const normal = new Float64Array(size);
  const image = new Float64Array(size);
  for (let row = 0; row + 2 < size; row++) {
    const first = row + 1;
    let tail = 0;
    for (let j = first + 1; j < size; j++) tail += work[row * size + j] ** 2;
    if (tail < 1e-200) continue;
    const head = work[row * size + first];
    const target = (head > 0 ? -1 : 1) * Math.sqrt(head * head + tail);
    // With a normal of length √2 the reflection is I − n nᵀ.
    const stretch = Math.sqrt(2 / ((head - target) ** 2 + tail));
    for (let j = first; j < size; j++) normal[j] = stretch * (j === first ? head - target : work[row * size + j]);
    work[row * size + first] = target;

    let overlap = 0;
    for (let i = first; i < size; i++) {
      let sum = 0;
      for (let j = first; j < size; j++) sum += work[i * size + j] * normal[j];
      image[i] = sum;
      overlap += sum * normal[i];
    }
    for (let i = first; i < size; i++) image[i] -= (overlap / 2) * normal[i];
    for (let i = first; i < size; i++) {
      for (let j = first; j < size; j++) work[i * size + j] -= normal[i] * image[j] + image[i] * normal[j];
    }

    image.fill(0);
    for (let i = first; i < size; i++) for (let j = 0; j < size; j++) image[j] += normal[i] * basis[i][j];
    for (let i = first; i < size; i++) for (let j = 0; j < size; j++) basis[i][j] -= normal[i] * image[j];
  }
}

/** Implicit QR steps with Wilkinson's shift, until nothing is left beside the diagonal. */
function diagonalise(diagonal: Float64Array, beside: Float64Array, basis: Float64Array[]): void {
  const isNegligible = (i: number): boolean =>
    Math.abs(beside[i]) <= Number.EPSILON * (Math.abs(diagonal[i]) + Math.abs(diagonal[i + 1]) + 1e-3);
  for (let last = diagonal.length - 1; last > 0; last--) {
    for (let sweep = 0; sweep < MAX_SWEEPS && !isNegligible(last - 1); sweep++) {
      let first = last - 1;
      while (first > 0 && !isNegligible(first - 1)) first--;
      const half = (diagonal[last - 1] - diagonal[last]) / 2;
      const coupling = beside[last - 1] ** 2;
      const shift = diagonal[last] - coupling / (half + (half < 0 ? -1 : 1) * Math.sqrt(half * half + coupling));
      let along = diagonal[first] - shift;
      let bulge = beside[first];
      for (let i = first; i < last; i++) {
        const length = Math.sqrt(along * along + bulge * bulge);
        const cos = length > 0 ? along / length : 1;
        const sin = length > 0 ? bulge / length : 0;
        if (i > first) beside[i - 1] = length;
        const difference = diagonal[i + 1] - diagonal[i];
        const moved = sin * (sin * difference + 2 * cos * beside[i]);
        along = beside[i] = cos * sin * difference + (cos * cos - sin * sin) * beside[i];
        diagonal[i] += moved;
        diagonal[i + 1] -= moved;
        if (i + 1 < last) {
          bulge = sin * beside[i + 1];
          beside[i + 1] *= cos;
        }
        rotate(basis[i], basis[i + 1], cos, sin);
      }
    }
  }
}

function rotate(a: Float64Array, b: Float64Array, cos: number, sin: number): void {
  for (let j = 0; j < a.length; j++) {
    const value = a[j];
    a[j] = cos * value + sin * b[j];
    b[j] = cos * b[j] - sin * value;
  }
}
