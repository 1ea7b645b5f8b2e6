import type { AffinityGraph } from './affinity.ts';
import type { DistanceTable } from './distance-table.ts';

/** Parts of a graph that no link joins. */
export interface Components {
  count: number;
  /** The component of each node. */
  labels: Int32Array;
}

export function findComponents({ offsets, targets }: AffinityGraph): Components {
  const labels = new Int32Array(offsets.length - 1).fill(-1);
  let count = 0;
  for (let start = 0; start < labels.length; start++) {
    if (labels[start] >= 0) continue;
    labels[start] = count;
    for (const open = [start]; open.length > 0;) {
      const node = open.pop()!;
      for (let link = offsets[node]; link < offsets[node + 1]; link++) {
        if (labels[targets[link]] >= 0) continue;
        labels[targets[link]] = count;
        open.push(targets[link]);
      }
    }
    count++;
  }
  return { count, labels };
}

/**
 * Cuts into as many parts as there are components, or fewer. All such cuts cost nothing, so the eigenvectors cannot
 * choose among them; here the nearest components are joined first (Ward's criterion on the mean squared distance).
 * The result has the nodes' labels at index k, for k from 1 up to `most`.
 */
export function joinComponents(
  table: DistanceTable,
  graph: AffinityGraph,
  { count, labels }: Components,
  most: number,
): Uint8Array[] {
  const columnLabels = Int32Array.from(table.landmarks, (line) => labels[graph.nodeOf[line]]);
  const sizes = new Float64Array(count);
  const squares = Array.from(sizes, () => new Float64Array(count));
  table.landmarks.forEach((line, row) => {
    const sums = squares[columnLabels[row]];
    sizes[columnLabels[row]]++;
    for (let column = 0, at = line * columnLabels.length; column < columnLabels.length; column++, at++) {
      sums[columnLabels[column]] += table.values[at] ** 2;
    }
  });
  const spread = (a: number): number => squares[a][a] / sizes[a];
  const growth = (a: number, b: number): number =>
    (squares[a][a] + squares[b][b] + 2 * squares[a][b]) / (sizes[a] + sizes[b]) - spread(a) - spread(b);

  const groups = Array.from(sizes, (_, component) => component);
  const groupOf = Int32Array.from(groups);
  const cuts: Uint8Array[] = [];
  // A nearest-neighbour chain finds the same joins as a search of all pairs, in quadratic time.
  const joins: { a: number; b: number; cost: number }[] = [];
  for (const chain = [0]; groups.length > 1;) {
    if (chain.length === 0) chain.push(groups[0]);
    const a = chain[chain.length - 1];
    let b = chain.at(-2) ?? groups[groups[0] === a ? 1 : 0];
    for (const other of groups) if (other !== a && growth(a, other) < growth(a, b)) b = other;
    if (b !== chain.at(-2)) {
      chain.push(b);
      continue;
    }
    chain.length -= 2;
    joins.push({ a, b, cost: growth(a, b) });
    for (const other of groups) squares[a][other] += squares[b][other];
    for (const other of groups) squares[other][a] += squares[other][b];
    sizes[a] += sizes[b];
    groups.splice(groups.indexOf(b), 1);
  }
  joins.sort((p, q) => p.cost - q.cost);
  for (let k = count; k >= 1; k--) {
    if (k <= most) {
      const names = [...new Set(groupOf)];
      cuts[k] = Uint8Array.from(labels, (component) => names.indexOf(groupOf[component]));
    }
    if (k === 1) break;
    const [a, b] = [groupOf[joins[count - k].a], groupOf[joins[count - k].b]];
    groupOf.forEach((group, component) => (groupOf[component] = group === b ? a : group));
  }
  return cuts;
}
