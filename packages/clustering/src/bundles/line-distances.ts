import type { DistanceMatrix, NeighbourGraph } from '@flowatlas/core';

/** Distances for more lines than a matrix can hold: to each line's neighbours, and to a few landmark lines. */
export interface SparseDistances {
  count: number;
  neighbours: NeighbourGraph;
  landmarks: Uint32Array;
  /** One row a line, with its distance to each landmark. */
  toLandmarks: Float32Array;
}

export type LineDistances = DistanceMatrix | SparseDistances;

/** The distance between two lines. Without a matrix it is estimated from their distances to the landmarks. */
export function distanceFunction(distances: LineDistances): (a: number, b: number) => number {
  if ('values' in distances) {
    const { values, count } = distances;
    return (a, b) => values[a * count + b];
  }
  const { toLandmarks } = distances;
  const width = distances.landmarks.length;
  return (a, b) => {
    let largest = 0;
    for (let i = 0; i < width; i++) {
      largest = Math.max(largest, Math.abs(toLandmarks[a * width + i] - toLandmarks[b * width + i]));
    }
    return largest;
  };
}

/** At most `limit` of the items, evenly spread. */
export function spreadSample(items: Uint32Array, limit: number): Uint32Array {
  if (items.length <= limit) return items;
  return Uint32Array.from({ length: limit }, (_, i) => items[Math.floor(((i + 0.5) * items.length) / limit)]);
}
