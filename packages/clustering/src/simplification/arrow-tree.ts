import { InputError } from '@flowatlas/core';

/**
 * A field's clusters from the top down. Node 0 is the whole field. Split k, counted from 1, makes node 2k − 1 and the
 * smaller node 2k, so the first 2n − 1 nodes are all that n clusters need.
 */
export interface ArrowTree {
  /** The node that each came from; 0 for the root. */
  parents: Uint32Array;
  /** x, y, z of each node's centre of gravity. */
  positions: Float64Array;
  /** u, v, w: the mean over each node, weighted by size, in the file's unit. */
  vectors: Float64Array;
  /** Each node's volume, or its area in 2D. */
  sizes: Float64Array;
  /** The number of separate parts of the mesh. With fewer clusters than this, some span several parts. */
  partCount: number;
}

/** One level of a tree. Arrow i keeps its number at finer levels: the larger half of a split inherits it. */
export interface Arrows {
  /** The tree's node behind each arrow. */
  nodes: Uint32Array;
  positions: Float64Array;
  vectors: Float64Array;
  sizes: Float64Array;
}

/** The most arrows that a tree can give. */
export function arrowLimitOf({ parents }: ArrowTree): number {
  return (parents.length + 1) >> 1;
}

export function checkArrowCount(count: number, limit: number): void {
  if (Number.isInteger(count) && count >= 1 && count <= limit) return;
  throw new InputError(`${count} arrows cannot be made from ${limit} cells. Give a whole number from 1 to ${limit}.`);
}

/** The arrows of one level, in time proportional to their number. */
export function arrowsAt(tree: ArrowTree, count: number): Arrows {
  const numbers = numberNodes(tree, count, 2 * count - 1);
  const positions = new Float64Array(3 * count);
  const vectors = new Float64Array(3 * count);
  const sizes = new Float64Array(count);
  const nodes = new Uint32Array(count);
  // Of the nodes that bear a number, the last is the finest.
  numbers.forEach((arrow, node) => {
    for (let axis = 0; axis < 3; axis++) {
      positions[3 * arrow + axis] = tree.positions[3 * node + axis];
      vectors[3 * arrow + axis] = tree.vectors[3 * node + axis];
    }
    sizes[arrow] = tree.sizes[node];
    nodes[arrow] = node;
  });
  return { nodes, positions, vectors, sizes };
}

/** The arrow that each of some finest nodes belongs to at one level; −1 stays −1. */
export function arrowLabelsAt(tree: ArrowTree, count: number, nodes: ArrayLike<number>): Int32Array {
  const numbers = numberNodes(tree, count, tree.parents.length);
  return new Int32Array(nodes.length).map((_, i) => (nodes[i] < 0 ? -1 : numbers[nodes[i]]));
}

function numberNodes(tree: ArrowTree, count: number, nodeCount: number): Int32Array {
  checkArrowCount(count, arrowLimitOf(tree));
  const numbers = new Int32Array(nodeCount);
  for (let node = 1; node < nodeCount; node++) {
    numbers[node] = node % 2 === 0 && node < 2 * count ? node / 2 : numbers[tree.parents[node]];
  }
  return numbers;
}
