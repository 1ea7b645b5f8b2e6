import { childrenOf, cutTree, labelLines, linesUnder } from './tree.ts';

export function matrixOf(items, distance) {
  return { count: items.length, values: Float32Array.from(items.flatMap((a) => items.map((b) => distance(a, b)))) };
}

export const pointMatrix = (points) => matrixOf(points, (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]));

function linkDistance({ count, values }, a, b, linkage) {
  const all = a.flatMap((i) => b.map((j) => values[i * count + j]));
  if (linkage === 'average') return all.reduce((p, q) => p + q) / all.length;
  return linkage === 'single' ? Math.min(...all) : Math.max(...all);
}

/** Merges the two closest clusters until one is left. The holders of the two `apart` nodes merge last. */
export function agglomerate(nodes, matrix, linkage, apart = []) {
  const open = [...nodes];
  while (open.length > 1) {
    let best = { distance: Infinity, i: 0, j: 1 };
    open.forEach((a, i) =>
      open.slice(0, i).forEach((b, j) => {
        const lines = [...a.lines, ...b.lines];
        if (apart.length > 0 && apart.every((node) => lines.includes(node.lines[0]))) return;
        const distance = linkDistance(matrix, a.lines, b.lines, linkage);
        if (distance < best.distance) best = { distance, i, j };
      }),
    );
    const children = [open[best.i], open[best.j]];
    open[best.i] = { children, lines: children.flatMap((child) => child.lines) };
    open.splice(best.j, 1);
  }
  return open[0];
}

export function plainTree(matrix, linkage) {
  return agglomerate(
    Array.from({ length: matrix.count }, (_, line) => ({ children: [], lines: [line] })),
    matrix,
    linkage,
  );
}

/** Every cluster of a tree of objects, or of a `ClusterTree`, as sorted text. */
export function clustersOf(tree) {
  const all = (node) => [node.lines, ...node.children.flatMap(all)];
  const lists = 'lines' in tree ? all(tree) : [...tree.sizes.keys()].map((node) => [...linesUnder(tree, node)]);
  return lists.map((lines) => lines.toSorted((a, b) => a - b).join()).sort();
}

/** The levels that algorithms 1 to 3 of Yu et al. give, followed step by step until a tie that they leave open. */
export function plainBalancedLevels(root, matrix, linkage) {
  const size = (node) => node.lines.length;
  const isOutlier = (node, clusters) => size(node) / (size(root) / clusters) < 0.3;
  let isTied = false;
  const takeLargest = (list) => {
    list.sort((a, b) => size(b) - size(a));
    isTied ||= list.length > 1 && size(list[0]) === size(list[1]);
    return list.shift();
  };
  const levels = [];
  const level = [root];
  for (let active = takeLargest(level); size(active) > 1; active = takeLargest(level)) {
    let clusters = level.length + 2;
    if (active.children.some((child) => isOutlier(child, clusters))) {
      const parents = new Map();
      const list = [];
      const sibling = (node) => parents.get(node).children.find((other) => other !== node);
      let node = active;
      for (; ; clusters++) {
        for (const child of node.children) parents.set(child, node);
        list.push(...node.children);
        node = takeLargest(list);
        if (size(node) === 1 || (!isOutlier(node, clusters) && size(sibling(node)) / size(node) >= 0.5)) break;
      }
      const seeds = parents.get(node).children;
      const parts = [...seeds];
      for (let above = parents.get(node); above !== active; above = parents.get(above)) parts.push(sibling(above));
      active.children = agglomerate(parts, matrix, linkage, seeds).children;
    }
    if (isTied) break;
    level.push(...active.children);
    levels.push(level.map(({ lines }) => lines.toSorted((a, b) => a - b).join()).sort());
  }
  return levels;
}

export function sizeSpread(tree, count) {
  const mean = tree.leafCount / count;
  return Math.sqrt(cutTree(tree, count).reduce((sum, node) => sum + (tree.sizes[node] - mean) ** 2, 0) / count);
}

export const labelsAt = (tree, count) => labelLines(tree, cutTree(tree, count));

export function isSound(tree) {
  return (
    [...tree.sizes.keys()].slice(tree.leafCount).every((node) => {
      const [left, right] = childrenOf(tree, node);
      return left < node && right < node && tree.sizes[left] + tree.sizes[right] === tree.sizes[node];
    }) && new Set(tree.children).size === tree.children.length
  );
}
