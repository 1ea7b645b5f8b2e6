// The measures that average closest-point distances. A "way" is the result in one direction: two floats, the mean
// and, for a thinned line, the mean slack.
import { listQuads, measureLeaf, narrow, Search, Tally } from './closest';
import { Cloud, walk } from './cloud';
import { least, splatAt, squared, squaredTo, wordAt } from './lanes';
import { BLOCK, BOX, Line, lineAt, SAFETY } from './line';
import { Measure, Survey } from './survey';

/** Leaves some of the tolerance to rounding. */
const USABLE_TOLERANCE: f32 = 0.99;

/** Starts a search at `scratch`, and returns it. Free room begins at its `candidates`. */
function openSearch(scratch: usize, survey: Survey, isThinned: bool, owners: usize): Search {
  const search = changetype<Search>(scratch);
  search.tally = survey.measure !== Measure.Mean ? Tally.Thresholded : isThinned ? Tally.Sampled : Tally.Plain;
  search.threshold = survey.threshold;
  search.sums = scratch + 32;
  search.candidates = search.sums + 16 * (owners + 1);
  memory.fill(search.sums, 0, 16 * (owners + 1));
  return search;
}

// @inline
function storeWay(way: usize, search: Search, sums: usize, line: Line): void {
  const count = max<f64>(1, search.tally === Tally.Thresholded ? load<f64>(sums, 8) : <f64>line.count);
  store<f32>(way, <f32>(load<f64>(sums) / count));
  store<f32>(way, <f32>(load<f64>(sums, 8) / count), 4);
}

/** Lists the quads of the blocks whose balls come near enough to a box to matter. */
function listNearBlocks(target: Line, box: usize, out: usize): usize {
  const x = splatAt(box);
  const y = splatAt(box + 4);
  const z = splatAt(box + 8);
  const stride = target.ballStride;
  let nearest = f32x4.splat(Infinity);
  for (let at: usize = 0; at < stride; at += 16) {
    nearest = f32x4.pmin(nearest, squaredTo(x, y, z, target.balls + at, stride));
  }
  const radius = f32x4.sqrt(squared(splatAt(box + 12), splatAt(box + 16), splatAt(box + 20)));
  const range = f32x4.mul(f32x4.add(f32x4.sqrt(least(nearest)), f32x4.add(radius, radius)), f32x4.splat(SAFETY));
  for (let at: usize = 0; at < stride; at += 16) {
    const limit = f32x4.add(range, v128.load(target.balls + 3 * stride + at));
    const isNear = f32x4.le(squaredTo(x, y, z, target.balls + at, stride), f32x4.mul(limit, limit));
    for (let bits = i32x4.bitmask(isNear); bits !== 0; bits &= bits - 1) {
      const first = <i32>((at / 4 + ctz(bits)) * BLOCK);
      v128.store(out, i32x4.add(i32x4.splat(first), i32x4(15, 31, 47, 63)));
      out += 16;
    }
  }
  return out;
}

/** Measures one line against another, block by block. */
function measureWay(way: usize, survey: Survey, isThinned: bool, line: Line, target: Line, scratch: usize): void {
  // Sixteen points that count, and then sixteen that are padding.
  for (let at: usize = 0; at < 2 * BLOCK; at += 16) v128.store(scratch + at, i32x4.splat(at < BLOCK ? 0 : 16));
  const search = openSearch(scratch + 2 * BLOCK, survey, isThinned, 1);
  const list = search.candidates + 4 * target.stride;
  search.stride = line.stride;
  for (let block: usize = 0; block < line.blocks; block++) {
    const box = line.boxes + block * BOX;
    const end = narrow(target, box, list, listNearBlocks(target, box, list), list);
    search.points = line.points + block * BLOCK;
    search.owners = scratch + BLOCK - min(BLOCK, 4 * line.count - block * BLOCK);
    measureLeaf(search, 0, BLOCK, target, list, end);
  }
  storeWay(way, search, search.sums, line);
}

/** Job: the ways from each of `count` lines, whose points are in `cloud`, to one target. They form a row of `ways`. */
export function sweepCloud(
  job: usize,
  scratch: usize,
  survey: Survey,
  cloud: Cloud,
  ids: usize,
  count: usize,
  targets: usize,
  ways: usize,
): void {
  const target = lineAt(survey.lines, wordAt(targets, job));
  if (target.count === 0 || cloud.stride === 0) return;
  const search = openSearch(scratch, survey, survey.thinned !== 0, count);
  search.points = cloud.points;
  search.stride = cloud.stride;
  search.owners = cloud.points + 4 * cloud.stride;
  const list = search.candidates + 4 * target.stride;
  walk(cloud, search, target, 0, 0, cloud.span, list, listQuads(0, 4 * target.count, list));
  const table = survey.thinned !== 0 ? survey.thinned : survey.lines;
  for (let place: usize = 0; place < count; place++) {
    storeWay(ways + 8 * (job * count + place), search, search.sums + 16 * place, lineAt(table, wordAt(ids, place)));
  }
}

function join(survey: Survey, there: usize, back: usize): f32 {
  const first = load<f32>(there);
  const second = load<f32>(back);
  if (survey.measure === Measure.ThresholdedShorter) return min(first, second);
  return survey.measure === Measure.ThresholdedLonger ? max(first, second) : (first + second) / 2;
}

/** A value that is certain to be within the tolerance of the exact mean, or -1 if the samples cannot vouch for one. */
export function vouch(survey: Survey, a: usize, b: usize, there: usize, back: usize): f32 {
  const mean = join(survey, there, back);
  const slack = (load<f32>(there, 4) + load<f32>(back, 4)) / 2;
  const bend = (lineAt(survey.thinned, a).bend + lineAt(survey.thinned, b).bend) / 2;
  const tolerance = survey.tolerance * USABLE_TOLERANCE;
  const lowest = (mean + slack / 3) * (1 - tolerance);
  const highest = (mean - (2 * slack) / 3 - bend) * (1 + tolerance);
  return lowest <= highest ? max(lowest, min(highest, mean)) : -1;
}

/** Writes the two ways between two lines to the first 16 bytes of `scratch`. */
export function measureWays(survey: Survey, isThinned: bool, a: usize, b: usize, scratch: usize): void {
  const table = isThinned ? survey.thinned : survey.lines;
  measureWay(scratch, survey, isThinned, lineAt(table, a), lineAt(survey.lines, b), scratch + 16);
  measureWay(scratch + 8, survey, isThinned, lineAt(table, b), lineAt(survey.lines, a), scratch + 16);
}

/** The distance between two lines whose ways are known. It is measured again in full if thinning was too coarse. */
export function meanFromWays(survey: Survey, a: usize, b: usize, there: usize, back: usize, scratch: usize): f32 {
  if (survey.thinned === 0) return join(survey, there, back);
  const vouched = vouch(survey, a, b, there, back);
  if (vouched >= 0) return vouched;
  measureWays(survey, false, a, b, scratch);
  return join(survey, scratch, scratch + 8);
}
