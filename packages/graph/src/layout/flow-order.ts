import type { FlowGraph } from '../flow-graph.ts';
import { pathOf } from '../paths.ts';

const SWEEPS = 300;

/**
 * For each region, how far downstream it lies, from 0 to 1. The values are the least-squares fit to "every step of a
 * line goes one further" (Jiang et al.'s HodgeRank), so that a closed loop comes out level, and what feeds it to its left.
 */
export function flowOrder(graph: FlowGraph, regions: readonly number[]): Map<number, number> {
  const lines = Array.from({ length: graph.lineCount }, (_, line) => line);
  const links = new Map(regions.map((region) => [region, [] as { other: number; weight: number; rise: number }[]]));
  for (const { source, target, weight } of pathOf(graph, lines, regions).steps) {
    links.get(target)!.push({ other: source, weight, rise: 1 });
    links.get(source)!.push({ other: target, weight, rise: -1 });
  }
  const height = new Float64Array(graph.regionCount);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const [region, others] of links) {
      let sum = 0;
      // The small extra weight ties each separate part of the flow to zero.
      let total = 1e-3;
      for (const { other, weight, rise } of others) {
        sum += weight * (height[other] + rise);
        total += weight;
      }
      height[region] = sum / total;
    }
  }
  // Blending with the rank spreads out regions that are nearly level, and keeps their order.
  const sorted = regions.toSorted((a, b) => height[a] - height[b]);
  const [lowest, highest] = [height[sorted[0]], height[sorted[sorted.length - 1]]];
  return new Map(
    sorted.map((region, rank) => [
      region,
      ((height[region] - lowest) / (highest - lowest || 1) + rank / (sorted.length - 1 || 1)) / 2,
    ]),
  );
}
