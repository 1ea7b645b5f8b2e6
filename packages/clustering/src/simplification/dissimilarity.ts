import { InputError } from '@flowatlas/core';
import { SIZE, SPEED, STRIDE, VECTOR } from './cells.ts';

export interface ShapeOptions {
  /** From 0, clusters of like vectors whatever their size, to 1, clusters of like size (A in Telea and van Wijk). */
  positionWeight?: number;
  /** From 0, clusters that lie across the flow, to 1, clusters that lie along it (B). */
  elongation?: number;
  /**
   * From 0 to 1: the power of the clusters' size by which a merge's cost is multiplied. With 0, as in the paper,
   * single noisy cells keep their own arrows to the end.
   */
  sizeWeight?: number;
}

export const DEFAULT_SHAPE: Readonly<Required<ShapeOptions>> = {
  positionWeight: 0.5,
  elongation: 0.6,
  sizeWeight: 0.5,
};

/** At 0 and 1 the ellipse of equation 5 has no width, so B stays this far inside. */
const THINNEST = 0.02;
/** Even at A = 0 position breaks ties, which uniform flow is full of. */
const LEAST_POSITION_WEIGHT = 1e-6;
/** Equation 3 divides by the speed; it divides by no less than this share of the mean speed. */
const SLOWEST = 0.1;
/** Positions are measured in this share of the side of a square or cube as large as the domain. */
const POSITION_UNIT = 0.5;
/** Costs that agree to this share count as tied. */
const TIE = 1e-6;

/** The cost of merging two clusters (equations 3 to 6), made symmetric. */
export class Dissimilarity {
  private readonly clusters: Float64Array;
  private readonly vectorWeight: number;
  /** A over the squared half-axes along the vector and across it, and over a radius for a zero vector. */
  private readonly along: number;
  private readonly across: number;
  private readonly around: number;
  private readonly slowest: number;
  private readonly sizeWeight: number;
  private readonly totalSize: number;
  private readonly salt: number;

  constructor(clusters: Float64Array, dimension: number, options: ShapeOptions, seed: number) {
    const share = (key: keyof ShapeOptions, name: string): number => {
      const value = options[key] ?? DEFAULT_SHAPE[key];
      if (value >= 0 && value <= 1) return value;
      throw new InputError(`the ${name} is ${value}. Give a number from 0 to 1.`);
    };
    const a = Math.max(LEAST_POSITION_WEIGHT, share('positionWeight', 'position weight (A)'));
    const b = Math.min(1 - THINNEST, Math.max(THINNEST, share('elongation', 'elongation (B)')));
    let size = 0;
    let flow = 0;
    for (let at = 0; at < clusters.length; at += STRIDE) {
      size += clusters[at + SIZE];
      if (clusters[at + SIZE] > 0) flow += clusters[at + SIZE] * clusters[at + SPEED];
    }
    const unit = POSITION_UNIT * size ** (1 / dimension);
    this.clusters = clusters;
    this.vectorWeight = 1 - a;
    this.along = a / (b * unit) ** 2;
    this.across = a / ((1 - b) * unit) ** 2;
    this.around = a / (unit / 2) ** 2;
    this.slowest = (SLOWEST * flow) / size || 1;
    this.sizeWeight = share('sizeWeight', 'size weight');
    this.totalSize = size;
    this.salt = Math.imul(seed, 0x9e3779b9);
  }

  between(first: number, second: number): number {
    const { clusters, sizeWeight } = this;
    const a = STRIDE * first;
    const b = STRIDE * second;
    let cost = this.seenFrom(a, b) + this.seenFrom(b, a);
    if (sizeWeight > 0) {
      const size =
        (clusters[a + SIZE] / this.totalSize) * (clusters[b + SIZE] / (clusters[a + SIZE] + clusters[b + SIZE]));
      cost *= sizeWeight === 0.5 ? Math.sqrt(size) : size ** sizeWeight;
    }
    // A seeded hash of the pair orders ties at random; in the order of the cells they would leave a regular pattern.
    let bits = Math.imul(Math.min(first, second) ^ this.salt, 0x21f0aaad);
    bits = Math.imul((bits ^ (bits >>> 15)) + Math.max(first, second), 0x735a2d97);
    bits = Math.imul(bits ^ (bits >>> 15), 0x21f0aaad);
    return cost * (1 + (TIE / 2 ** 31) * bits);
  }

  /** Equation 6 with the ellipses set on cluster `a`. The −1 of equation 5 is left out, so costs start at 0. */
  private seenFrom(a: number, b: number): number {
    const { clusters } = this;
    let offset2 = 0;
    let offsetAlong = 0;
    let change2 = 0;
    let changeAlong = 0;
    for (let axis = 0; axis < 3; axis++) {
      const own = clusters[a + VECTOR + axis];
      const offset = clusters[b + axis] - clusters[a + axis];
      const change = clusters[b + VECTOR + axis] - own;
      offset2 += offset * offset;
      offsetAlong += offset * own;
      change2 += change * change;
      changeAlong += change * own;
    }
    const speed = clusters[a + SPEED];
    if (speed === 0) return this.around * offset2 + (this.vectorWeight * Math.sqrt(change2)) / this.slowest;
    offsetAlong /= speed;
    changeAlong /= speed;
    // Equation 3 with α = 2l and β = γ = l.
    const turn = (Math.sqrt(12 * change2 - 8 * changeAlong * changeAlong) - changeAlong) / 3;
    const along2 = offsetAlong * offsetAlong;
    const position = this.along * along2 + this.across * (offset2 - along2);
    return position + (this.vectorWeight * turn) / Math.max(speed, this.slowest);
  }
}
