import { AXES, type Cells, forEachCell } from './cells.ts';

/** A region before the lines have shown whether it is needed. */
export interface Block {
  /** Its index among the blocks, or −1. */
  parent: number;
  level: number;
  corner: number[];
  side: number;
  entropy: number;
}

export interface Partition {
  /** Parents before their children. */
  blocks: Block[];
  /** The unsplit block that holds each cell. */
  leafOfCell: Uint32Array;
}

/** The share of the domain that the default threshold counts as calm. */
const CALM_SHARE = 1 / 3;

/** A threshold that suits the field: the entropy that its calmest third stays under. NaN marks masked cells. */
export function chooseThreshold(entropy: Float32Array): number {
  const known = entropy.filter((value) => !Number.isNaN(value)).sort();
  return known[Math.floor(CALM_SHARE * known.length)] ?? 0;
}

/**
 * Halves the domain along every axis, again and again, where the mean entropy is above the threshold.
 * The coarsest level's regions have a side of `topSide` cells; they are larger only where the flow is uniform.
 */
export function splitDomain(cells: Cells, entropy: Float32Array, threshold: number, topSide: number): Partition {
  const blocks: Block[] = [];
  const leafOfCell = new Uint32Array(cells.total);
  const whole = Math.max(...cells.counts);
  const queue: Block[] = [{ parent: -1, level: 0, corner: new Array<number>(AXES).fill(0), side: whole, entropy: 0 }];
  for (const block of queue) {
    const { corner, side } = block;
    let sum = 0;
    let known = 0;
    forEachCell(cells, corner, side, (cell) => {
      if (Number.isNaN(entropy[cell])) return;
      sum += entropy[cell];
      known++;
    });
    // A channel too thin for the sampling keeps its parent's value.
    if (known > 0) block.entropy = Math.fround(sum / known);
    const isAboveTop = side > topSide;
    const isSplit = side > 1 && (side === whole || block.entropy > (isAboveTop ? 0 : threshold));
    const id = isSplit && isAboveTop ? -1 : blocks.push(block) - 1;
    if (!isSplit) {
      forEachCell(cells, corner, side, (cell) => (leafOfCell[cell] = id));
      continue;
    }
    for (let part = 0; part < 2 ** AXES; part++) {
      const next = corner.map((index, axis) => index + ((part >> axis) & 1) * (side / 2));
      if (next.some((index, axis) => index >= cells.counts[axis])) continue;
      const level = id < 0 ? 0 : block.level + 1;
      queue.push({ parent: id, level, corner: next, side: side / 2, entropy: block.entropy });
    }
  }
  return { blocks, leafOfCell };
}
