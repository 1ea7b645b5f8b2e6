import type { EdgeKind, Shape } from '@flowatlas/graph';

/** How a node is drawn. Lengths are the layout's; colours are `#rrggbb`. */
export interface NodeLook extends Shape {
  /** The nodes that it lies in, innermost first. It grows out of them, and shrinks back into them. */
  within: number[];
  isOpen: boolean;
  color: string;
  border: string;
  /** In pixels. */
  borderWidth: number;
  opacity: number;
  /** The colour of a second border, which marks what compared nodes share. */
  ring?: string;
  /** Whether it is selected itself, or is met by what is selected. */
  mark?: 'selected' | 'reached';
}

export interface EdgeLook {
  /** Beside the graph's edges: a step of a selected path, of its parent's path, and from one time span to the next. */
  role: EdgeKind | 'path' | 'context' | 'time';
  source: number;
  target: number;
  color: string;
  width: number;
  opacity: number;
  hasArrow?: boolean;
  /** How far its middle bows out, as a share of its length. */
  bend?: number;
  /** Whether it lies above the other edges. */
  isRaised?: boolean;
}

export interface Picture {
  nodes: Map<number, NodeLook>;
  edges: EdgeLook[];
}

export const EMPTY_PICTURE: Picture = { nodes: new Map(), edges: [] };

/** Whether two pictures have the same nodes in the same places. */
export function haveSameShapes(a: Picture, b: Picture): boolean {
  if (a.nodes.size !== b.nodes.size) return false;
  return [...a.nodes].every(([node, { x, y, size }]) => {
    const other = b.nodes.get(node);
    return other?.x === x && other.y === y && other.size === size;
  });
}

/** The picture `share` of the way from one to another. Nodes that only one has fade, and move with their parents. */
export function blendPictures(from: Picture, to: Picture, share: number): Picture {
  const absent = (look: NodeLook, picture: Picture): NodeLook => {
    const parent = look.within.map((node) => picture.nodes.get(node)).find(Boolean);
    return {
      ...look,
      opacity: 0,
      ...(parent && { x: parent.x, y: parent.y, size: Math.min(look.size, parent.size) / 2 }),
    };
  };
  const nodes = new Map<number, NodeLook>();
  for (const [node, look] of [...from.nodes, ...to.nodes]) {
    const start = from.nodes.get(node) ?? absent(look, from);
    const end = to.nodes.get(node) ?? absent(look, to);
    const mix = (name: 'x' | 'y' | 'size' | 'opacity'): number => start[name] + share * (end[name] - start[name]);
    nodes.set(node, { ...end, x: mix('x'), y: mix('y'), size: mix('size'), opacity: mix('opacity') });
  }
  const nameOf = ({ role, source, target }: EdgeLook): string => `${role} ${source} ${target}`;
  const [before, after] = [from, to].map(({ edges }) => new Set(edges.map(nameOf)));
  const fade = (edge: EdgeLook, by: number): EdgeLook => ({ ...edge, opacity: by * edge.opacity });
  const leaving = from.edges.filter((edge) => !after.has(nameOf(edge))).map((edge) => fade(edge, (1 - share) ** 2));
  return {
    nodes,
    edges: [...leaving, ...to.edges.map((edge) => (before.has(nameOf(edge)) ? edge : fade(edge, share ** 2)))],
  };
}

/** The innermost node within `reach` of a point of the layout, or −1. A closed node near by wins over an open one. */
export function nodeAt({ nodes }: Picture, x: number, y: number, reach: number): number {
  let found = -1;
  let best = Infinity;
  for (const [node, look] of nodes) {
    const [dx, dy] = [Math.abs(x - look.x), Math.abs(y - look.y)];
    const gap = (look.isSquare ? Math.max(dx, dy) : Math.hypot(dx, dy)) - look.size;
    const score = look.isOpen ? reach + look.size : gap;
    if (gap > (look.isOpen ? 0 : reach) || score >= best) continue;
    found = node;
    best = score;
  }
  return found;
}
