import type { FlowGraphData } from '../data.ts';
import { AXES, cellsOf, spanOf, TIME } from '../regions/cells.ts';
import { distinctRows, type Rows } from '../rows.ts';

/** The search for the largest distance looks among this many of the outermost lines, and measures this many pairs. */
const OUTERMOST_LINES = 1500;
const MOST_PAIRS = 3000;
/** Keeps rounding from ruling out a region that is exactly as near as the bound says. */
const ROUNDING = 1e-9;

export type SignedRegions = Pick<FlowGraphData, 'domain' | 'regions' | 'signatures'>;

/** x, y, z and t of each region's centre. Space is scaled by its longest side and time by its span. */
export function regionCenters({ domain, regions }: Pick<FlowGraphData, 'domain' | 'regions'>): Float64Array {
  const cells = cellsOf(domain);
  const longest = Math.max(...cells.extent.slice(0, TIME)) || 1;
  return Float64Array.from(regions.corner, (index, at) => {
    const axis = at % AXES;
    const share = (index + spanOf(cells, axis, regions.side[(at - axis) / AXES]) / 2) / cells.counts[axis];
    return axis === TIME ? share : (share * cells.extent[axis]) / longest;
  });
}

/** The mean of closest region distances (MCR) between lines: the mean closest-point distance of their regions' centres. */
export class RegionDistances {
  /** Each line's regions without repeats. */
  readonly chains: Rows;
  /** How often the line comes to each region of its chain. */
  readonly visits: Uint32Array;
  private readonly steps: Uint32Array;
  private readonly centers: Float64Array;
  /** The length after which x repeats, or Infinity. */
  private readonly period: number;
  /** The way along the chain to each of its regions. */
  private readonly arcs: Float32Array;
  /** The lowest and then the highest x, y, z and t of each chain. */
  private readonly boxes: Float64Array;
  /** For each region, its place in `chains` on the line that was last measured against. */
  private readonly placeOf: Int32Array;

  constructor(data: SignedRegions) {
    const { offsets, regions } = data.signatures;
    const { extent } = cellsOf(data.domain);
    const regionCount = data.regions.parent.length;
    const chains = (this.chains = distinctRows({ offsets, items: regions }, regionCount));
    this.steps = offsets;
    this.centers = regionCenters(data);
    this.period = data.domain.wraps ? extent[0] / Math.max(...extent.slice(0, TIME)) : Infinity;
    this.visits = new Uint32Array(chains.items.length);
    this.arcs = new Float32Array(chains.items.length);
    this.boxes = new Float64Array(2 * AXES * (offsets.length - 1));
    this.placeOf = new Int32Array(regionCount);
    for (let line = 0; line + 1 < offsets.length; line++) this.prepare(line, regions);
  }

  /** The distance between two lines; or Infinity, as soon as it is sure to be above `limit`. */
  between(a: number, b: number, limit = Infinity): number {
    const there = this.directed(a, b, 2 * limit + ROUNDING);
    return there === Infinity ? there : (there + this.directed(b, a, 2 * limit + ROUNDING - there)) / 2;
  }

  /** A distance that the two lines are at least apart. */
  atLeast(a: number, b: number): number {
    const { boxes } = this;
    let square = 0;
    for (let axis = this.period < Infinity ? 1 : 0; axis < AXES; axis++) {
      const [lowA, lowB] = [2 * AXES * a + axis, 2 * AXES * b + axis];
      const gap = Math.max(0, boxes[lowA] - boxes[lowB + AXES], boxes[lowB] - boxes[lowA + AXES]);
      square += gap * gap;
    }
    return Math.max(0, Math.sqrt(square) - ROUNDING);
  }

  /**
   * The largest distance among the lines. Pairs are tried from the outside in, and most are ruled out by a bound;
   * among very many lines the search may stop early, with the largest that it found.
   */
  largestAmong(lines: Uint32Array): number {
    const shapes = Array.from(lines, (line) => this.shapeOf(line)).filter((shape) => shape.anchor.length > 0);
    const middle = [0, 1, 2, 3].map((axis) => shapes.reduce((sum, { mean }) => sum + mean[axis], 0) / shapes.length);
    const outermost = shapes
      .map((shape) => ({ ...shape, reach: squareBetween(shape.anchor, middle) }))
      .sort((a, b) => b.reach - a.reach)
      .slice(0, OUTERMOST_LINES);
    let largest = 0;
    for (let i = 1, pairs = 0; i < outermost.length && pairs < MOST_PAIRS; i++) {
      for (let j = 0; j < i; j++) {
        const [a, b] = [outermost[i], outermost[j]];
        // No region is farther from the other line than from that line's anchor.
        const there = Math.sqrt(squareBetween(a.mean, b.anchor) + a.variance);
        const back = Math.sqrt(squareBetween(b.mean, a.anchor) + b.variance);
        if ((there + back) / 2 + ROUNDING < largest) continue;
        largest = Math.max(largest, this.between(a.line, b.line));
        pairs++;
      }
    }
    return largest;
  }

