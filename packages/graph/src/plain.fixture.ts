// The paper's hierarchy with no shortcuts: the twin that tests and the benchmark compare with.
import type { FlowGraph } from './flow-graph.ts';

export function plainLcs(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let [above, row] = [new Uint32Array(b.length + 1), new Uint32Array(b.length + 1)];
  for (let i = 0; i < a.length; i++) {
    for (let j = 0; j < b.length; j++) row[j + 1] = a[i] === b[j] ? above[j] + 1 : Math.max(above[j + 1], row[j]);
    [above, row] = [row, above];
  }
  return above[b.length];
}

/** The MCR of two lines, from every region against every region. Each pair is measured once. */
export function plainMcr(graph: FlowGraph): (a: number, b: number) => number {
  const { bounds, timeRange = [0, 1], wraps } = graph.data.domain;
  const longest = Math.max(...bounds.max.map((high, axis) => high - bounds.min[axis])) || 1;
  const period = wraps ? (bounds.max[0] - bounds.min[0]) / longest : Infinity;
  const centerOf = (region: number): number[] => {
    const { min, max } = graph.boundsOf(region);
    const [start, end] = graph.timeSpanOf(region) ?? timeRange;
    const space = min.map((low, axis) => ((low + max[axis]) / 2 - bounds.min[axis]) / longest);
    return [...space, ((start + end) / 2 - timeRange[0]) / (timeRange[1] - timeRange[0])];
  };
  const lines = Array.from({ length: graph.lineCount }, (_, line) => {
    const signature = graph.signatureOf(graph.clusterOf(line));
    const visits = new Map<number, number>();
    for (const region of signature) visits.set(region, (visits.get(region) ?? 0) + 1);
    const points = Float64Array.from([...visits.keys()].flatMap(centerOf));
    return { points, visits: Uint32Array.from(visits.values()), size: signature.length };
  });
  const directed = (from: number, to: number): number => {
    const { points, visits, size } = lines[from];
    const others = lines[to].points;
    let sum = 0;
    for (let i = 0; i < points.length; i += 4) {
      let least = Infinity;
      for (let j = 0; j < others.length; j += 4) {
        let dx = Math.abs(points[i] - others[j]);
        if (dx > period / 2) dx = period - dx;
        const dy = points[i + 1] - others[j + 1];
        const dz = points[i + 2] - others[j + 2];
        const dt = points[i + 3] - others[j + 3];
        const square = dx * dx + dy * dy + dz * dz + dt * dt;
        if (square < least) least = square;
      }
      sum += visits[i / 4] * Math.sqrt(least);
    }
    return sum / size;
  };
  const known = new Float64Array(lines.length ** 2).fill(NaN);
  return (a, b) => {
    const at = Math.min(a, b) * lines.length + Math.max(a, b);
    if (Number.isNaN(known[at])) known[at] = (directed(a, b) + directed(b, a)) / 2;
    return known[at];
  };
}

/** For each line, the lowest of the lines that it is linked to through coarsest regions. */
function plainGroups(graph: FlowGraph): number[] {
  let groups = Array.from({ length: graph.lineCount }, (_, line) => line);
  const regions = graph.nodesAt(0).filter((node) => graph.kindOf(node) === 'region');
  for (const region of regions) {
    const joined = new Set(Array.from(graph.linesOf(region), (line) => groups[line]));
    const lowest = Math.min(...joined);
    groups = groups.map((group) => (joined.has(group) ? lowest : group));
  }
  return groups;
}

/** For each level above the lines, finest first: the representative line of every line's cluster. */
export function plainHierarchy(graph: FlowGraph, counts: readonly number[], lengthWeight: number): number[][] {
  const mcr = plainMcr(graph);
  const groups = plainGroups(graph);
  const boxes = groups.map((_, line) => graph.boundsOf(graph.clusterOf(line)));
  const boxGap = (a: number, b: number): number =>
    [0, 1, 2].reduce(
      (sum, i) => sum + ((boxes[a].min[i] - boxes[b].min[i]) ** 2 + (boxes[a].max[i] - boxes[b].max[i]) ** 2),
      0,
    );
  let nodes = groups.map((_, line) => ({ line, members: [line], signature: graph.signatureOf(graph.clusterOf(line)) }));
  return counts.map((count, step) => {
    let largest = 0;
    for (const a of nodes) for (const b of nodes) if (a.line < b.line) largest = Math.max(largest, mcr(a.line, b.line));
    const sizes = nodes.map(({ signature }) => signature.length);
    const pool: number[] = [];
    const best = nodes.map(() => ({ node: -1, similarity: -Infinity }));
    const choose = (chosen: number): void => {
      pool.push(chosen);
      const { line, signature } = nodes[chosen];
      const regions = new Set(signature);
      nodes.forEach((other, i) => {
        if (pool.includes(i) || groups[other.line] !== groups[line]) return;
        const common =
          step === 0 ? plainLcs(signature, other.signature) : other.signature.filter((r) => regions.has(r)).length;
        const similarity = common / Math.max(sizes[i], sizes[chosen]) - mcr(line, other.line) / (largest || 1);
        const lead =
          similarity - best[i].similarity || boxGap(other.line, nodes[best[i].node].line) - boxGap(other.line, line);
        if ((lead || best[i].node - chosen) > 0) best[i] = { node: chosen, similarity };
      });
      best[chosen].node = chosen;
    };
    const highest = (among: number[], value: (node: number) => number): number =>
      among.reduce((top, node) => (value(node) > value(top) ? node : top));
    for (const group of new Set(nodes.map(({ line }) => groups[line]))) {
      choose(
        highest(
          [...nodes.keys()].filter((i) => groups[nodes[i].line] === group),
          (i) => sizes[i],
        ),
      );
    }
    while (pool.length < Math.min(count, nodes.length)) {
      const candidates = [...nodes.keys()].filter((i) => !pool.includes(i));
      const shifted = (i: number): number => Math.max(0, (best[i].similarity + 1) / 2);
      const closest = Math.max(...candidates.map(shifted)) || 1;
      const longest = Math.max(...candidates.map((i) => sizes[i]));
      choose(highest(candidates, (i) => 1 - shifted(i) / closest + (lengthWeight * sizes[i]) / longest));
    }
    nodes = pool.map((chosen) => {
      const parts = nodes.filter((_, i) => best[i].node === chosen);
      const signature = Uint32Array.from(new Set(parts.flatMap((part) => [...part.signature])));
      return { line: nodes[chosen].line, members: parts.flatMap(({ members }) => members), signature };
    });
    const leaders: number[] = [];
    for (const { line, members } of nodes) for (const member of members) leaders[member] = line;
    return leaders;
  });
}

/** The same, read from a built graph whose lines were grouped `steps` times. */
export function builtHierarchy(graph: FlowGraph, steps: number): number[][] {
  return Array.from({ length: steps }, (_, step) =>
    Array.from({ length: graph.lineCount }, (_, line) =>
      graph.representativeOf(graph.clusterOf(line, steps - 1 - step)),
    ),
  );
}
