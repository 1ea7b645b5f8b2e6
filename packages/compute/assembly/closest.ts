// Finds the closest points on one line to all the points in a box. Most of the line is ruled out for the whole box
// first. What is left is a list of "quads", runs of four points: each entry is a quad's address, and its low four
// bits say which of the points are still in.
import { dot, firstLane, placeOfLeast, splatAt, squared, squaredTo, trackLeast } from './lanes';
import { Line } from './line';
import { record, Search } from './search';

/** x, y, z; then the step to the next point and half its square; then the same for the point before. */
export const QUAD: usize = 176;
/** More than the rounding errors in comparing two squared distances, as a share of them. */
const MARGIN: f32 = 2e-6;

// @inline
function storeSteps(out: usize, from: usize, to: usize, stride: usize): void {
  const x = f32x4.sub(v128.load(to), v128.load(from));
  const y = f32x4.sub(v128.load(to + stride), v128.load(from + stride));
  const z = f32x4.sub(v128.load(to + 2 * stride), v128.load(from + 2 * stride));
  v128.store(out, x);
  v128.store(out, y, 16);
  v128.store(out, z, 32);
  v128.store(out, f32x4.mul(squared(x, y, z), f32x4.splat(0.5)), 48);
}

/** Writes a line's quads and a list of them all, and returns the list's end. */
export function listQuads(line: Line, quad: usize, list: usize): usize {
  for (let point: usize = 0; point < line.count; point += 4, quad += QUAD, list += 4) {
    const at = line.points + 4 * point;
    for (let axis: usize = 0; axis < 3; axis++) v128.store(quad + 16 * axis, v128.load(at + axis * line.stride));
    storeSteps(quad + 48, at, at + 4, line.stride);
    storeSteps(quad + 112, at, at - 4, line.stride);
    store<u32>(list, (<u32>quad) | (15 >> (4 - <u32>min<usize>(4, line.count - point))));
  }
  return list;
}

/** Half the most that a step's squared distance can gain or lose between the centre of a box and its corners. */
// @inline
function swing(x: v128, y: v128, z: v128, box: usize): v128 {
  const halfX = v128.load32_splat(box, 12);
  const halfY = v128.load32_splat(box, 16);
  return dot(f32x4.abs(x), f32x4.abs(y), f32x4.abs(z), halfX, halfY, v128.load32_splat(box, 20));
}

/** Half the least that the squared distance to anywhere in a box falls by a step. x, y, z lead to the box's centre. */
// @inline
function gainOfStep(x: v128, y: v128, z: v128, step: usize, box: usize): v128 {
  const u = v128.load(step);
  const v = v128.load(step, 16);
  const w = v128.load(step, 32);
  return f32x4.sub(dot(x, y, z, u, v, w), f32x4.add(swing(u, v, w, box), v128.load(step, 48)));
}

// @inline
function keep(out: usize, word: u32, isKept: v128): usize {
  const kept = word & i32x4.bitmask(isKept);
  store<u32>(out, (word & ~15) | kept);
  return out + ((<usize>(kept !== 0)) << 2);
}

/** Lists, from `end` on, the points that are not beaten all over a box by the one before or after, and returns the new end. */
// @inline
export function dropSlopes(box: usize, margin: f32, list: usize, end: usize): usize {
  const centreX = splatAt(box);
  const centreY = splatAt(box + 4);
  const centreZ = splatAt(box + 8);
  const limit = f32x4.splat(margin);
  let out = end;
  do {
    const word = load<u32>(list);
    const quad = <usize>(word & ~15);
    const x = f32x4.sub(centreX, v128.load(quad));
    const y = f32x4.sub(centreY, v128.load(quad, 16));
    const z = f32x4.sub(centreZ, v128.load(quad, 32));
    const gain = f32x4.pmax(gainOfStep(x, y, z, quad + 48, box), gainOfStep(x, y, z, quad + 112, box));
    out = keep(out, word, f32x4.le(gain, limit));
    list += 4;
  } while (list < end);
  return out;
}

/** The address of the x of the listed point that is nearest a box's centre. */
// @inline
export function nearestListed(box: usize, list: usize, end: usize): usize {
  const x = splatAt(box);
  const y = splatAt(box + 4);
  const z = splatAt(box + 8);
  const first = <usize>(load<u32>(list) & ~15);
  let best = f32x4.splat(Infinity);
  let places = i32x4.splat(0);
  do {
    const quad = <usize>(load<u32>(list) & ~15);
    const distances = squaredTo(x, y, z, quad, 16);
    places = trackLeast(distances, best, places, quad - first);
    best = f32x4.pmin(best, distances);
    list += 4;
  } while (list < end);
  return first + placeOfLeast(best, places);
}

/** By how much a point must be beaten in a box, or any box within it, for rounding to make no difference. */
// @inline
export function marginFor(box: usize, nearest: usize): f32 {
  const distance = firstLane(squaredTo(splatAt(box), splatAt(box + 4), splatAt(box + 8), nearest, 16));
  return MARGIN * (distance + 4 * firstLane(squared(splatAt(box + 12), splatAt(box + 16), splatAt(box + 20))));
}

/** Takes the points that `rival` beats all over a box out of a list, and returns its new end. */
// @inline
export function dropBeaten(box: usize, margin: f32, rival: usize, list: usize, end: usize): usize {
  const rivalX = splatAt(rival);
  const rivalY = splatAt(rival + 16);
  const rivalZ = splatAt(rival + 32);
  const x = f32x4.sub(splatAt(box), rivalX);
  const y = f32x4.sub(splatAt(box + 4), rivalY);
  const z = f32x4.sub(splatAt(box + 8), rivalZ);
  const limit = f32x4.splat(margin);
  const half = f32x4.splat(0.5);
  let out = list;
  do {
    const word = load<u32>(list);
    const quad = <usize>(word & ~15);
    const u = f32x4.sub(v128.load(quad), rivalX);
    const v = f32x4.sub(v128.load(quad, 16), rivalY);
    const w = f32x4.sub(v128.load(quad, 32), rivalZ);
    const loss = f32x4.sub(f32x4.mul(squared(u, v, w), half), f32x4.add(dot(x, y, z, u, v, w), swing(u, v, w, box)));
    out = keep(out, word, f32x4.le(loss, limit));
    list += 4;
  } while (list < end);
  return out;
}

/** Measures the search's points between two byte offsets, eight at a time, against the listed points. */
export function measureLeaf(search: Search, from: usize, to: usize, list: usize, end: usize): void {
  const candidates = end;
  let last = candidates;
  for (let entry = list; entry < end; entry += 4) {
    const word = load<u32>(entry);
    const at = <usize>(word & ~15);
    const x = v128.load(at);
    const y = v128.load(at, 16);
    const z = v128.load(at, 32);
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
