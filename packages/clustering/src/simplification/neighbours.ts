import type { Grid } from '@flowatlas/core';
import { DEGREE, FIRST_LINK, HEIR, INTEGER_STRIDE, LAST_LINK, LISTING } from './cells.ts';

/** Which clusters touch. A cluster goes by the id of one of its cells. */
export class Neighbours {
  /** After `list`: the neighbours found. */
  readonly found: number[] = [];
  /** For each link: a neighbouring cell, whose cluster may since have merged, and the owner's next link or −1. */
  private links: Int32Array;
  private linkCount = 0;
  /** The clusters' records, as integers. */
  private readonly records: Int32Array;
  private listing = 0;

  constructor(grid: Grid, clusters: Float64Array, isUsed: (cell: number) => boolean) {
    this.links = new Int32Array(2 * (grid.flatAxis === null ? 6 : 4) * grid.cellCount);
    this.records = new Int32Array(clusters.buffer);
    const cells: number[] = [];
    for (let cell = 0; cell < grid.cellCount; cell++) {
      this.records[INTEGER_STRIDE * cell + HEIR] = cell;
      const count = isUsed(cell) ? grid.neighboursOf(cell, cells) : 0;
      for (let i = 0; i < count; i++) if (isUsed(cells[i])) this.link(cell, cells[i]);
    }
  }

  /** The cluster that holds a cell now. */
  find(cell: number): number {
    const { records } = this;
    for (let at = INTEGER_STRIDE * cell + HEIR; records[at] !== cell; at = INTEGER_STRIDE * cell + HEIR) {
      cell = records[at] = records[INTEGER_STRIDE * records[at] + HEIR];
    }
    return cell;
  }

  /** At least the number of a cluster's neighbours: repeats are only dropped by `list`. */
  degreeOf(cluster: number): number {
    return this.records[INTEGER_STRIDE * cluster + DEGREE];
  }

  /** Makes `to` a neighbour of `from`, but not the other way round. */
  link(from: number, to: number): void {
    if (2 * this.linkCount === this.links.length) {
      const old = this.links;
      (this.links = new Int32Array(2 * old.length)).set(old);
    }
    const link = this.linkCount++;
    this.links[2 * link] = to;
    this.links[2 * link + 1] = -1;
    this.append(from, link, link, 1);
  }

  /** Writes a cluster's neighbours to `found` and returns how many. */
  list(cluster: number): number {
    const { links, records, found } = this;
    const at = INTEGER_STRIDE * cluster;
    const listing = (records[at + LISTING] = ++this.listing);
    let count = 0;
    let last = -1;
    for (let link = records[at + DEGREE] > 0 ? records[at + FIRST_LINK] : -1; link >= 0; link = links[2 * link + 1]) {
      const other = this.find(links[2 * link]);
      if (records[INTEGER_STRIDE * other + LISTING] === listing) continue;
      records[INTEGER_STRIDE * other + LISTING] = listing;
      links[2 * link] = found[count++] = other;
      if (last < 0) records[at + FIRST_LINK] = link;
      else links[2 * last + 1] = link;
      last = link;
    }
    if (last >= 0) links[2 * last + 1] = -1;
    records[at + LAST_LINK] = last;
    records[at + DEGREE] = count;
    return count;
  }

  merge(from: number, into: number): void {
    const { records } = this;
    records[INTEGER_STRIDE * from + HEIR] = into;
    if (records[INTEGER_STRIDE * from + DEGREE] > 0)
      this.append(
        into,
        records[INTEGER_STRIDE * from + FIRST_LINK],
        records[INTEGER_STRIDE * from + LAST_LINK],
        records[INTEGER_STRIDE * from + DEGREE],
      );
  }

  private append(cluster: number, first: number, last: number, count: number): void {
    const { links, records } = this;
    const at = INTEGER_STRIDE * cluster;
    if (records[at + DEGREE] === 0) records[at + FIRST_LINK] = first;
    else links[2 * records[at + LAST_LINK] + 1] = first;
    records[at + LAST_LINK] = last;
    records[at + DEGREE] += count;
  }
}
