import type { DistanceMatrix } from '@flowatlas/core';

/** Distances from every line to some of them, the landmarks. When all are landmarks it is the whole matrix. */
export interface DistanceTable {
  count: number;
  /** Line ids, ascending. */
  landmarks: Uint32Array;
  /** A row for each line, a column for each landmark. */
  values: Float32Array;
}

export function tableOf({ count, values }: DistanceMatrix): DistanceTable {
  return { count, values, landmarks: new Uint32Array(count).map((_, line) => line) };
}
