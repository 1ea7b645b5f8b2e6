// Sums the distances from the points in a box to their closest points on one line. Most of that line is ruled out
// for the whole box first. The rest is listed as "quads": the byte offsets of runs of four points.
import { placeOfLeast, splatAt, squared, squaredTo, trackLeast } from './lanes';
import { Line } from './line';

/** What goes into each line's two sums. */
export const enum Tally {
  /** The distance, and nothing. */
  Plain,
  /** A sample's distance, and the slack that bounds its error. */
  Sampled,
  /** The distance and 1, where the distance is above the threshold. */
  Thresholded,
}

/** Points to measure from: planes of x, y, z and reach, and for each point the offset of its line's two sums. */
@unmanaged
export class Search {
  points: usize;
  stride: usize;
  owners: usize;
  sums: usize;
  tally: Tally;
  threshold: f32;
  /** Room for the target's x, y, z, at 16 bytes a point. */
  candidates: usize;
}

/** More than the rounding error of two squared distances, as a share of them. */
const MARGIN: f32 = 4e-6;

/** The greatest squared distance from the box's centre at which a point can still beat its rival somewhere in the box. */
// @inline
function limitFrom(x: v128, y: v128, z: v128, rivalX: v128, rivalY: v128, rivalZ: v128, box: usize): v128 {
  const alongX = f32x4.mul(splatAt(box + 12), f32x4.abs(f32x4.sub(x, rivalX)));
  const alongY = f32x4.mul(splatAt(box + 16), f32x4.abs(f32x4.sub(y, rivalY)));
  const alongZ = f32x4.mul(splatAt(box + 20), f32x4.abs(f32x4.sub(z, rivalZ)));
  const swing = f32x4.add(f32x4.add(alongX, alongY), alongZ);
  return f32x4.add(squared(rivalX, rivalY, rivalZ), f32x4.add(swing, swing));
}

// @inline
function limitFromPoints(x: v128, y: v128, z: v128, at: usize, stride: usize, box: usize): v128 {
  const rivalX = f32x4.sub(splatAt(box), v128.load(at));
  const rivalY = f32x4.sub(splatAt(box + 4), v128.load(at + stride));
  const rivalZ = f32x4.sub(splatAt(box + 8), v128.load(at + 2 * stride));
  return limitFrom(x, y, z, rivalX, rivalY, rivalZ, box);
}

/**
 * Lists, from `out` on, the quads with a point that may be closest to somewhere in a box, and returns the list's end.
 * A point is out if the whole box is nearer to the point before it, the one after it, or the one nearest the centre.
 * An entry's low four bits say which of its points are still in.
 */
export function narrow(target: Line, box: usize, list: usize, end: usize, out: usize): usize {
  const points = target.points;
  const stride = target.stride;
  const centreX = splatAt(box);
  const centreY = splatAt(box + 4);
  const centreZ = splatAt(box + 8);
  let best = f32x4.splat(Infinity);
  let places = i32x4.splat(0);
  for (let entry = list; entry < end; entry += 4) {
    const quad = (<usize>load<u32>(entry)) & ~15;
    const distances = squaredTo(centreX, centreY, centreZ, points + quad, stride);
    places = trackLeast(distances, best, places, quad);
    best = f32x4.pmin(best, distances);
  }
  const nearest = points + placeOfLeast(best, places);
  const rivalX = f32x4.sub(centreX, splatAt(nearest));
  const rivalY = f32x4.sub(centreY, splatAt(nearest + stride));
  const rivalZ = f32x4.sub(centreZ, splatAt(nearest + 2 * stride));
  const margin = f32x4.mul(f32x4.splat(MARGIN), squared(splatAt(box + 12), splatAt(box + 16), splatAt(box + 20)));
  const shrink = f32x4.splat(1 - MARGIN);
  for (let entry = list; entry < end; entry += 4) {
    const word = load<u32>(entry);
    const at = points + <usize>(word & ~15);
    const x = f32x4.sub(centreX, v128.load(at));
    const y = f32x4.sub(centreY, v128.load(at + stride));
    const z = f32x4.sub(centreZ, v128.load(at + 2 * stride));
    let limit = limitFrom(x, y, z, rivalX, rivalY, rivalZ, box);
    limit = f32x4.pmin(limit, limitFromPoints(x, y, z, at - 4, stride, box));
    limit = f32x4.pmin(limit, limitFromPoints(x, y, z, at + 4, stride, box));
    const kept = word & i32x4.bitmask(f32x4.le(f32x4.mul(squared(x, y, z), shrink), f32x4.add(limit, margin)));
    store<u32>(out, (word & ~15) | kept);
    out += (<usize>(kept !== 0)) << 2;
  }
  return out;
}

