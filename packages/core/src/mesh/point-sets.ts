/** Disjoint sets of point ids. The lowest id of a set stands for it. */
export class PointSets {
  private readonly parents: Int32Array;

  constructor(count: number) {
    this.parents = new Int32Array(count);
    for (let id = 0; id < count; id++) this.parents[id] = id;
  }

  rootOf(id: number): number {
    const { parents } = this;
    while (parents[id] !== id) id = parents[id] = parents[parents[id]];
    return id;
  }

  join(a: number, b: number): void {
    const first = this.rootOf(a);
    const second = this.rootOf(b);
    if (first < second) this.parents[second] = first;
    else this.parents[first] = second;
  }
}
