import { AXES } from '../regions/cells.ts';
import { type RegionDistances, ROUNDING } from './region-distance.ts';

/** The search looks among this many of the outermost lines, and measures at most about this many pairs. */
const OUTERMOST_LINES = 1000;
const MOST_PAIRS = 300;

interface Outline {
  line: number;
  /** The mean of the line's region centres, and their mean squared distance from it. */
  mean: number[];
  variance: number;
  /** The centre that is nearest to the mean. */
  anchor: number[];
}

/**
 * The largest MCR among the lines. Pairs are tried from the outside in, and most are ruled out by a bound. Where the
 * bound rules out too few, the search stops early with the largest that it has found.
 */
export function largestDistance(distances: RegionDistances, lines: Uint32Array): number {
  const { offsets } = distances.chains;
  const outlines = Array.from(lines).flatMap((line) =>
    offsets[line + 1] > offsets[line] ? outlineOf(distances, line) : [],
  );
  const middle = [0, 1, 2, 3].map((axis) => outlines.reduce((sum, { mean }) => sum + mean[axis], 0) / outlines.length);
  const outermost = outlines
    .map((outline) => ({ outline, reach: squareBetween(outline.mean, middle) + outline.variance }))
    .sort((a, b) => b.reach - a.reach)
    .slice(0, OUTERMOST_LINES)
    .map(({ outline }) => outline);
  // A few leaps to the line that seems farthest give a large distance early, which rules out more.
  let largest = 0;
  for (let leap = 0, from = outermost[0]; leap < 4 && from; leap++) {
    const gaps = outermost.map(({ line, mean }) => distances.atLeast(from.line, line) + squareBetween(from.mean, mean));
    const to = outermost[gaps.indexOf(Math.max(...gaps))];
    largest = Math.max(largest, distances.between(from.line, to.line));
    from = to;
  }
  for (let i = 1, pairs = 0; i < outermost.length && pairs < MOST_PAIRS; i++) {
    for (let j = 0; j < i; j++) {
      const a = outermost[i];
      const b = outermost[j];
      // No region is farther from the other line than from that line's anchor.
      const there = Math.sqrt(squareBetween(a.mean, b.anchor) + a.variance);
      const back = Math.sqrt(squareBetween(b.mean, a.anchor) + b.variance);
      if ((there + back) / 2 + ROUNDING < largest) continue;
      largest = Math.max(largest, distances.between(a.line, b.line));
      pairs++;
    }
  }
  return largest;
}

function outlineOf({ chains, centers, visits }: RegionDistances, line: number): Outline {
  const [first, end] = [chains.offsets[line], chains.offsets[line + 1]];
  const sums = [0, 0, 0, 0];
  let stepCount = 0;
  for (let i = first; i < end; i++) {
    stepCount += visits[i];
    for (let axis = 0; axis < AXES; axis++) sums[axis] += visits[i] * centers[AXES * chains.items[i] + axis];
  }
  const mean = sums.map((sum) => sum / stepCount);
  let variance = 0;
  let anchor = 0;
  for (let i = first, least = Infinity; i < end; i++) {
    const at = AXES * chains.items[i];
    let square = 0;
    for (let axis = 0; axis < AXES; axis++) square += (centers[at + axis] - mean[axis]) ** 2;
    variance += (visits[i] * square) / stepCount;
    if (square >= least) continue;
    least = square;
    anchor = at;
  }
  return { line, mean, variance, anchor: Array.from(centers.subarray(anchor, anchor + AXES)) };
}

function squareBetween(a: number[], b: number[]): number {
  return (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2 + (a[3] - b[3]) ** 2;
}
