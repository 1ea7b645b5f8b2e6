import { DisjointSets, type Grid } from '@flowatlas/core';

/** Which clusters touch. A cluster goes by the id of one of its cells. */
export class Neighbours {
  readonly sets: DisjointSets;
  /** After `list`: the neighbours found. */
  readonly found: number[] = [];
  /** For each link: a neighbouring cell, whose cluster may since have merged, and the owner's next link or −1. */
  private links: Int32Array;
  private linkCount = 0;
  /** For each cluster: its first link, its last, how many it has, and the listing that last met it. */
  private readonly owners: Int32Array;
  private listing = 0;

  constructor(grid: Grid, isUsed: (cell: number) => boolean) {
    this.sets = new DisjointSets(grid.cellCount);
    this.links = new Int32Array(2 * (grid.flatAxis === null ? 6 : 4) * grid.cellCount);
    this.owners = new Int32Array(4 * grid.cellCount);
    const cells: number[] = [];
    for (let cell = 0; cell < grid.cellCount; cell++) {
      const count = isUsed(cell) ? grid.neighboursOf(cell, cells) : 0;
      for (let i = 0; i < count; i++) if (isUsed(cells[i])) this.link(cell, cells[i]);
    }
  }

  /** At least the number of a cluster's neighbours: repeats are only dropped by `list`. */
  degreeOf(cluster: number): number {
    return this.owners[4 * cluster + 2];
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
    const { links, owners, found, sets } = this;
    const at = 4 * cluster;
    const listing = (owners[at + 3] = ++this.listing);
    let count = 0;
    let last = -1;
    for (let link = owners[at + 2] > 0 ? owners[at] : -1; link >= 0; link = links[2 * link + 1]) {
      const other = sets.find(links[2 * link]);
      if (owners[4 * other + 3] === listing) continue;
      owners[4 * other + 3] = listing;
      links[2 * link] = found[count++] = other;
      if (last < 0) owners[at] = link;
      else links[2 * last + 1] = link;
      last = link;
    }
    if (last >= 0) links[2 * last + 1] = -1;
    owners[at + 1] = last;
    owners[at + 2] = count;
    return count;
  }

  merge(from: number, into: number): void {
    const { owners } = this;
    this.sets.merge(from, into);
    if (owners[4 * from + 2] > 0) this.append(into, owners[4 * from], owners[4 * from + 1], owners[4 * from + 2]);
  }

  private append(cluster: number, first: number, last: number, count: number): void {
    const { links, owners } = this;
    const at = 4 * cluster;
    if (owners[at + 2] === 0) owners[at] = first;
    else links[2 * owners[at + 1] + 1] = first;
    owners[at + 1] = last;
    owners[at + 2] += count;
  }
}
