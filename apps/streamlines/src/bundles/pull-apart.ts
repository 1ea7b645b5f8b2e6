import { childrenOf, type ClusterTree, linesUnder, rootOf } from '@flowatlas/clustering';
import { lineCountOf, type LineSet, type Vec3 } from '@flowatlas/core';

/** The least and greatest coordinate along each of two directions: across, across, upward, upward. */
export type Rectangle = [number, number, number, number];

/** The gap between two parts, as a share of their mean size. */
const GAP = 0.07;
/** The shape that a layout should come near, as width over height. */
const ASPECT = 1.25;

/** Each line's rectangle as seen from one side, measured from `center`. */
export function rectanglesOf(lines: LineSet, center: Vec3, directions: readonly [Vec3, Vec3]): Rectangle[] {
  const { positions, offsets } = lines;
  return Array.from({ length: lineCountOf(lines) }, (_, line) => {
    const rectangle: Rectangle = [Infinity, -Infinity, Infinity, -Infinity];
    directions.forEach(([x, y, z], side) => {
      for (let at = 3 * offsets[line]; at < 3 * offsets[line + 1]; at += 3) {
        const along =
          (positions[at] - center[0]) * x + (positions[at + 1] - center[1]) * y + (positions[at + 2] - center[2]) * z;
        if (along < rectangle[2 * side]) rectangle[2 * side] = along;
        if (along > rectangle[2 * side + 1]) rectangle[2 * side + 1] = along;
      }
    });
    return rectangle;
  });
}

function unite(one: Rectangle, other: Rectangle): Rectangle {
  return one.map((edge, i) => (i & 1 ? Math.max(edge, other[i]) : Math.min(edge, other[i]))) as Rectangle;
}

interface Part {
  size: [number, number];
  /** Where its middle was before anything moved. */
  home: [number, number];
  /** Each cluster in it, with the place of that cluster's middle from the part's own. */
  members: { node: number; at: [number, number]; home: [number, number] }[];
}

/**
 * Lays the clusters side by side so that none covers another, and gives each one's move and the size of the whole.
 * Siblings in the tree stay neighbours. Moving away from the centre would not do: nested clusters share theirs.
 */
export function layOutClusters(
  tree: ClusterTree,
  clusters: ReadonlySet<number>,
  rectangles: readonly Rectangle[],
): { moves: Map<number, [number, number]>; size: [number, number] } {
  const parts = new Map<number, Part>();
  for (const node of clusters) {
    const [left, right, bottom, top] = Array.from(linesUnder(tree, node), (line) => rectangles[line]).reduce(unite);
    const home: Part['home'] = [(left + right) / 2, (bottom + top) / 2];
    if (left <= right)
      parts.set(node, { size: [right - left, top - bottom], home, members: [{ node, at: [0, 0], home }] });
  }
  // Children have lower ids than their parents.
  for (let node = Math.max(tree.leafCount, Math.min(...clusters)); node <= rootOf(tree); node++) {
    const [one, other] = childrenOf(tree, node).flatMap((child) => parts.get(child) ?? []);
    if (one) parts.set(node, other ? joinParts(one, other) : one);
  }
  const { members = [], size = [0, 0] } = parts.get(rootOf(tree)) ?? {};
  return { moves: new Map(members.map(({ node, at, home }) => [node, [at[0] - home[0], at[1] - home[1]]])), size };
}

function joinParts(one: Part, other: Part): Part {
  const gap = (GAP * (one.size[0] + one.size[1] + other.size[0] + other.size[1])) / 4;
  const sizeAlong = (side: number): Part['size'] =>
    one.size.map((length, i) =>
      i === side ? length + gap + other.size[i] : Math.max(length, other.size[i]),
    ) as Part['size'];
  const bulk = ([width, height]: Part['size']): number => Math.max(width / ASPECT, height);
  const side = bulk(sizeAlong(0)) <= bulk(sizeAlong(1)) ? 0 : 1;
  const size = sizeAlong(side);
  const ordered = one.home[side] <= other.home[side] ? [one, other] : [other, one];
  const members = ordered.flatMap((part, place) => {
    const step = ((place ? 1 : -1) * (size[side] - part.size[side])) / 2;
    return part.members.map((member) => ({
      ...member,
      at: member.at.with(side, member.at[side] + step) as Part['home'],
    }));
  });
  return { size, home: [(one.home[0] + other.home[0]) / 2, (one.home[1] + other.home[1]) / 2], members };
}
