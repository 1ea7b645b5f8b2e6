// The Hausdorff and the minimum distance, by branch and bound on the balls round blocks of points.
import { firstLane, greatest, lanesWith, least, placeOfLeast, splatAt, squaredTo, trackLeast } from './lanes';
import { BLOCK, Line, SAFETY } from './line';

// Globals belong to the instance, so each thread has its own.
/** The address of the point that `closestTo` last found. */
let witness: usize = 0;

/** A bit for each of a block's 16 values that equals `value`. */
// @inline
function placesOf(value: v128, a: v128, b: v128, c: v128, d: v128): i32 {
  return lanesWith(a, value) | (lanesWith(b, value) << 4) | (lanesWith(c, value) << 8) | (lanesWith(d, value) << 12);
}

/** Lowers a squared distance, held in all lanes, to that of a block's closest point. */
// @inline
function scanBlock(x: v128, y: v128, z: v128, block: usize, stride: usize, best: v128): v128 {
  const a = squaredTo(x, y, z, block, stride);
  const b = squaredTo(x, y, z, block + 16, stride);
  const c = squaredTo(x, y, z, block + 32, stride);
  const d = squaredTo(x, y, z, block + 48, stride);
  const own = least(f32x4.pmin(f32x4.pmin(a, b), f32x4.pmin(c, d)));
  witness = select<usize>(block + 4 * ctz(placesOf(own, a, b, c, d)), witness, firstLane(own) < firstLane(best));
  return f32x4.pmin(best, own);
}

/** The squared distance from a point to a line, or any that is at most `enough` if there is one. */
function closestTo(point: usize, pointStride: usize, line: Line, enough: f32, scratch: usize): f32 {
  const x = splatAt(point);
  const y = splatAt(point + pointStride);
  const z = splatAt(point + 2 * pointStride);
  const stride = line.ballStride;
  const balls = line.balls;
  let best = f32x4.splat(Infinity);
  let places = i32x4.splat(0);
  for (let at: usize = 0; at < stride; at += 16) {
    const distances = squaredTo(x, y, z, balls + at, stride);
    v128.store(scratch + at, distances);
    places = trackLeast(distances, best, places, at);
    best = f32x4.pmin(best, distances);
  }
  const nearest = placeOfLeast(best, places);
  best = scanBlock(x, y, z, line.points + nearest * (BLOCK / 4), line.stride, f32x4.splat(Infinity));
  if (firstLane(best) <= enough) return firstLane(best);
  const range = f32x4.mul(f32x4.sqrt(best), f32x4.splat(SAFETY));
  for (let from: usize = 0; from < stride; from += 256) {
    let bits: u64 = 0;
    for (let at = from; at < min(stride, from + 256); at += 16) {
      const limit = f32x4.add(range, v128.load(balls + 3 * stride + at));
      bits |= (<u64>i32x4.bitmask(f32x4.le(v128.load(scratch + at), f32x4.mul(limit, limit)))) << ((at - from) >> 2);
    }
    if (nearest - from < 256) bits &= ~((<u64>1) << ((nearest - from) >> 2));
    for (; bits !== 0; bits &= bits - 1) {
      best = scanBlock(x, y, z, line.points + (from / 4 + <usize>ctz(bits)) * BLOCK, line.stride, best);
    }
  }
  return firstLane(best);
}

/**
 * Raises the squared distance `best` to that of a block's farthest point from a line, unless that gains less than
 * the factor `slack`. Each point found on the line bounds all sixteen, so few need a search of their own.
 */
function raiseByBlock(block: usize, stride: usize, line: Line, best: f32, slack: f32, scratch: usize): f32 {
  let a = f32x4.splat(Infinity);
  let b = a;
  let c = a;
  let d = a;
  while (true) {
    const x = splatAt(witness);
    const y = splatAt(witness + line.stride);
    const z = splatAt(witness + 2 * line.stride);
    a = f32x4.pmin(a, squaredTo(x, y, z, block, stride));
    b = f32x4.pmin(b, squaredTo(x, y, z, block + 16, stride));
    c = f32x4.pmin(c, squaredTo(x, y, z, block + 32, stride));
    d = f32x4.pmin(d, squaredTo(x, y, z, block + 48, stride));
    const farthest = greatest(f32x4.pmax(f32x4.pmax(a, b), f32x4.pmax(c, d)));
    if (firstLane(farthest) <= best * slack) break;
    const distance = closestTo(block + 4 * ctz(placesOf(farthest, a, b, c, d)), stride, line, best * slack, scratch);
    if (distance > best * slack) best = distance;
  }
  return best;
}