/** Lists the quads between two byte offsets of a line's planes, and returns the list's end. */
// @inline
export function listQuads(from: usize, to: usize, out: usize): usize {
  for (let quad = from; quad < to; quad += 16, out += 4) store<u32>(out, (<u32>quad) | 15);
  return out;
}

// @inline
function addTo(sums: usize, owner: usize, pair: v128): void {
  const at = sums + <usize>load<u32>(owner);
  v128.store(at, f64x2.add(v128.load(at), f64x2.promote_low_f32x4(pair)));
}

/** Only whole numbers are added, so a sum is exact and does not depend on the order of the points. */
// @inline
function record(search: Search, at: usize, squares: v128): void {
  let first = f32x4.nearest(f32x4.sqrt(squares));
  let second = f32x4.splat(0);
  if (search.tally === Tally.Sampled) {
    const reach = v128.load(search.points + 3 * search.stride + at);
    const room = f32x4.pmax(f32x4.sub(f32x4.add(first, first), reach), f32x4.mul(reach, f32x4.splat(0.25)));
    second = f32x4.ceil(f32x4.div(f32x4.mul(reach, reach), room));
  } else if (search.tally === Tally.Thresholded) {
    const isAbove = f32x4.gt(first, f32x4.splat(search.threshold));
    first = v128.and(first, isAbove);
    second = v128.and(f32x4.splat(1), isAbove);
  }
  const low = v128.shuffle<f32>(first, second, 0, 4, 1, 5);
  const high = v128.shuffle<f32>(first, second, 2, 6, 3, 7);
  const sums = search.sums;
  const owners = search.owners + at;
  addTo(sums, owners, low);
  addTo(sums, owners + 4, v128.shuffle<f32>(low, low, 2, 3, 2, 3));
  addTo(sums, owners + 8, high);
  addTo(sums, owners + 12, v128.shuffle<f32>(high, high, 2, 3, 2, 3));
}

/** Measures the search's points between two byte offsets, eight at a time, against the listed points of a line. */
export function measureLeaf(search: Search, from: usize, to: usize, target: Line, list: usize, end: usize): void {
  const candidates = search.candidates;
  let last = candidates;
  for (let entry = list; entry < end; entry += 4) {
    const word = load<u32>(entry);
    const at = target.points + <usize>(word & ~15);
    const x = v128.load(at);
    const y = v128.load(at + target.stride);
    const z = v128.load(at + 2 * target.stride);
    const low = v128.shuffle<f32>(x, y, 0, 4, 1, 5);
    const high = v128.shuffle<f32>(x, y, 2, 6, 3, 7);
    v128.store(last, v128.shuffle<f32>(low, z, 0, 1, 4, 5));
    last += (word & 1) << 4;
    v128.store(last, v128.shuffle<f32>(low, z, 2, 3, 5, 5));
    last += (word & 2) << 3;
    v128.store(last, v128.shuffle<f32>(high, z, 0, 1, 6, 7));
    last += (word & 4) << 2;
    v128.store(last, v128.shuffle<f32>(high, z, 2, 3, 7, 7));
    last += (word & 8) << 1;
  }
  const stride = search.stride;
  for (let at = from; at < to; at += 32) {
    const points = search.points + at;
    const x0 = v128.load(points);
    const x1 = v128.load(points, 16);
    const y0 = v128.load(points + stride);
    const y1 = v128.load(points + stride, 16);
    const z0 = v128.load(points + 2 * stride);
    const z1 = v128.load(points + 2 * stride, 16);
    let best0 = f32x4.splat(Infinity);
    let best1 = best0;
    let candidate = candidates;
    do {
      const x = v128.load32_splat(candidate);
      const y = v128.load32_splat(candidate, 4);
      const z = v128.load32_splat(candidate, 8);
      best0 = f32x4.pmin(best0, squared(f32x4.sub(x0, x), f32x4.sub(y0, y), f32x4.sub(z0, z)));
      best1 = f32x4.pmin(best1, squared(f32x4.sub(x1, x), f32x4.sub(y1, y), f32x4.sub(z1, z)));
      candidate += 16;
    } while (candidate < last);
    record(search, at, best0);
    record(search, at + 16, best1);
  }
}
