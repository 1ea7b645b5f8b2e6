import { isJump, type LineSet } from '@flowatlas/core';
import { AXES, type Cells, inCells, TIME } from './cells.ts';

/**
 * Share of the domain by which a line must pass a face to have crossed it. Rounding puts a line that only nears a
 * dividing surface right on it, and would join flows that never mix.
 */
const TOUCH = 1e-6;

/** Follows lines through the cells of space and time. */
export class CellWalker {
  private readonly cells: Cells;
  private readonly lines: LineSet;
  private readonly times: Float32Array | undefined;
  private readonly slack: number;
  private readonly index = new Int32Array(AXES);
  private readonly goal = new Int32Array(AXES);
  private readonly from = new Float64Array(AXES);
  private readonly to = new Float64Array(AXES);

  constructor(cells: Cells, lines: LineSet) {
    this.cells = cells;
    this.lines = lines;
    this.times = cells.counts[TIME] > 1 ? lines.values.time : undefined;
    this.slack = TOUCH * Math.max(...cells.counts);
  }

  /** Visits every cell that the line's segments cross, in order, with the time at which the line enters it. */
  walk(line: number, visit: (cell: number, time: number) => void): void {
    const { cells, lines, times, slack, index, goal, from, to } = this;
    const first = lines.offsets[line];
    const end = lines.offsets[line + 1];
    for (let point = first, cell = 0; point < end; point++) {
      let steps = 0;
      for (let axis = 0; axis < AXES; axis++) {
        from[axis] = to[axis];
        const at = (to[axis] = this.coordinate(point, axis));
        const now = index[axis];
        goal[axis] = at > now + 1 + slack ? Math.floor(at - slack) : at < now - slack ? Math.floor(at + slack) : now;
        steps += Math.abs(goal[axis] - now);
      }
      if (point === first || isJump(lines, point - 1)) {
        cell = this.enter(point, end);
        visit(cell, times ? times[point] : 0);
        continue;
      }
      for (; steps > 0; steps--) {
        let next = 0;
        let share = Infinity;
        for (let axis = 0; axis < AXES; axis++) {
          if (index[axis] === goal[axis]) continue;
          const crossing = (index[axis] + (goal[axis] > index[axis] ? 1 : 0) - from[axis]) / (to[axis] - from[axis]);
          if (crossing >= share) continue;
          share = crossing;
          next = axis;
        }
        const sign = Math.sign(goal[next] - index[next]);
        index[next] += sign;
        cell += sign * cells.strides[next];
        visit(cell, times ? times[point - 1] + Math.max(0, share) * (times[point] - times[point - 1]) : 0);
      }
    }
  }

  private coordinate(point: number, axis: number): number {
    const value = axis < TIME ? this.lines.positions[3 * point + axis] : this.times ? this.times[point] : 0;
    return inCells(this.cells, axis, value);
  }

  /** Finds the cell of a first point. One that lies on a face belongs to the side that the line goes on to. */
  private enter(point: number, end: number): number {
    const { cells, slack, index } = this;
    let cell = 0;
    for (let axis = 0; axis < AXES; axis++) {
      const start = this.coordinate(point, axis);
      const face = Math.round(start);
      let ahead = start;
      for (let later = point + 1; later < end && Math.abs(ahead - face) <= slack; later++) {
        ahead = this.coordinate(later, axis);
      }
      index[axis] = Math.min(cells.counts[axis] - 1, Math.max(0, ahead < face - slack ? face - 1 : face));
      cell += index[axis] * cells.strides[axis];
    }
    return cell;
  }
}