/** Writes, for each ball of `a` and then of `b`, the squared distance to the nearest ball's centre of the other. */
function compareBalls(a: Line, b: Line, out: usize): void {
  const strideA = a.ballStride;
  const stride = b.ballStride;
  const balls = b.balls;
  const outB = out + strideA;
  for (let at: usize = 0; at < stride; at += 16) v128.store(outB + at, f32x4.splat(Infinity));
  for (let ball: usize = 0; ball < 4 * a.blocks; ball += 8) {
    const centre = a.balls + ball;
    const x0 = splatAt(centre);
    const y0 = splatAt(centre + strideA);
    const z0 = splatAt(centre + 2 * strideA);
    const x1 = splatAt(centre + 4);
    const y1 = splatAt(centre + 4 + strideA);
    const z1 = splatAt(centre + 4 + 2 * strideA);
    let best0 = f32x4.splat(Infinity);
    let best1 = best0;
    for (let at: usize = 0; at < stride; at += 16) {
      const to0 = squaredTo(x0, y0, z0, balls + at, stride);
      const to1 = squaredTo(x1, y1, z1, balls + at, stride);
      best0 = f32x4.pmin(best0, to0);
      best1 = f32x4.pmin(best1, to1);
      v128.store(outB + at, f32x4.pmin(v128.load(outB + at), f32x4.pmin(to0, to1)));
    }
    store<f32>(out + ball, firstLane(least(best0)));
    store<f32>(out + ball, firstLane(least(best1)), 4);
  }
}

/** Turns what `compareBalls` wrote into minus a bound on each block's farthest point, so that the least is the most promising. */
function boundBlocks(line: Line, bounds: usize): void {
  for (let at: usize = 0; at < line.ballStride; at += 16) {
    const bound = f32x4.add(f32x4.sqrt(v128.load(bounds + at)), v128.load(line.balls + 3 * line.ballStride + at));
    v128.store(bounds + at, f32x4.mul(bound, f32x4.splat(-SAFETY)));
  }
  for (let at: usize = 4 * line.blocks; at < line.ballStride; at += 4) store<f32>(bounds + at, 0);
}

/** The Hausdorff distance, low by at most `tolerance` of itself. */
export function hausdorff(a: Line, b: Line, tolerance: f32, scratch: usize): f32 {
  const size = a.ballStride + b.ballStride;
  const slack = (tolerance + 1) * (tolerance + 1);
  compareBalls(a, b, scratch);
  boundBlocks(a, scratch);
  boundBlocks(b, scratch + a.ballStride);
  let best: f32 = 0;
  let onA = a.points;
  let onB = b.points;
  while (true) {
    let bounds = f32x4.splat(0);
    let places = i32x4.splat(0);
    for (let at: usize = 0; at < size; at += 16) {
      places = trackLeast(v128.load(scratch + at), bounds, places, at);
      bounds = f32x4.pmin(bounds, v128.load(scratch + at));
    }
    const place = placeOfLeast(bounds, places);
    const bound = load<f32>(scratch + place);
    if (bound * bound <= best * slack) break;
    store<f32>(scratch + place, 0);
    if (place < a.ballStride) {
      witness = onB;
      best = raiseByBlock(a.points + place * (BLOCK / 4), a.stride, b, best, slack, scratch + size);
      onB = witness;
    } else {
      witness = onA;
      best = raiseByBlock(b.points + (place - a.ballStride) * (BLOCK / 4), b.stride, a, best, slack, scratch + size);
      onA = witness;
    }
  }
  return sqrt(best);
}

function closestInBlocks(a: usize, strideA: usize, b: usize, strideB: usize, best: v128): v128 {
  for (let point = a; point < a + BLOCK; point += 4) {
    const x = splatAt(point);
    const y = splatAt(point + strideA);
    const z = splatAt(point + 2 * strideA);
    const first = f32x4.pmin(squaredTo(x, y, z, b, strideB), squaredTo(x, y, z, b + 16, strideB));
    const second = f32x4.pmin(squaredTo(x, y, z, b + 32, strideB), squaredTo(x, y, z, b + 48, strideB));
    best = f32x4.pmin(best, f32x4.pmin(first, second));
  }
  return least(best);
}

/** The distance between the two closest points. */
export function minimum(a: Line, b: Line, scratch: usize): f32 {
  compareBalls(a, b, scratch);
  let best = f32x4.splat(Infinity);
  for (let block: usize = 0; block < a.blocks; block++) best = f32x4.pmin(best, splatAt(scratch + 4 * block));
  for (let block: usize = 0; block < a.blocks; block++) {
    const ball = a.balls + 4 * block;
    const x = splatAt(ball);
    const y = splatAt(ball + a.ballStride);
    const z = splatAt(ball + 2 * a.ballStride);
    const range = f32x4.add(f32x4.mul(f32x4.sqrt(best), f32x4.splat(SAFETY)), splatAt(ball + 3 * a.ballStride));
    for (let at: usize = 0; at < b.ballStride; at += 16) {
      const limit = f32x4.add(range, v128.load(b.balls + 3 * b.ballStride + at));
      const isNear = f32x4.le(squaredTo(x, y, z, b.balls + at, b.ballStride), f32x4.mul(limit, limit));
      for (let bits = i32x4.bitmask(isNear); bits !== 0; bits &= bits - 1) {
        const other = b.points + (at / 4 + ctz(bits)) * BLOCK;
        best = closestInBlocks(a.points + block * BLOCK, a.stride, other, b.stride, best);
      }
    }
  }
  return sqrt(firstLane(best));
}

/** The distance to a line from a point whose x, y and z lie `stride` bytes apart. */
export function distanceToLine(point: usize, stride: usize, line: Line, scratch: usize): f32 {
  return sqrt(closestTo(point, stride, line, 0, scratch));
}
