import { InputError } from '@flowatlas/core';

/**
 * A binary tree over n lines. Nodes 0 to n − 1 are the lines, and n to 2n − 2 are clusters. A node's id is higher
 * than its children's, and splitting nodes from the highest id down gives the levels of detail.
 */
export interface ClusterTree {
  leafCount: number;
  /** The two children of node n + i, at 2i and 2i + 1. */
  children: Int32Array;
  /** The number of lines under each node. */
  sizes: Uint32Array;
  /** The distance at which the children of node n + i were joined. */
  heights: Float32Array;
}

export function rootOf(tree: ClusterTree): number {
  return 2 * tree.leafCount - 2;
}

/** A cluster's two children. A single line has none. */
export function childrenOf({ leafCount, children }: ClusterTree, node: number): number[] {
  return node < leafCount ? [] : [children[2 * (node - leafCount)], children[2 * (node - leafCount) + 1]];
}

/** Each node's parent, and −1 for the root. */
export function parentsOf({ leafCount, children }: ClusterTree): Int32Array {
  const parents = new Int32Array(2 * leafCount - 1).fill(-1);
  children.forEach((child, slot) => (parents[child] = leafCount + (slot >> 1)));
  return parents;
}

/** The lines under a node, from left to right. */
export function linesUnder(tree: ClusterTree, node: number): Uint32Array {
  const { leafCount, children } = tree;
  const lines = new Uint32Array(tree.sizes[node]);
  const stack = [node];
  for (let count = 0; stack.length > 0;) {
    const next = stack.pop()!;
    if (next < leafCount) lines[count++] = next;
    else stack.push(children[2 * (next - leafCount) + 1], children[2 * (next - leafCount)]);
  }
  return lines;
}

/** The nodes that make up the level with `count` clusters, from left to right. */
export function cutTree(tree: ClusterTree, count: number): number[] {
  if (!Number.isInteger(count) || count < 1 || count > tree.leafCount) {
    throw new InputError(
      `${count} clusters cannot be made of ${tree.leafCount} lines. Ask for 1 to ${tree.leafCount}.`,
    );
  }
  const highestWhole = rootOf(tree) - (count - 1);
  const clusters: number[] = [];
  for (const stack = [rootOf(tree)]; stack.length > 0;) {
    const node = stack.pop()!;
    if (node <= highestWhole) clusters.push(node);
    else stack.push(...childrenOf(tree, node).reverse());
  }
  return clusters;
}

/** For each line, the index in `clusters` of the one that holds it, or −1. */
export function labelLines(tree: ClusterTree, clusters: readonly number[]): Int32Array {
  const labels = new Int32Array(tree.leafCount).fill(-1);
  clusters.forEach((node, label) => linesUnder(tree, node).forEach((line) => (labels[line] = label)));
  return labels;
}

/** Splits one cluster of a level in two, and leaves the others. */
export function refineCluster(tree: ClusterTree, clusters: readonly number[], node: number): number[] {
  return clusters.flatMap((other) => (other === node && node >= tree.leafCount ? childrenOf(tree, node) : [other]));
}

/** Merges a cluster with everything else under its parent. */
export function collapseCluster(tree: ClusterTree, clusters: readonly number[], node: number): number[] {
  const parents = parentsOf(tree);
  const parent = parents[node];
  if (parent < 0) return [...clusters];
  const liftToParent = (cluster: number): number => {
    let above = cluster;
    while (above < parent) above = parents[above];
    return above === parent ? parent : cluster;
  };
  return [...new Set(clusters.map(liftToParent))];
}
