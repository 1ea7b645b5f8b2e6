import { firstLane, greatest, roundUp, splatAt, squaredTo, wordAt } from './lanes';

/** A line's points come in blocks of 16, which take this many bytes of each plane. */
export const BLOCK: usize = 64;
/** Widens a bound by more than single precision can lose, so that pruning never changes a result. */
export const SAFETY: f32 = 1.00001;
/** The fields, the summary, and room for the first point to repeat. */
const HEADER: usize = 96;
/** Beyond every point, yet finite when squared. */
const FAR: f32 = 1e18;

/** A line as the kernels read it. Its arrays follow it in memory. */
@unmanaged
export class Line {
  count: usize;
  /** Planes of x, y, z and, in a thinned line, reach. The end points repeat before and after, to beyond the last block. */
  points: usize;
  stride: usize;
  blocks: usize;
  /** Planes of x, y, z and radius: for each block, one of its points and a ball about it that holds the rest. */
  balls: usize;
  ballStride: usize;
  /** In a thinned line, how far the original points lie from the blends of samples that stand for them, on average. */
  bend: f32;
}

/** Twelve floats that describe the line for the measures that need no more. */
// @inline
export function summaryOf(line: Line): usize {
  return changetype<usize>(line) + 32;
}

// @inline
export function lineAt(table: usize, id: usize): Line {
  return changetype<Line>(wordAt(table, id));
}

export function lineBytes(count: usize): usize {
  const blocks = (count + 15) >> 4;
  return HEADER + 4 * (blocks * BLOCK + 16) + 16 * roundUp(blocks, 4);
}

export function layOut(line: Line, count: usize): void {
  memory.fill(changetype<usize>(line), 0, lineBytes(count));
  line.count = count;
  line.blocks = (count + 15) >> 4;
  line.stride = line.blocks * BLOCK + 16;
  line.points = changetype<usize>(line) + HEADER;
  line.balls = line.points + 4 * line.stride;
  line.ballStride = 4 * roundUp(line.blocks, 4);
}

/** Pads the planes, and finds the balls. */
export function finish(line: Line): void {
  if (line.count === 0) return;
  const stride = line.stride;
  for (let plane = line.points; plane < line.points + 3 * stride; plane += stride) {
    store<f32>(plane - 4, load<f32>(plane));
    for (let at: usize = 4 * line.count; at <= line.blocks * BLOCK; at += 4)
      store<f32>(plane + at, load<f32>(plane + at - 4));
  }
  for (let at: usize = 0; at < 3 * line.ballStride; at += 4) store<f32>(line.balls + at, FAR);
  for (let block: usize = 0; block < line.blocks; block++) {
    const first = line.points + block * BLOCK;
    const middle = first + 4 * (min<usize>(16, line.count - 16 * block) >> 1);
    const x = splatAt(middle);
    const y = splatAt(middle + stride);
    const z = splatAt(middle + 2 * stride);
    let radius = f32x4.splat(0);
    for (let at = first; at < first + BLOCK; at += 16) radius = f32x4.pmax(radius, squaredTo(x, y, z, at, stride));
    const ball = line.balls + 4 * block;
    store<f32>(ball, firstLane(x));
    store<f32>(ball + line.ballStride, firstLane(y));
    store<f32>(ball + 2 * line.ballStride, firstLane(z));
    store<f32>(ball + 3 * line.ballStride, sqrt(firstLane(greatest(radius))) * SAFETY);
  }
}

/** Makes a line from twelve floats of summary, followed by x, y, z triples. */
export function packLine(line: Line, source: usize, count: usize): void {
  layOut(line, count);
  memory.copy(summaryOf(line), source, 48);
  for (let axis: usize = 0; axis < 3; axis++) {
    const plane = line.points + axis * line.stride;
    for (let i: usize = 0; i < count; i++) store<f32>(plane + 4 * i, load<f32>(source + 12 * i + 4 * axis, 48));
  }
  finish(line);
}
