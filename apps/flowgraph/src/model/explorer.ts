import type { FlowGraph } from '@flowatlas/graph';
import { type Selection, selectionOf, type Session, type SessionState } from '@flowatlas/session';
import { compare } from './comparison.ts';
import { ancestorsOf, type GraphMap, nodesNamed, openNodes } from './graph-map.ts';

export const VIEWER = 'flowgraph';

export type Move = 'parent' | 'child' | 'next' | 'previous';

/** What a user can do to the graph. Each action is one change to the session, and so one step of undo. */
export class Explorer {
  private readonly graph: FlowGraph;
  private readonly session: Session;
  private readonly mapFor: (state: SessionState) => GraphMap;

  constructor(graph: FlowGraph, session: Session, mapFor: (state: SessionState) => GraphMap) {
    this.graph = graph;
    this.session = session;
    this.mapFor = mapFor;
  }

  get selected(): number[] {
    return nodesNamed(this.graph, this.session.state.selection?.nodes);
  }

  select(nodes: readonly number[]): void {
    // What was opened only to show the old selection stays open, so that the map does not shift under the pointer.
    this.apply({ graphExpanded: this.keysOf(this.open) }, nodes);
  }

  /** Adds a node to the comparison, or takes it out. */
  toggleSelected(node: number): void {
    const { selected } = this;
    this.select(selected.includes(node) ? selected.filter((other) => other !== node) : [...selected, node]);
  }

  /** Expands nodes; or collapses them, if all that can be expanded are. */
  toggleOpen(nodes: readonly number[]): void {
    const { graph, open } = this;
    const parents = nodes.filter((node) => graph.childrenOf(node).length > 0);
    if (parents.every((node) => open.includes(node))) this.collapse(parents);
    else this.change({ graphExpanded: this.keysOf([...open, ...parents]) });
  }

  collapseAll(): void {
    const { placements } = this.mapFor(this.session.state);
    this.collapse([...placements].filter(([, { isOpen }]) => isOpen).map(([node]) => node));
  }

  /** Selects a relative of the last selected node; with none selected, the first node of the map. */
  move(move: Move): void {
    const { graph } = this;
    const { placements } = this.mapFor(this.session.state);
    const node = this.selected.findLast((one) => placements.has(one));
    const container = node === undefined ? -1 : placements.get(node)!.container;
    const siblings = this.fullestFirst(
      [...placements.keys()].filter((one) => placements.get(one)!.container === container),
    );
    if (node === undefined) return this.select(siblings.slice(0, 1));
    const beside = (step: number): number => siblings.at((siblings.indexOf(node) + step) % siblings.length)!;
    const [child = -1] = this.fullestFirst([...graph.childrenOf(node)]);
    const target = { parent: container, child, next: beside(1), previous: beside(-1) }[move];
    if (target >= 0) this.select([target]);
  }

  /** Selects the regions in view that lie where the selected ones do, at every time. */
  selectPlace(): void {
    const { graph } = this;
    const places = this.selected.filter((node) => graph.kindOf(node) === 'region');
    const same = this.mapFor(this.session.state).regions.filter((one) =>
      places.some((place) => graph.sharePlace(place, one)),
    );
    this.select(same.sort((a, b) => (graph.timeSpanOf(a)?.[0] ?? 0) - (graph.timeSpanOf(b)?.[0] ?? 0)));
  }

  /** Changes settings, and with them the regions that this viewer's selection marks. */
  change(patch: Partial<SessionState>): void {
    if (this.session.state.selection?.source === VIEWER) this.apply(patch, this.selected);
    else this.session.update(patch);
  }

  private get open(): number[] {
    return openNodes(this.graph, this.session.state.graphExpanded, this.selected);
  }

  /** A selected node that goes out of sight hands the selection to the node that now hides it. */
  private collapse(nodes: readonly number[]): void {
    const { graph, selected } = this;
    const outermost = (node: number): number | undefined =>
      [node, ...ancestorsOf(graph, node)].findLast((one) => nodes.includes(one));
    const patch = { graphExpanded: this.keysOf(this.open.filter((node) => outermost(node) === undefined)) };
    const moved = selected.map((node) => outermost(node) ?? node);
    if (moved.every((node, i) => node === selected[i])) this.change(patch);
    else this.apply(patch, moved);
  }

  private apply(patch: Partial<SessionState>, nodes: readonly number[]): void {
    const selection = nodes.length > 0 ? this.selectionFor(nodes, { ...this.session.state, ...patch }) : null;
    this.session.update({ ...patch, selection });
  }

  private selectionFor(nodes: readonly number[], state: SessionState): Selection {
    const { graph } = this;
    const lines = nodes.flatMap((node) => Array.from(graph.linesOf(node)));
    const selection = selectionOf(lines, { source: VIEWER, nodes: this.keysOf(nodes) });
    const { subjects, shared } = compare(this.mapFor({ ...state, selection }), selection, state);
    const passed = state.graphPathRegions ? subjects.flatMap(({ reached }) => [...reached.keys()]) : shared;
    const regions = [...new Set([...nodes, ...passed])]
      .filter((node) => graph.kindOf(node) === 'region')
      .map((node) => {
        const timeSpan = graph.timeSpanOf(node);
        return { id: graph.keyOf(node), bounds: graph.boundsOf(node), ...(timeSpan && { timeSpan }) };
      });
    return { ...selection, regions };
  }

  private keysOf(nodes: readonly number[]): string[] {
    return [...new Set(nodes)].map((node) => this.graph.keyOf(node));
  }

  /** Clusters before regions, and within a kind those with the most lines first. */
  private fullestFirst(nodes: number[]): number[] {
    const { graph } = this;
    const rank = (node: number): number =>
      graph.linesOf(node).length + (graph.kindOf(node) === 'line' ? graph.lineCount : 0);
    return nodes.sort((a, b) => rank(b) - rank(a));
  }
}
