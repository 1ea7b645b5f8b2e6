import type { Feature, FeaturesLayer } from '@flowatlas/atlas';
import type { Vec3 } from '@flowatlas/core';
import type { FlowGraph } from '@flowatlas/graph';
import { ancestorsOf } from './graph-map.ts';

/** Weaker features are mostly noise, and would put a badge on every node. */
const LEAST_STRENGTH = 0.1;

/**
 * The features inside each node. A region holds those that lie in it. A cluster holds those that one of its lines
 * reveals best, so the counts of its children add up to its own, and tell which one to open next.
 */
export function featuresByNode(graph: FlowGraph, layer?: FeaturesLayer): Map<number, Feature[]> {
  const held = new Map<number, Feature[]>();
  if (!layer) return held;
  const corePoint = (point: number): Vec3 => [...layer.corePoints.subarray(3 * point, 3 * point + 3)] as Vec3;
  for (const feature of layer.features.filter(({ strength }) => strength >= LEAST_STRENGTH)) {
    const [first, end] = feature.points ?? [0, 0];
    const points = [feature.position, ...Array.from({ length: end - first }, (_, i) => corePoint(first + i))];
    const nodes = [
      ...points.map((point) => graph.regionAt(point)),
      ...feature.lines.slice(0, 1).map((line) => graph.clusterOf(line)),
    ];
    for (const node of new Set(nodes.flatMap((one) => (one < 0 ? [] : [one, ...ancestorsOf(graph, one)])))) {
      held.set(node, [...(held.get(node) ?? []), feature]);
    }
  }
  return held;
}

/** Such as "vortex core, saddle × 2". */
export function featureText(features: readonly Feature[]): string {
  const counts = new Map<string, number>();
  for (const { type } of features) counts.set(type, (counts.get(type) ?? 0) + 1);
  return Array.from(counts, ([type, count]) => (count > 1 ? `${type} × ${count}` : type)).join(', ');
}
