import type { Feature } from '@flowatlas/atlas';
import { type ClusterTree, parentsOf } from '@flowatlas/clustering';

/**
 * For each node of the bundle tree, how many features in it are still unexplored. A feature lies in the clusters that
 * hold its best line. It is explored once it was opened, or once refining has given it a cluster of its own.
 */
export function countUnexplored(
  tree: ClusterTree,
  features: readonly Pick<Feature, 'lines'>[],
  visited: readonly number[],
  refined: readonly number[],
): Uint32Array {
  const parents = parentsOf(tree);
  const chainOf = ([line]: number[]): number[] => {
    const chain: number[] = [];
    for (let node = line ?? -1; node >= 0; node = parents[node]) chain.push(node);
    return chain;
  };
  const chains = features.map(({ lines }) => chainOf(lines));
  const held = new Uint32Array(parents.length);
  for (const chain of chains) for (const node of chain) held[node]++;
  const counts = new Uint32Array(parents.length);
  chains.forEach((chain, id) => {
    if (visited.includes(id) || chain.some((node) => held[node] === 1 && refined.includes(parents[node]))) return;
    for (const node of chain) counts[node]++;
  });
  return counts;
}
