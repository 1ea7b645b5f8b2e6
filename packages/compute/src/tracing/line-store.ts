import type { LineEnd, LineSet } from '@flowatlas/core';

/** A run of points with their values. */
export type Points = Pick<LineSet, 'positions' | 'values'>;

/** Collects lines run by run. Fresh memory costs as much as tracing does, so it tries to set enough aside at once. */
export class LineStore {
  private readonly offsets: Uint32Array;
  private readonly ends: Uint8Array;
  private positions = new Float64Array(0);
  private speed = new Float32Array(0);
  private time = new Float32Array(0);
  private lineCount = 0;
  private pointCount = 0;

  constructor(lineCount: number) {
    this.offsets = new Uint32Array(lineCount + 1);
    this.ends = new Uint8Array(2 * lineCount);
  }

  /** Makes room for all lines, judging by those so far and by the next `lines`, which have about `points`. */
  expect(lines: number, points: number): void {
    const known = this.pointCount + points;
    if (known > this.speed.length)
      this.resize(Math.ceil((1.15 * known * (this.ends.length / 2)) / (this.lineCount + lines)));
  }

  /** Adds the points from `first` up to `end` to the open line, `delay` later than they say. */
  add({ positions, values }: Points, first: number, end: number, delay = 0): void {
    const at = this.pointCount;
    if (at + end - first > this.speed.length) this.resize(Math.ceil(1.5 * (at + end - first)));
    this.positions.set(positions.subarray(3 * first, 3 * end), 3 * at);
    this.speed.set(values.speed.subarray(first, end), at);
    this.time.set(values.time.subarray(first, end), at);
    this.pointCount += end - first;
    for (let point = at; delay !== 0 && point < this.pointCount; point++) this.time[point] += delay;
  }

  endLine(upstream: LineEnd, downstream: LineEnd): void {
    this.ends.set([upstream, downstream], 2 * this.lineCount);
    this.offsets[++this.lineCount] = this.pointCount;
  }

  build(): LineSet {
    if (this.speed.length > 1.5 * this.pointCount) this.resize(this.pointCount);
    return this.drain();
  }

  /** The lines so far, whose memory the next ones will take. */
  drain(): LineSet {
    const { pointCount, lineCount } = this;
    this.pointCount = this.lineCount = 0;
    const [offsets, ends] = [this.offsets.subarray(0, lineCount + 1), this.ends.subarray(0, 2 * lineCount)];
    const values = { speed: this.speed.subarray(0, pointCount), time: this.time.subarray(0, pointCount) };
    return { positions: this.positions.subarray(0, 3 * pointCount), offsets, values, ends };
  }

  private resize(capacity: number): void {
    const { positions, speed, time, pointCount } = this;
    (this.positions = new Float64Array(3 * capacity)).set(positions.subarray(0, 3 * pointCount));
    (this.speed = new Float32Array(capacity)).set(speed.subarray(0, pointCount));
    (this.time = new Float32Array(capacity)).set(time.subarray(0, pointCount));
  }
}
