import { type Path, pathOf, type PathStep, skeletonOf } from '@flowatlas/graph';
import { type Selection, selectionMask, type SessionState } from '@flowatlas/session';
import { ancestorsOf, type GraphMap, nodesNamed } from './graph-map.ts';
import { leastWeight } from './queries.ts';

export type PathOptions = Pick<SessionState, 'graphPaths' | 'graphEdgeWeight' | 'graphParentContext'>;

/** Paths leave out what fewer than this share of their busiest part's lines take, unless a weight is asked for. */
const MINOR_SHARE = 0.15;

/** One selected node, or the lines selected in another viewer, and what it reaches in the map. */
export interface Subject {
  /** −1 for lines selected elsewhere. */
  node: number;
  /** The nodes of the other kind that it meets, each with a strength up to 1. */
  reached: Map<number, number>;
  /** The way that its lines take, if it is not a region. */
  steps: PathStep[];
}

export interface Comparison {
  subjects: Subject[];
  /** The nodes that several subjects reach. */
  shared: Set<number>;
  /** The way of the parent of a lone selected cluster. */
  context: PathStep[];
}

/** Path comparison for selected clusters, and region comparison for selected regions. */
export function compare(map: GraphMap, selection: Selection | null, options: PathOptions): Comparison {
  const { graph } = map;
  const nodes = nodesNamed(graph, selection?.nodes);
  const subjects = nodes.map((node): Subject => {
    if (graph.kindOf(node) === 'line') return { node, ...follow(map, graph.linesOf(node), options) };
    const counts = linesPerCluster(map, graph.linesOf(node));
    return { node, reached: strongest(counts, options.graphEdgeWeight ?? MINOR_SHARE), steps: [] };
  });
  if (nodes.length === 0 && selection?.lines.length) subjects.push(foreignSubject(map, selection, options));

  const seen = new Set<number>();
  const shared = new Set<number>();
  for (const { reached } of subjects) for (const node of reached.keys()) (seen.has(node) ? shared : seen).add(node);
  const hasContext = options.graphParentContext && nodes.length === 1 && graph.kindOf(nodes[0]) === 'line';
  const [parent] = hasContext ? ancestorsOf(graph, nodes[0]) : [];
  const context =
    parent === undefined ? [] : follow(map, graph.linesOf(parent), { ...options, graphPaths: 'all' }).steps;
  return { subjects, shared, context };
}

/** How many of some lines each closed cluster holds. Clusters with none are left out. */
export function linesPerCluster({ graph, closed }: GraphMap, lines: Iterable<number>): Map<number, number> {
  const clusters = closed.filter((node) => graph.kindOf(node) === 'line');
  const cover = graph.coverOf(clusters);
  const counts = new Map<number, number>();
  for (const line of lines) {
    const cluster = line < graph.lineCount ? clusters[cover[graph.clusterOf(line)]] : undefined;
    if (cluster !== undefined) counts.set(cluster, (counts.get(cluster) ?? 0) + 1);
  }
  return counts;
}

function foreignSubject(map: GraphMap, selection: Selection, options: PathOptions): Subject {
  const { graph } = map;
  const mask = selectionMask(selection, graph.lineCount);
  const lines = [...mask.keys()].filter((line) => mask[line]);
  const path = pathOf(graph, lines, map.regions, options.graphPaths === 'directed');
  const reached = strongest(path.regions, 0);
  for (const [cluster, count] of linesPerCluster(map, lines))
    reached.set(cluster, count / graph.linesOf(cluster).length);
  return { node: -1, reached, steps: mainParts(path, options).steps };
}

function follow({ graph, regions }: GraphMap, lines: Iterable<number>, options: PathOptions): Omit<Subject, 'node'> {
  return mainParts(pathOf(graph, lines, regions, options.graphPaths === 'directed'), options);
}

function mainParts(path: Path, options: PathOptions): Omit<Subject, 'node'> {
  const share = options.graphEdgeWeight ?? MINOR_SHARE;
  const reached = strongest(path.regions, share);
  const steps = path.steps.filter(({ source, target }) => reached.has(source) && reached.has(target));
  if (options.graphPaths === 'skeleton') return { reached, steps: skeletonOf(steps) };
  const heaviest = steps.reduce((most, { weight }) => Math.max(most, weight), 0);
  return { reached, steps: steps.filter(({ weight }) => weight >= leastWeight(share, heaviest)) };
}

/** The counts that reach a share of the largest, as shares of the largest. */
function strongest(counts: Map<number, number>, share: number): Map<number, number> {
  const largest = [...counts.values()].reduce((most, count) => Math.max(most, count), 0);
  const kept = [...counts].filter(([, count]) => count >= leastWeight(share, largest));
  return new Map(kept.map(([node, count]) => [node, count / largest]));
}
