/** Distances between all pairs of `count` lines: symmetric, row by row, with zeros on the diagonal. */
export interface DistanceMatrix {
  count: number;
  values: Float32Array;
}

/** What stands in for a matrix when there are too many lines for one: each line's nearest others. */
export interface NeighbourGraph {
  count: number;
  /** Neighbours per line. */
  degree: number;
  /** `count` rows of `degree` line ids, nearest first. A line is not its own neighbour. */
  ids: Uint32Array;
  /** The distance that goes with each id. */
  distances: Float32Array;
}
