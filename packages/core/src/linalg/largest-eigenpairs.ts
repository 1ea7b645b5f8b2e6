import { createRandom } from '../random.ts';
import type { TaskOptions } from '../task.ts';
import { type Eigenpairs, symmetricEigen } from './symmetric-eigen.ts';
import { accumulate, dot, extendBasis, project, randomVector } from './vectors.ts';

/** A symmetric matrix, known only by what it does to vectors. */
export interface SymmetricOperator {
  size: number;
  /** The matrix times each vector, in new arrays. */
  multiply(vectors: readonly Float64Array[]): Float64Array[] | Promise<Float64Array[]>;
  /**
   * Bounds on all eigenvalues. Give them for a sparse matrix: the solver then uses many cheap products and little
   * orthogonalising. Without them it uses as few products as it can.
   */
  range?: readonly [number, number];
}

export interface EigenOptions extends Pick<TaskOptions, 'signal'> {
  /** The residual allowed, as a share of its eigenvalue. An eigenvalue's own error is about its square. Default 1e-3. */
  tolerance?: number;
  /** Seeds the starting vectors. Default 1. */
  seed?: number;
}

/** Vectors beyond those asked for. They keep the last wanted pair from converging slowly. */
const SPARE = 4;
/** The Krylov basis starts again from its best two blocks when it holds this many. */
const MAX_BLOCKS = 7;
const MAX_ROUNDS = 60;
/** Single-precision products leave residuals of this share of the matrix's norm. */
const NOISE = 1e-6;
/** Limits on a Chebyshev filter: its degree, and the logarithm of how far it may lift one vector over another. */
const MAX_DEGREE = 20;
const MAX_GAIN = 12;

/**
 * The `count` algebraically largest eigenpairs. A whole block of vectors is iterated, so a repeated eigenvalue is found
 * as often as it occurs.
 */
export async function largestEigenpairs(
  operator: SymmetricOperator,
  count: number,
  { tolerance = 1e-3, seed = 1, signal }: EigenOptions = {},
): Promise<Eigenpairs> {
  const { size, range } = operator;
  const wanted = Math.min(count, size);
  const width = Math.min(size, wanted + Math.max(SPARE, range ? Math.ceil(wanted / 2) : 0));
  const random = createRandom(seed);
  const space = new SearchSpace(operator);
  let fresh: Float64Array[] = [];
  for (let round = 1; ; round++) {
    signal?.throwIfAborted();
    await space.add(fresh);
    while (space.basis.length < width) {
      await space.add(Array.from({ length: width - space.basis.length }, () => randomVector(size, random)));
    }
    const ritz = space.solve();
    const vectors = space.combine(space.basis, ritz.vectors.slice(0, width));
    const images = space.combine(space.images, ritz.vectors.slice(0, width));
    const residuals = images.map((image, i) => accumulate(image.slice(), [vectors[i]], [ritz.values[i]], -1));
    const norm = Math.max(ritz.values[0], -ritz.values[ritz.values.length - 1]);
    // Each residual over what is allowed of it.
    const excesses = residuals.map(
      (residual, i) => Math.sqrt(dot(residual, residual)) / (tolerance * Math.abs(ritz.values[i]) + NOISE * norm || 1),
    );
    const excess = Math.max(...excesses.slice(0, wanted));
    if (excess <= 1 || space.basis.length === size || round === MAX_ROUNDS) {
      return { values: ritz.values.slice(0, wanted), vectors: vectors.slice(0, wanted) };
    }
    if (range) {
      fresh = await filter(operator, vectors, images, planFilter(range, ritz.values, wanted, excess));
      space.restart(ritz, 0);
    } else {
      // The residuals span the next block of the Krylov space.
      fresh = residuals.filter((_, i) => excesses[i] > 1);
      if (space.basis.length >= MAX_BLOCKS * width) space.restart(ritz, 2 * width);
    }
  }
}

/** An orthonormal basis, the matrix times each of its vectors, and the matrix as seen within it. */
class SearchSpace {
  basis: Float64Array[] = [];
  images: Float64Array[] = [];
  /** The lower triangle of the projected matrix. */
  private rows: Float64Array[] = [];
  private readonly operator: SymmetricOperator;

  constructor(operator: SymmetricOperator) {
    this.operator = operator;
  }

  async add(vectors: Float64Array[]): Promise<void> {
    const added = vectors.filter((vector) => extendBasis(this.basis, vector));
    if (added.length === 0) return;
    for (const image of await this.operator.multiply(added)) {
      if (!Number.isFinite(dot(image, image))) throw new RangeError('The matrix has entries that are not finite.');
      this.images.push(image);
      this.rows.push(project(image, this.basis.slice(0, this.images.length)));
    }
  }

  solve(): Eigenpairs {
    const size = this.rows.length;
    const matrix = new Float64Array(size * size);
    this.rows.forEach((row, i) => row.forEach((value, j) => (matrix[i * size + j] = matrix[j * size + i] = value)));
    return symmetricEigen(matrix, size);
  }

  combine(vectors: Float64Array[], weights: Float64Array[]): Float64Array[] {
    return weights.map((one) => accumulate(new Float64Array(this.operator.size), vectors, one));
  }

  restart(ritz: Eigenpairs, kept: number): void {
    const weights = ritz.vectors.slice(0, kept);
    this.basis = this.combine(this.basis, weights);
    this.images = this.combine(this.images, weights);
    this.rows = weights.map((_, i) => new Float64Array(i + 1).fill(ritz.values[i], i));
  }
}

/** A Chebyshev polynomial, which stays within ±1 from `centre − radius` to `centre + radius` and soars above that. */
interface Filter {
  centre: number;
  radius: number;
  degree: number;
}

/** A filter that damps what lies below the present estimates, for long enough to bring the last wanted one in. */
function planFilter(
  [lowest, highest]: readonly [number, number],
  estimates: Float64Array,
  wanted: number,
  excess: number,
): Filter {
  const span = highest - lowest;
  const radius = Math.min(0.998 * span, Math.max(0.01 * span, estimates[estimates.length - 1] - lowest)) / 2;
  const centre = lowest + radius;
  const growthAt = (value: number): number => Math.acosh(Math.max(1, (value - centre) / radius));
  const needed = Math.log(4 * excess) / growthAt(estimates[wanted - 1]);
  return { centre, radius, degree: Math.ceil(Math.min(MAX_DEGREE, MAX_GAIN / growthAt(highest), needed)) };
}

async function filter(
  operator: SymmetricOperator,
  vectors: Float64Array[],
  images: Float64Array[],
  plan: Filter,
): Promise<Float64Array[]> {
  let previous = vectors;
  let current = vectors;
  for (let order = 1; order <= plan.degree; order++) {
    const next = order === 1 ? images : await operator.multiply(current);
    next.forEach((image, i) => recur(image, current[i], previous[i], plan, order));
    [previous, current] = [current, next];
  }
  return current;
}

/** Turns the matrix times `current` into the next term of the three-term recurrence, in place. */
function recur(
  image: Float64Array,
  current: Float64Array,
  previous: Float64Array,
  { centre, radius }: Filter,
  order: number,
): void {
  const gain = (order === 1 ? 1 : 2) / radius;
  const memory = order === 1 ? 0 : 1;
  for (let i = 0; i < image.length; i++) image[i] = gain * (image[i] - centre * current[i]) - memory * previous[i];
}
