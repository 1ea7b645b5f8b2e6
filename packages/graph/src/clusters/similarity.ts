import { rowOf, type Rows } from '../rows.ts';
import { largestDistance } from './largest-distance.ts';
import { SubsequenceMatcher } from './lcs.ts';
import { OverlapIndex } from './overlap-index.ts';
import type { RegionDistances } from './region-distance.ts';

/** The L-nodes of one level. */
export interface Tier {
  /** Each node's representative line. */
  lines: Uint32Array;
  /** Each node's regions, without repeats. */
  sets: Rows;
  /** Each node's regions in order, if the nodes are single lines. */
  sequences?: Rows;
}

/** What is known of each line, whatever the level. */
export interface LineFacts {
  distances: RegionDistances;
  regionCount: number;
  /** Lines of different groups share no coarsest region, not even through other lines. They are never joined. */
  groupOf: Int32Array;
  /** `FlowGraphData.lineExtents`, which settle ties. */
  extents: Float64Array;
}

/** The most similar node found so far; −1 and −Infinity before any. */
export interface Match {
  node: number;
  similarity: number;
}

/**
 * The similarity Φ of L-nodes: the share of regions in common (in order, for single lines), less the distance of their
 * representatives as a share of the largest. It runs from −1 to 1.
 */
export class Similarity {
  /** The length of each node's signature. */
  readonly sizes: Uint32Array;
  private readonly tier: Tier;
  private readonly facts: LineFacts;
  /** The largest distance between two of the nodes. */
  private readonly scale: number;
  private readonly matcher: SubsequenceMatcher;
  private pattern = -1;
  private readonly rivals: Uint32Array;
  private readonly bounds: Float64Array;

  constructor(tier: Tier, facts: LineFacts) {
    const { offsets } = tier.sequences ?? tier.sets;
    this.sizes = tier.lines.map((_, node) => offsets[node + 1] - offsets[node]);
    this.tier = tier;
    this.facts = facts;
    this.scale = largestDistance(facts.distances, tier.lines) || 1;
    this.matcher = new SubsequenceMatcher(facts.regionCount);
    this.rivals = new Uint32Array(tier.lines.length);
    this.bounds = new Float64Array(tier.lines.length);
  }

  createIndex(): OverlapIndex {
    const { tier, facts } = this;
    return new OverlapIndex(tier.sets, tier.sequences && facts.distances.visits, facts.regionCount);
  }

  /**
   * Makes `match` the node most similar to `node`, looking at the index from place `first` on and not at `barred`.
   * Shared regions bound Φ from above, so only the few nodes whose bound beats the match are measured.
   */
  improve(node: number, match: Match, index: OverlapIndex, first: number, barred?: Uint8Array): void {
    const { sizes, rivals, bounds } = this;
    const { lines } = this.tier;
    const { groupOf, distances } = this.facts;
    const shared = index.sharedWith(node, first);
    let count = 0;
    for (let place = first; place < index.nodes.length; place++) {
      const other = index.nodes[place];
      const size = Math.max(1, sizes[node], sizes[other]);
      if (shared[place] / size < match.similarity || barred?.[other]) continue;
      if (groupOf[lines[other]] !== groupOf[lines[node]]) continue;
      rivals[count] = place;
      bounds[count++] = shared[place] / size;
    }
    while (count > 0) {
      let top = 0;
      for (let i = 1; i < count; i++) if (bounds[i] > bounds[top]) top = i;
      const other = index.nodes[rivals[top]];
      const isTie = bounds[top] === match.similarity;
      if (!isTie || this.winsTie(node, other, match.node)) this.measure(node, other, shared[rivals[top]], match);
      let kept = 0;
      for (let i = 0; i < count; i++) {
        if (i === top || bounds[i] < match.similarity) continue;
        const rival = index.nodes[rivals[i]];
        if (bounds[i] === match.similarity && !this.winsTie(node, rival, match.node)) continue;
        if (bounds[i] === 0) bounds[i] -= distances.atLeast(lines[node], lines[rival]) / this.scale;
        if (bounds[i] < match.similarity) continue;
        rivals[kept] = rivals[i];
        bounds[kept++] = bounds[i];
      }
      count = kept;
    }
  }

  private measure(node: number, other: number, shared: number, match: Match): void {
    const { sizes, scale } = this;
    const { lines, sequences } = this.tier;
    let common = shared;
    if (sequences && shared > 1) {
      if (this.pattern !== node) this.matcher.setPattern(rowOf(sequences, (this.pattern = node)));
      common = this.matcher.lengthWith(rowOf(sequences, other));
    }
    const overlap = common / Math.max(1, sizes[node], sizes[other]);
    if (overlap < match.similarity) return;
    const limit = (overlap - match.similarity) * scale;
    const similarity = overlap - this.facts.distances.between(lines[node], lines[other], limit) / scale;
    if (similarity < match.similarity) return;
    if (similarity === match.similarity && !this.winsTie(node, other, match.node)) return;
    match.node = other;
    match.similarity = similarity;
  }

  /** Lines in the same regions are equally similar, so the one whose box is more like the node's wins. */
  private winsTie(node: number, rival: number, holder: number): boolean {
    if (holder < 0) return true;
    const lead = this.boxDifference(node, holder) - this.boxDifference(node, rival);
    return lead > 0 || (lead === 0 && rival < holder);
  }

  private boxDifference(a: number, b: number): number {
    const { extents } = this.facts;
    const [atA, atB] = [8 * this.tier.lines[a], 8 * this.tier.lines[b]];
    let sum = 0;
    for (let axis = 0; axis < 3; axis++) {
      sum +=
        (extents[atA + axis] - extents[atB + axis]) ** 2 + (extents[atA + 4 + axis] - extents[atB + 4 + axis]) ** 2;
    }
    return sum;
  }
}
