import type { Edge, EdgeKind, NodeKind } from '@flowatlas/graph';
import type { SessionState } from '@flowatlas/session';
import type { GraphMap } from './graph-map.ts';

export type NodeQuery = Pick<SessionState, 'graphNodeMeasure' | 'graphNodeMinimum'>;
export type EdgeQuery = Pick<SessionState, 'graphEdgeWeight' | 'graphEdgeKinds' | 'graphDistantEdges'>;

/** How many of its heaviest edges of each kind an outermost node keeps when no weight is asked for. A child keeps one. */
const STRONGEST: Record<EdgeKind, number> = { RR: 2, LR: 3, LL: 1 };
/** The share of each kind of node that counts as important for its traffic alone. */
const BUSY_SHARE = 0.25;
const MOST_EDGES = 5000;

export interface NodeAnswer {
  passing: Set<number>;
  /** The least weight or degree that passes. */
  least: Record<NodeKind, number>;
}

export interface EdgeAnswer {
  edges: Edge[];
  /** The weight of the heaviest edge of each kind, whether it is drawn or not. */
  heaviest: Record<EdgeKind, number>;
}

export function degreesOf({ closed, edges }: GraphMap): Map<number, number> {
  const degrees = new Map(closed.map((node) => [node, 0]));
  for (const { source, target } of edges) for (const end of [source, target]) degrees.set(end, degrees.get(end)! + 1);
  return degrees;
}

/** The closed nodes whose weight (their number of lines) or degree reaches a share of the largest of their kind. */
export function queryNodes(map: GraphMap, { graphNodeMeasure, graphNodeMinimum }: NodeQuery): NodeAnswer {
  const { graph, closed } = map;
  const degrees = graphNodeMeasure === 'degree' ? degreesOf(map) : undefined;
  const measure = (node: number): number => degrees?.get(node) ?? graph.linesOf(node).length;
  const least = { line: 0, region: 0 };
  for (const node of closed) {
    const kind = graph.kindOf(node);
    least[kind] = Math.max(least[kind], leastWeight(graphNodeMinimum, measure(node)));
  }
  return { least, passing: new Set(closed.filter((node) => measure(node) >= least[graph.kindOf(node)])) };
}

/** The outermost nodes that are not important: they are closed, not `kept`, and not among the busiest of their kind. */
export function minorNodes({ graph, placements, closed }: GraphMap, kept: (node: number) => boolean): Set<number> {
  const outermost = closed.filter((node) => placements.get(node)!.depth === 0);
  const quiet = (['line', 'region'] as const).flatMap((kind) => {
    const own = outermost.filter((node) => graph.kindOf(node) === kind);
    own.sort((a, b) => graph.linesOf(b).length - graph.linesOf(a).length);
    return own.slice(Math.ceil(BUSY_SHARE * own.length));
  });
  return new Set(quiet.filter((node) => !kept(node)));
}

/** The edges to draw among the nodes that `isActive`, heaviest first. */
export function queryEdges(map: GraphMap, query: EdgeQuery, isActive: (node: number) => boolean): EdgeAnswer {
  const { graphEdgeWeight: share, graphEdgeKinds, graphDistantEdges } = query;
  const heaviest = { RR: 0, LR: 0, LL: 0 };
  const allowed = map.edges.filter(
    ({ kind, source, target }) => kind !== 'RR' || graphDistantEdges || map.graph.areNeighbours(source, target),
  );
  for (const { kind, weight } of allowed) heaviest[kind] = Math.max(heaviest[kind], weight);
  const candidates = allowed
    .filter(({ kind, source, target }) => graphEdgeKinds.includes(kind) && isActive(source) && isActive(target))
    .sort((a, b) => b.weight / heaviest[b.kind] - a.weight / heaviest[a.kind]);
  const edges =
    share === null
      ? strongestOfEachNode(map, candidates)
      : candidates.filter(({ kind, weight }) => weight >= leastWeight(share, heaviest[kind]));
  return { edges: edges.slice(0, MOST_EDGES), heaviest };
}

/** The least whole weight that reaches a share of the heaviest. */
export function leastWeight(share: number, heaviest: number): number {
  return Math.max(0, Math.ceil(share * heaviest - 1e-9));
}

/** Unlike one threshold for all, this leaves quiet parts of the flow linked, and busy ones readable. */
function strongestOfEachNode({ placements }: GraphMap, heaviestFirst: Edge[]): Edge[] {
  const seen = { RR: new Map<number, number>(), LR: new Map<number, number>(), LL: new Map<number, number>() };
  return heaviestFirst.filter(({ kind, source, target }) => {
    const isWanted = (kind === 'LR' ? [source] : [source, target]).map((end) => {
      const rank = seen[kind].get(end) ?? 0;
      seen[kind].set(end, rank + 1);
      return rank < (placements.get(end)!.depth > 0 ? 1 : STRONGEST[kind]);
    });
    return isWanted.includes(true);
  });
}
