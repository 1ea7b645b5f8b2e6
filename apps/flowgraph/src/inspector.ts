import type { FlowGraph } from '@flowatlas/graph';
import type { GraphCanvas } from './picture/graph-canvas.ts';
import type { EdgeLook, NodeLook, Picture } from './picture/picture.ts';

/** A node as it is on the screen, with its place and size in the window's pixels. */
export interface DrawnNode extends Omit<NodeLook, 'within'> {
  key: string;
  lineCount: number;
}

/** Reads what the viewer has drawn, for pages that embed it and for tests. */
export interface Inspector {
  /** Whether the picture is up to date and at rest. */
  isSettled(): boolean;
  drawnNodes(): DrawnNode[];
  drawnEdges(): (Omit<EdgeLook, 'source' | 'target'> & { source: string; target: string })[];
  /** The lines of the selected nodes; for lines selected elsewhere, those of the clusters that light up. */
  shownSelection(): number[];
  /** Places in the window where a click selects a cluster. */
  pickTargets(): { x: number; y: number }[];
}

interface View {
  canvas?: GraphCanvas;
  host?: HTMLElement | null;
  picture: Picture;
}

export function inspectorOf(graph: FlowGraph, view: () => View): Inspector {
  const isSettled = (): boolean => !!view().canvas?.isSettled && view().canvas?.drawn === view().picture;
  const drawnNodes = (): DrawnNode[] => {
    const { canvas, host } = view();
    if (!canvas || !host) return [];
    const { left, top } = host.getBoundingClientRect();
    return Array.from(canvas.drawn.nodes, ([node, look]) => {
      const { x, y, size } = canvas.locate(node)!;
      return { ...look, x: left + x, y: top + y, size, key: graph.keyOf(node), lineCount: graph.linesOf(node).length };
    });
  };
  return {
    isSettled,
    drawnNodes,
    drawnEdges: () =>
      (view().canvas?.drawn.edges ?? []).map((edge) => ({
        ...edge,
        source: graph.keyOf(edge.source),
        target: graph.keyOf(edge.target),
      })),
    shownSelection() {
      const nodes = drawnNodes();
      const selected = nodes.filter(({ mark }) => mark === 'selected');
      const lit = selected.length > 0 ? selected : nodes.filter(({ mark, isSquare }) => mark && !isSquare);
      return [...new Set(lit.flatMap(({ key }) => [...graph.linesOf(graph.nodeOf(key))]))].sort((a, b) => a - b);
    },
    pickTargets: () =>
      (isSettled() ? drawnNodes() : [])
        .filter(({ isOpen, isSquare }) => !isOpen && !isSquare)
        .map(({ x, y }) => ({ x, y })),
  };
}
