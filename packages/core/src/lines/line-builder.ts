import type { LineEnd, LineSet } from './line-set.ts';

/** Collects traced points into a line set, growing its arrays as it goes. */
export class LineBuilder {
  /** x, y, z of the points so far, with room to spare. Replaced when it grows. */
  positions = new Float64Array(3 * 1024);
  /** Where each finished line starts, and last of all where the open one does. */
  readonly offsets = [0];
  pointCount = 0;
  private speeds = new Float32Array(1024);
  private times = new Float32Array(1024);
  private readonly ends: number[] = [];

  get lineCount(): number {
    return this.offsets.length - 1;
  }

  /** Adds a point to the open line. */
  addPoint(x: number, y: number, z: number, speed: number, time: number): void {
    const at = this.pointCount++;
    if (at === this.speeds.length) this.grow();
    this.positions[3 * at] = x;
    this.positions[3 * at + 1] = y;
    this.positions[3 * at + 2] = z;
    this.speeds[at] = speed;
    this.times[at] = time;
  }

  /** Moves the points from `split` on to the front of the open line, last first: they were traced upstream. */
  prependReversed(split: number): void {
    this.reverse(this.offsets[this.lineCount], split);
    this.reverse(this.offsets[this.lineCount], this.pointCount);
  }

  endLine(upstream: LineEnd, downstream: LineEnd): void {
    this.offsets.push(this.pointCount);
    this.ends.push(upstream, downstream);
  }

  /** Takes back the last finished line. */
  dropLine(): void {
    this.offsets.pop();
    this.ends.length -= 2;
    this.pointCount = this.offsets[this.lineCount];
  }

  /** The finished lines, as views that the next change to the builder may spoil. */
  view(period = 0): LineSet {
    const total = this.offsets[this.lineCount];
    return {
      positions: this.positions.subarray(0, 3 * total),
      offsets: Uint32Array.from(this.offsets),
      values: { speed: this.speeds.subarray(0, total), time: this.times.subarray(0, total) },
      ends: Uint8Array.from(this.ends),
      period: period || undefined,
    };
  }

  /** The finished lines, in arrays of their own. */
  build(period = 0): LineSet {
    const lines = this.view(period);
    const { speed, time } = lines.values;
    return { ...lines, positions: lines.positions.slice(), values: { speed: speed.slice(), time: time.slice() } };
  }

  private reverse(from: number, to: number): void {
    this.speeds.subarray(from, to).reverse();
    this.times.subarray(from, to).reverse();
    const triples = this.positions.subarray(3 * from, 3 * to).reverse();
    for (let i = 0; i < triples.length; i += 3) {
      const z = triples[i];
      triples[i] = triples[i + 2];
      triples[i + 2] = z;
    }
  }

  private grow(): void {
    const { positions, speeds, times } = this;
    (this.positions = new Float64Array(2 * positions.length)).set(positions);
    (this.speeds = new Float32Array(2 * speeds.length)).set(speeds);
    (this.times = new Float32Array(2 * times.length)).set(times);
  }
}
