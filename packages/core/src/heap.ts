/** A binary heap of integer items, which gives up the one of highest priority first. */
export class PriorityQueue {
  private readonly items: number[] = [];
  private readonly priorities: number[] = [];

  get size(): number {
    return this.items.length;
  }

  push(item: number, priority: number): void {
    const { items, priorities } = this;
    let at = items.length;
    for (let parent = (at - 1) >> 1; at > 0 && priorities[parent] < priority; at = parent, parent = (at - 1) >> 1) {
      items[at] = items[parent];
      priorities[at] = priorities[parent];
    }
    items[at] = item;
    priorities[at] = priority;
  }

  /** Removes and returns the top item. The queue must not be empty. */
  pop(): number {
    const { items, priorities } = this;
    const top = items[0];
    const item = items.pop()!;
    const priority = priorities.pop()!;
    if (items.length === 0) return top;
    let at = 0;
    for (let child = 1; child < items.length; at = child, child = 2 * child + 1) {
      if (child + 1 < items.length && priorities[child + 1] > priorities[child]) child++;
      if (priorities[child] <= priority) break;
      items[at] = items[child];
      priorities[at] = priorities[child];
    }
    items[at] = item;
    priorities[at] = priority;
    return top;
  }
}
