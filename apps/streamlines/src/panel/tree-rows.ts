import { childrenOf, type ClusterTree, rootOf } from '@flowatlas/clustering';

/** A node of the explored tree, as drawn beside a list of the clusters. */
export interface Fork {
  node: number;
  /** From 0 at the root to 1 at the list. */
  x: number;
  /** In rows. */
  y: number;
  /** The first row under it, and the one after the last. */
  rows: [number, number];
  children: Fork[];
}

/** Lays out the part of a tree above a level, whose clusters are given from left to right. Returns its split nodes. */
export function exploredForks(tree: ClusterTree, clusters: readonly number[]): Fork[] {
  const rowOf = new Map(clusters.map((node, row) => [node, row]));
  const forks: Fork[] = [];
  // x first holds the number of splits below.
  const place = (node: number): Fork => {
    const row = rowOf.get(node);
    if (row !== undefined) return { node, x: 0, y: row, rows: [row, row + 1], children: [] };
    const [one, other] = childrenOf(tree, node).map(place);
    const fork: Fork = {
      node,
      x: 1 + Math.max(one.x, other.x),
      y: (one.y + other.y) / 2,
      rows: [one.rows[0], other.rows[1]],
      children: [one, other],
    };
    forks.push(fork);
    return fork;
  };
  const depth = place(rootOf(tree)).x;
  for (const fork of new Set(forks.flatMap((one) => [one, ...one.children]))) fork.x = 1 - fork.x / depth;
  return forks;
}
