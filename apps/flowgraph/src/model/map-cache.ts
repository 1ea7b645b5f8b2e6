import { type FlowGraph, GraphLayout } from '@flowatlas/graph';
import type { SessionState } from '@flowatlas/session';
import { type GraphMap, mapOf, nodesNamed, openNodes } from './graph-map.ts';

/** Gives the map for a session's state: the same object for as long as the state asks for the same map. */
export function createMapCache(graph: FlowGraph, seed: number): (state: SessionState) => GraphMap {
  const layouts = new Map<string, GraphLayout>();
  let last: { key: string; map: GraphMap } | undefined;
  return ({ graphLevel, graphShow: show, graphArrangement: arrangement, graphExpanded, selection }) => {
    const level = Math.min(graphLevel, graph.levelCount - 1);
    const open = openNodes(graph, graphExpanded, nodesNamed(graph, selection?.nodes));
    const name = `${level} ${show} ${arrangement}`;
    const key = `${name} ${open}`;
    if (last?.key === key) return last.map;
    const layout = layouts.get(name) ?? new GraphLayout(graph, { level, show, arrangement, seed });
    layouts.set(name, layout);
    last = { key, map: mapOf(graph, layout.place(new Set(open))) };
    return last.map;
  };
}
