import type { TaskOptions } from '@flowatlas/core';
import type { OverlapIndex } from './overlap-index.ts';
import { type LineFacts, type Match, Similarity, type Tier } from './similarity.ts';

export interface GroupOptions extends TaskOptions {
  /** How much a long signature counts towards being chosen as a representative. The paper has 1. Default 0.25. */
  lengthWeight?: number;
}

export const LENGTH_WEIGHT = 0.25;

/** One level's nodes, grouped. */
export interface Grouping {
  /** The node that represents each cluster, in the order of choosing. */
  representatives: number[];
  clusterOf: Int32Array;
}

/** Φ brought from [−1, 1] to [0, 1], so that it can divide. */
const shifted = (similarity: number): number => Math.max(0, (similarity + 1) / 2);

/**
 * The representatives chosen so far. A node's similarity to the pool can only rise, so an old value bounds its worth
 * from above, and it is brought up to date only when the node might be the next choice.
 */
class Pool {
  readonly index: OverlapIndex;
  private readonly similarity: Similarity;
  private readonly lengthWeight: number;
  private readonly everyNode: OverlapIndex;
  private readonly isChosen: Uint8Array;
  /** Each node's best match among the first `compared` representatives. */
  private readonly matched: Int32Array;
  private readonly closeness: Float64Array;
  private readonly compared: Uint32Array;
  /** The candidate that is most like the pool. */
  private closest: Match = { node: -1, similarity: -Infinity };
  private lastWorth = Infinity;

  constructor(similarity: Similarity, lengthWeight: number) {
    const count = similarity.sizes.length;
    this.similarity = similarity;
    this.lengthWeight = lengthWeight;
    this.index = similarity.createIndex();
    this.everyNode = similarity.createIndex();
    for (let node = 0; node < count; node++) this.everyNode.add(node);
    this.isChosen = new Uint8Array(count);
    this.matched = new Int32Array(count).fill(-1);
    this.closeness = new Float64Array(count).fill(-Infinity);
    this.compared = new Uint32Array(count);
  }

  add(node: number): void {
    this.index.add(node);
    this.isChosen[node] = 1;
    this.matched[node] = node;
    if (node !== this.closest.node) {
      if (this.closest.similarity < 1) this.similarity.improve(node, this.closest, this.everyNode, 0, this.isChosen);
      return;
    }
    this.closest = { node: -1, similarity: -Infinity };
    for (let other = 0; other < this.isChosen.length; other++) {
      if (this.isChosen[other]) continue;
      this.matchOf(other);
      if (this.closeness[other] >= this.closest.similarity)
        this.closest = { node: other, similarity: this.closeness[other] };
    }
  }

  /** The representative that a node is most similar to. */
  matchOf(node: number): number {
    if (!this.isChosen[node] && this.compared[node] < this.index.nodes.length) {
      const match = { node: this.matched[node], similarity: this.closeness[node] };
      this.similarity.improve(node, match, this.index, this.compared[node]);
      this.matched[node] = match.node;
      this.closeness[node] = match.similarity;
      this.compared[node] = this.index.nodes.length;
    }
    return this.matched[node];
  }

  /** The candidate with the highest representative value v: long, and unlike the pool. The first wins a tie. */
  next(): number {
    const { isChosen, closeness, lengthWeight } = this;
    const { sizes } = this.similarity;
    const closest = shifted(this.closest.similarity) || 1;
    let longest = 1;
    for (let node = 0; node < sizes.length; node++) if (!isChosen[node] && sizes[node] > longest) longest = sizes[node];
    let best = -1;
    let highest = -Infinity;
    // Those that seem better than the last choice go first: one of them usually wins, and spares the rest an update.
    for (const floor of [this.lastWorth, -Infinity]) {
      for (let node = 0; node < sizes.length; node++) {
        if (isChosen[node]) continue;
        const length = (lengthWeight * sizes[node]) / longest;
        const seeming = 1 - shifted(closeness[node]) / closest + length;
        if (seeming < highest || seeming < floor || (seeming === highest && node >= best)) continue;
        this.matchOf(node);
        const worth = 1 - shifted(closeness[node]) / closest + length;
        if (worth < highest || (worth === highest && node >= best)) continue;
        best = node;
        highest = worth;
      }
      if (highest >= floor) break;
    }
    this.lastWorth = highest;
    return best;
  }
}

/** Chooses `count` representatives, or one for each group if that is more, and gives each node to the most similar. */
export function groupTier(tier: Tier, facts: LineFacts, count: number, options: GroupOptions): Grouping {
  const { lengthWeight = LENGTH_WEIGHT, signal, onProgress } = options;
  const similarity = new Similarity(tier, facts);
  const { sizes } = similarity;
  const pool = new Pool(similarity, lengthWeight);
  const longestOfGroup = new Map<number, number>();
  tier.lines.forEach((line, node) => {
    const longest = longestOfGroup.get(facts.groupOf[line]);
    if (longest === undefined || sizes[node] > sizes[longest]) longestOfGroup.set(facts.groupOf[line], node);
  });
  for (const node of longestOfGroup.values()) pool.add(node);
  const representatives = pool.index.nodes;
  while (representatives.length < Math.min(count, sizes.length)) {
    signal?.throwIfAborted();
    pool.add(pool.next());
    onProgress?.(representatives.length / count / 2);
  }
  const clusterOf = new Int32Array(sizes.length);
  representatives.forEach((node, cluster) => (clusterOf[node] = cluster));
  for (let node = 0; node < sizes.length; node++) {
    signal?.throwIfAborted();
    clusterOf[node] = clusterOf[pool.matchOf(node)];
    onProgress?.((1 + node / sizes.length) / 2);
  }
  return { representatives, clusterOf };
}
