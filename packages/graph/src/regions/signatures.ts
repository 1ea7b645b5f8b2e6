import { lineCountOf, type LineSet, type TaskOptions } from '@flowatlas/core';
import type { RegionTree, Signatures } from '../data.ts';
import { type Cells, TIME } from './cells.ts';
import type { Partition } from './split.ts';
import { CellWalker } from './walk.ts';

/** Finds each line's signature, and keeps of the partition the regions that some line passes through. */
export function signLines(
  lines: LineSet,
  cells: Cells,
  { blocks, leafOfCell }: Partition,
  { signal, onProgress }: TaskOptions = {},
): { regions: RegionTree; signatures: Signatures } {
  const lineCount = lineCountOf(lines);
  const walker = new CellWalker(cells, lines);
  const offsets = new Uint32Array(lineCount + 1);
  const isUsed = new Uint8Array(blocks.length);
  let leaves = new Uint32Array(1024);
  let times = cells.counts[TIME] > 1 ? new Float32Array(leaves.length) : undefined;
  let total = 0;
  let last = -1;
  const visit = (cell: number, time: number): void => {
    if (leafOfCell[cell] === last) return;
    if (total === leaves.length) {
      const [oldLeaves, oldTimes] = [leaves, times];
      (leaves = new Uint32Array(2 * total)).set(oldLeaves);
      if (oldTimes) (times = new Float32Array(2 * total)).set(oldTimes);
    }
    if (times) times[total] = time;
    leaves[total++] = last = leafOfCell[cell];
    isUsed[last] = 1;
  };
  for (let line = 0; line < lineCount; line++) {
    signal?.throwIfAborted();
    last = -1;
    walker.walk(line, visit);
    offsets[line + 1] = total;
    onProgress?.((line + 1) / lineCount);
  }

  for (let id = blocks.length - 1; id >= 0; id--)
    if (isUsed[id] && blocks[id].parent >= 0) isUsed[blocks[id].parent] = 1;
  const regionOf = new Int32Array(blocks.length);
  for (let id = 0, next = 0; id < blocks.length; id++) regionOf[id] = isUsed[id] ? next++ : -1;
  const kept = blocks.filter((_, id) => isUsed[id]);
  const regions = leaves.slice(0, total);
  for (let step = 0; step < total; step++) regions[step] = regionOf[regions[step]];
  return {
    regions: {
      parent: Int32Array.from(kept, ({ parent }) => (parent < 0 ? -1 : regionOf[parent])),
      level: Uint8Array.from(kept, ({ level }) => level),
      corner: Uint16Array.from(kept.flatMap(({ corner }) => corner)),
      side: Uint16Array.from(kept, ({ side }) => side),
      entropy: Float32Array.from(kept, ({ entropy }) => entropy),
    },
    signatures: { offsets, regions, ...(times && { times: times.slice(0, total) }) },
  };
}
