/** Sets of the numbers below a count. They can be merged, and each is known by one of its members. */
export class DisjointSets {
  private readonly parents: Int32Array;

  constructor(count: number) {
    this.parents = new Int32Array(count);
    for (let item = 0; item < count; item++) this.parents[item] = item;
  }

  find(item: number): number {
    const { parents } = this;
    while (parents[item] !== item) item = parents[item] = parents[parents[item]];
    return item;
  }

  /** Merges the set that holds `from` into the one that holds `into`. */
  merge(from: number, into: number): void {
    this.parents[this.find(from)] = this.find(into);
  }
}