  private prepare(line: number, signatures: Uint32Array): void {
    const { chains, centers, boxes, arcs, placeOf } = this;
    const box = 2 * AXES * line;
    boxes.fill(Infinity, box, box + AXES).fill(-Infinity, box + AXES, box + 2 * AXES);
    for (let first = chains.offsets[line], i = first; i < chains.offsets[line + 1]; i++) {
      const region = chains.items[i];
      placeOf[region] = i;
      // Lengthened by more than single precision can lose, so that a difference of arcs is never too short.
      if (i > first) arcs[i] = (arcs[i - 1] + this.gap(region, chains.items[i - 1])) * (1 + 2 ** -22);
      for (let axis = 0; axis < AXES; axis++) {
        boxes[box + axis] = Math.min(boxes[box + axis], centers[AXES * region + axis]);
        boxes[box + AXES + axis] = Math.max(boxes[box + AXES + axis], centers[AXES * region + axis]);
      }
    }
    for (let step = this.steps[line]; step < this.steps[line + 1]; step++) this.visits[placeOf[signatures[step]]]++;
  }

  private gap(a: number, b: number): number {
    const { centers } = this;
    const across = Math.abs(centers[4 * a] - centers[4 * b]);
    const dx = Math.min(across, this.period - across);
    const dy = centers[4 * a + 1] - centers[4 * b + 1];
    const dz = centers[4 * a + 2] - centers[4 * b + 2];
    const dt = centers[4 * a + 3] - centers[4 * b + 3];
    return Math.sqrt(dx * dx + dy * dy + dz * dz + dt * dt);
  }

  private directed(from: number, to: number, limit: number): number {
    const { arcs, visits, placeOf } = this;
    const { offsets, items } = this.chains;
    const [first, end] = [offsets[to], offsets[to + 1]];
    const stepCount = this.steps[from + 1] - this.steps[from];
    if (first === end || stepCount === 0) return 0;
    for (let j = first; j < end; j++) placeOf[items[j]] = j;
    let sum = 0;
    for (let i = offsets[from], nearest = first; i < offsets[from + 1]; i++) {
      const region = items[i];
      if (placeOf[region] >= first && placeOf[region] < end) {
        nearest = placeOf[region];
        continue;
      }
      let least = this.gap(region, items[nearest]);
      for (let j = first; j < end;) {
        const gap = this.gap(region, items[j]);
        if (gap < least) {
          least = gap;
          nearest = j;
        }
        // The chain cannot come nearer than the best so far until it has run the difference.
        const safe = arcs[j] + gap - least;
        while (j + 8 < end && arcs[j + 8] < safe) j += 8;
        for (j++; j < end && arcs[j] < safe;) j++;
      }
      sum += visits[i] * least;
      if (sum > limit * stepCount) return Infinity;
    }
    return sum / stepCount;
  }

  /** A line's mean point, its spread round that, and the centre of its own that is nearest to the mean. */
  private shapeOf(line: number): { line: number; mean: number[]; variance: number; anchor: number[] } {
    const { chains, centers, visits } = this;
    const stepCount = this.steps[line + 1] - this.steps[line];
    const mean = [0, 0, 0, 0];
    for (let i = chains.offsets[line]; i < chains.offsets[line + 1]; i++) {
      for (let axis = 0; axis < AXES; axis++)
        mean[axis] += (visits[i] * centers[AXES * chains.items[i] + axis]) / stepCount;
    }
    let variance = 0;
    let anchor = -1;
    for (let i = chains.offsets[line], least = Infinity; i < chains.offsets[line + 1]; i++) {
      const at = AXES * chains.items[i];
      let square = 0;
      for (let axis = 0; axis < AXES; axis++) square += (centers[at + axis] - mean[axis]) ** 2;
      variance += (visits[i] * square) / stepCount;
      if (square >= least) continue;
      least = square;
      anchor = at;
    }
    return { line, mean, variance, anchor: anchor < 0 ? [] : Array.from(centers.subarray(anchor, anchor + AXES)) };
  }
}

function squareBetween(a: number[], b: number[]): number {
  return (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2 + (a[3] - b[3]) ** 2;
}
