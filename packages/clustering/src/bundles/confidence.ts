import { distanceFunction, type LineDistances, spreadSample } from './line-distances.ts';
import { type ClusterTree, linesUnder } from './tree.ts';

/** Without a matrix, a cluster's centre and boundary are judged from this many of its lines. */
const SPARSE_SAMPLE = 24;

/** Each cluster's lines, from the surest boundary line to the central one (algorithm 4 of Yu et al.). */
export function rankLines(
  tree: ClusterTree,
  distances: LineDistances,
  boundaryOf: Int32Array,
): { rankOffsets: Uint32Array; ranked: Uint32Array } {
  const distance = distanceFunction(distances);
  const limit = 'values' in distances ? Infinity : SPARSE_SAMPLE;
  const rankOffsets = new Uint32Array(tree.sizes.length + 1);
  tree.sizes.forEach((size, node) => (rankOffsets[node + 1] = rankOffsets[node] + size));
  const ranked = new Uint32Array(rankOffsets[tree.sizes.length]);
  const confidence = new Float64Array(tree.leafCount);
  for (let node = 0; node < tree.sizes.length; node++) {
    const lines = linesUnder(tree, node);
    const central = centralLine(spreadSample(lines, 2 * limit), distance);
    const boundary = spreadSample(
      lines.filter((line) => boundaryOf[line] >= node),
      limit,
    );
    const toBoundary = normalized(lines, (line) => {
      if (boundaryOf[line] >= node || boundary.length === 0) return 0;
      let least = Infinity;
      for (let i = 0; i < boundary.length; i++) least = Math.min(least, distance(line, boundary[i]));
      return least;
    });
    const toCenter = normalized(lines, (line) => distance(central, line));
    lines.forEach((line, i) => (confidence[line] = (1 - toBoundary[i] + toCenter[i]) / 2));
    confidence[central] = -1;
    lines.sort((a, b) => confidence[b] - confidence[a] || a - b);
    ranked.set(lines, rankOffsets[node]);
  }
  return { rankOffsets, ranked };
}

/** The line whose distances to the others vary least. */
function centralLine(lines: Uint32Array, distance: (a: number, b: number) => number): number {
  let central = lines[0];
  let least = Infinity;
  for (const line of lines) {
    let sum = 0;
    let squares = 0;
    for (let i = 0; i < lines.length; i++) {
      const value = distance(line, lines[i]);
      sum += value;
      squares += value * value;
    }
    const spread = squares - (sum * sum) / lines.length;
    if (spread >= least) continue;
    least = spread;
    central = line;
  }
  return central;
}

function normalized(lines: Uint32Array, valueOf: (line: number) => number): Float64Array {
  const values = Float64Array.from(lines, valueOf);
  const largest = values.reduce((a, b) => Math.max(a, b));
  return largest > 0 ? values.map((value) => value / largest) : values;
}
