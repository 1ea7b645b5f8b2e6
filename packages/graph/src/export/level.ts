import type { Vec3 } from '@flowatlas/core';
import Graph from 'graphology';
import { type EdgeKind, type EdgeOptions, edgesAmong } from '../edges.ts';
import type { FlowGraph, NodeKind } from '../flow-graph.ts';

export type NodeAttributes = {
  kind: NodeKind;
  /** A cluster's lines, or the lines through a region. */
  lines: number[];
  /** The lowest and the highest corner. */
  bounds: [Vec3, Vec3];
  timeSpan?: [number, number];
  /** The name of the node that holds it at a coarser level. */
  parent?: string;
  /** Of a cluster: the line that stands for it. */
  representative?: number;
  /** Of a region: its mean local entropy in bits, and its lines by what they do there. */
  entropy?: number;
  entering?: number[];
  staying?: number[];
  leaving?: number[];
};

export type EdgeAttributes = {
  kind: EdgeKind;
  weight: number;
  /** Of an R-R edge: whether the regions share a face. */
  neighbours?: boolean;
};

export type LevelAttributes = {
  level: number;
  levelCount: number;
  /** The kinds of edge of which only each node's heaviest are present. */
  thinned: EdgeKind[];
};

/** One level in Graphology's serialized form. R-R edges are directed, and the others are not. */
export interface SerializedLevel {
  options: { type: 'mixed'; multi: false; allowSelfLoops: false };
  attributes: LevelAttributes;
  nodes: { key: string; attributes: NodeAttributes }[];
  edges: { key: string; source: string; target: string; undirected?: true; attributes: EdgeAttributes }[];
}

/** The compound graph of a level, where 0 is the coarsest, as plain data. */
export function serializeLevel(graph: FlowGraph, level = 0, options: EdgeOptions = {}): SerializedLevel {
  const nodes = graph.nodesAt(level);
  const { edges, thinned } = edgesAmong(graph, nodes, options);
  const keys = new Map(nodes.map((node) => [node, graph.keyOf(node)]));
  return {
    options: { type: 'mixed', multi: false, allowSelfLoops: false },
    attributes: { level, levelCount: graph.levelCount, thinned },
    nodes: nodes.map((node) => ({ key: graph.keyOf(node), attributes: attributesOf(graph, node) })),
    edges: edges.map(({ kind, source, target, weight }, id) => {
      const [key, from, to] = [`e${id}`, keys.get(source)!, keys.get(target)!];
      if (kind !== 'RR') return { key, source: from, target: to, undirected: true, attributes: { kind, weight } };
      const neighbours = graph.areNeighbours(source, target);
      return { key, source: from, target: to, attributes: { kind, weight, neighbours } };
    }),
  };
}

/** The compound graph of a level, where 0 is the coarsest. */
export function toGraphology(
  graph: FlowGraph,
  level = 0,
  options: EdgeOptions = {},
): Graph<NodeAttributes, EdgeAttributes, LevelAttributes> {
  return Graph.from<NodeAttributes, EdgeAttributes, LevelAttributes>(serializeLevel(graph, level, options));
}

/** A level as JSON text, in pieces: a fine level is too long for one string. */
export function* encodeGraphJson({ options, attributes, nodes, edges }: SerializedLevel): Generator<string> {
  yield `{"options":${JSON.stringify(options)},\n"attributes":${JSON.stringify(attributes)},\n"nodes":[`;
  for (const [i, node] of nodes.entries()) yield `${i > 0 ? ',' : ''}\n${JSON.stringify(node)}`;
  yield '],\n"edges":[';
  for (const [i, edge] of edges.entries()) yield `${i > 0 ? ',' : ''}\n${JSON.stringify(edge)}`;
  yield ']}\n';
}

function attributesOf(graph: FlowGraph, node: number): NodeAttributes {
  const { min, max } = graph.boundsOf(node);
  const timeSpan = graph.timeSpanOf(node);
  const parent = graph.parentOf(node);
  const common: NodeAttributes = {
    kind: graph.kindOf(node),
    lines: Array.from(graph.linesOf(node)),
    bounds: [min, max],
    ...(timeSpan && { timeSpan }),
    ...(parent >= 0 && { parent: graph.keyOf(parent) }),
  };
  if (common.kind === 'line') return { ...common, representative: graph.representativeOf(node) };
  const { entering, staying, leaving } = graph.trafficOf(node);
  const entropy = Number(graph.data.regions.entropy[node].toPrecision(6));
  return { ...common, entropy, entering: [...entering], staying: [...staying], leaving: [...leaving] };
}
