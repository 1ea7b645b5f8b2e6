import type { Shape } from './shapes.ts';

/** A pull between two shapes, by their places in the list. */
export interface Spring {
  a: number;
  b: number;
  strength: number;
}

export interface ForceOptions {
  /** The width over the height that the drawing tends to. */
  aspect: number;
  /** Whether x stays as it is. */
  holdX: boolean;
}

/** Keeps separate parts of the graph in view of each other. */
const GRAVITY = 0.9;
const MOST_ROUNDS = 300;
const FEWEST_ROUNDS = 12;
/** Pairs visited over all rounds, which bounds the time for large graphs. */
const PAIR_BUDGET = 2e7;

/** Moves shapes by Fruchterman and Reingold's forces, with an ideal distance of 1, from where they are. */
export function fruchtermanReingold(
  shapes: Shape[],
  springs: readonly Spring[],
  { aspect, holdX }: ForceOptions,
): void {
  const count = shapes.length;
  const x = Float64Array.from(shapes, (shape) => shape.x);
  const y = Float64Array.from(shapes, (shape) => shape.y);
  const forceX = new Float64Array(count);
  const forceY = new Float64Array(count);
  const rounds = Math.max(FEWEST_ROUNDS, Math.min(MOST_ROUNDS, Math.floor((2 * PAIR_BUDGET) / count ** 2)));
  for (let round = 0; round < rounds; round++) {
    for (let a = 0; a < count; a++) {
      forceX[a] = (-GRAVITY / aspect) * x[a];
      forceY[a] = -GRAVITY * aspect * y[a];
      for (let b = 0; b < a; b++) {
        const dx = x[a] - x[b];
        const dy = y[a] - y[b];
        const push = 1 / (dx * dx + dy * dy + 1e-9);
        forceX[a] += push * dx;
        forceY[a] += push * dy;
        forceX[b] -= push * dx;
        forceY[b] -= push * dy;
      }
    }
    for (const { a, b, strength } of springs) {
      const dx = x[b] - x[a];
      const dy = y[b] - y[a];
      const pull = strength * Math.sqrt(dx * dx + dy * dy);
      forceX[a] += pull * dx;
      forceY[a] += pull * dy;
      forceX[b] -= pull * dx;
      forceY[b] -= pull * dy;
    }
    const temperature = 0.08 * Math.sqrt(count) * (1 - round / rounds) ** 2;
    for (let a = 0; a < count; a++) {
      if (holdX) forceX[a] = 0;
      const step = Math.min(0.1, temperature / Math.sqrt(forceX[a] ** 2 + forceY[a] ** 2));
      x[a] += step * forceX[a];
      y[a] += step * forceY[a];
    }
  }
  shapes.forEach((shape, a) => Object.assign(shape, { x: x[a], y: y[a] }));
}
