// Fixed RK4 steps through a uniform grid, four lines to a vector. A position is a whole cell and a share of it, so
// single precision loses as little far from the origin as near it. A job's lines take each stage side by side, which
// lets their cache misses overlap. A line stops before any step that is not plain, and the caller finishes it.
import { splatAt, squared } from './lanes';
import { passGate, placeGate } from './trace-gates';
import {
  CELL,
  CELLS,
  CORNER,
  dotWith,
  EDGES,
  FIRST,
  GROUP,
  IS_GOING,
  isAnyGoing,
  keepWhere,
  LANES,
  LEAST_SQUARE,
  mix,
  NEXT_CELL,
  NEXT_SHARE,
  ORIGIN,
  POINT,
  ROVING_GATE,
  SAMPLES,
  SEED_GATE,
  SHARE,
  SIGN,
  SIXTH_STEP,
  SPEED,
  STEP_IN_CELLS,
  storeThree,
  STRIDES,
  SUM,
  TIME,
  WARMED,
} from './trace-state';

/** Aims the next sample along one axis, stops the lines that it would take outside, and returns its offset in bytes. */
// @inline
function aimAlong(plan: usize, group: usize, axis: usize, move: v128): v128 {
  const own = plan + 4 * axis;
  const at = group + 16 * axis;
  const offset = f32x4.add(v128.load(at, SHARE), f32x4.mul(splatAt(own + STEP_IN_CELLS), move));
  const whole = f32x4.floor(offset);
  const cell = f32x4.add(v128.load(at, CELL), whole);
  v128.store(at, cell, NEXT_CELL);
  v128.store(at, f32x4.sub(offset, whole), NEXT_SHARE);
  keepWhere(group, v128.and(f32x4.ge(cell, f32x4.splat(0)), f32x4.lt(cell, splatAt(own + CELLS))));
  // Adding 2²³ leaves a whole number in the low bits.
  const big = f32x4.splat(8388608);
  return i32x4.mul(i32x4.sub(f32x4.add(cell, big), big), splatAt(own + STRIDES));
}

/** Aims the next sample `steps` along x, y, z. A line that has stopped samples the first cell. */
// @inline
function aim(plan: usize, group: usize, x: v128, y: v128, z: v128, steps: v128): void {
  let bytes = aimAlong(plan, group, 0, f32x4.mul(x, steps));
  bytes = i32x4.add(bytes, aimAlong(plan, group, 1, f32x4.mul(y, steps)));
  bytes = i32x4.add(bytes, aimAlong(plan, group, 2, f32x4.mul(z, steps)));
  v128.store(group, v128.and(bytes, v128.load(group, IS_GOING)), CORNER);
}

// @inline
function alongX(at: usize, share: v128): v128 {
  return mix(v128.load(at), v128.load(at, 12), share);
}

// @inline
function sampleLane(vectors: usize, row: usize, slice: usize, group: usize, lane: usize): void {
  const own = group + 4 * lane;
  const at = vectors + load<u32>(own, CORNER);
  const a = v128.load32_splat(own, NEXT_SHARE);
  const b = v128.load32_splat(own, NEXT_SHARE + 16);
  const near = mix(alongX(at, a), alongX(at + row, a), b);
  const far = mix(alongX(at + slice, a), alongX(at + slice + row, a), b);
  v128.store(group + 16 * lane, mix(near, far, v128.load32_splat(own, NEXT_SHARE + 32)), SAMPLES);
}

function sample(plan: usize, vectors: usize, groups: usize, end: usize): void {
  const row: usize = load<u32>(plan, STRIDES + 4);
  const slice: usize = load<u32>(plan, STRIDES + 8);
  for (let group = groups; group < end; group += GROUP) {
    if (!isAnyGoing(group)) continue;
    sampleLane(vectors, row, slice, group, 0);
    sampleLane(vectors, row, slice, group, 1);
    sampleLane(vectors, row, slice, group, 2);
    sampleLane(vectors, row, slice, group, 3);
  }
}

/**
 * Loads the corners of the new cells that the lines will sample. In so short a loop the processor has many cache misses
 * under way at once. The result only keeps the compiler from dropping the loads.
 */
function warmCache(plan: usize, vectors: usize, groups: usize, end: usize): i32 {
  const row: usize = load<u32>(plan, STRIDES + 4);
  const slice: usize = load<u32>(plan, STRIDES + 8);
  let last = end;
  for (let group = groups; group < end; group += GROUP) {
    for (let own = group; own < group + 16; own += 4) {
      const corner = load<u32>(own, CORNER);
      store<u32>(last, corner);
      last += (<usize>(corner !== load<u32>(own, WARMED))) << 2;
    }
    v128.store(group, v128.load(group, CORNER), WARMED);
  }
  let bits = 0;
  for (let entry = end; entry < last; entry += 4) {
    const at = vectors + load<u32>(entry);
    bits ^= load<i32>(at) ^ load<i32>(at + row) ^ load<i32>(at + slice) ^ load<i32>(at + row + slice);
    bits ^= load<i32>(at, 24) ^ load<i32>(at + row, 24) ^ load<i32>(at + slice, 24) ^ load<i32>(at + row + slice, 24);
  }
  return bits;
}

// @inline
function addTo(at: usize, tangent: v128, weight: v128): v128 {
  const sum = f32x4.add(v128.load(at), f32x4.mul(weight, tangent));
  v128.store(at, sum);
  return sum;
}

/** The stages of a step, after the one at the seed. The last samples the step's end, which starts the next step. */
const AT_SEED = -1;
const LAST = 3;

/** Makes the samples unit tangents, stops the lines that are still, masked or turning back, and aims the next sample. */
// @inline
function useSamples(plan: usize, group: usize, stage: i32): void {
  const a = v128.load(group, SAMPLES);
  const b = v128.load(group, SAMPLES + 16);
  const c = v128.load(group, SAMPLES + 32);
  const d = v128.load(group, SAMPLES + 48);
  const front = v128.shuffle<f32>(a, b, 0, 4, 1, 5);
  const back = v128.shuffle<f32>(c, d, 0, 4, 1, 5);
  let x = v128.shuffle<f64>(front, back, 0, 2);
  let y = v128.shuffle<f64>(front, back, 1, 3);
  let z = v128.shuffle<f64>(v128.shuffle<f32>(a, b, 2, 6, 3, 7), v128.shuffle<f32>(c, d, 2, 6, 3, 7), 0, 2);
  const square = squared(x, y, z);
  const speed = f32x4.sqrt(square);
  const pace = f32x4.div(v128.load(group, SIGN), speed);
  x = f32x4.mul(x, pace);
  y = f32x4.mul(y, pace);
  z = f32x4.mul(z, pace);
  keepWhere(group, v128.and(f32x4.gt(square, splatAt(plan + LEAST_SQUARE)), f32x4.lt(square, f32x4.splat(Infinity))));
  if (stage !== AT_SEED) keepWhere(group, f32x4.ge(dotWith(group + FIRST, x, y, z), f32x4.splat(0)));
  if (stage === AT_SEED || stage === LAST) {
    storeThree(group + FIRST, x, y, z);
    v128.store(group, speed, SPEED);
    v128.store(group, pace, SAMPLES);
    return;
  }
  const weight = f32x4.splat(stage === 2 ? 1 : 2);
  const sumX = addTo(group + SUM, x, weight);
  const sumY = addTo(group + SUM + 16, y, weight);
  const sumZ = addTo(group + SUM + 32, z, weight);
  addTo(group + SUM + 48, pace, weight);
  if (stage === 2) aim(plan, group, sumX, sumY, sumZ, f32x4.splat(1.0 / 6));
  else aim(plan, group, x, y, z, f32x4.splat(stage === 0 ? 0.5 : 1));
}

// @inline
function takeStage(plan: usize, vectors: usize, groups: usize, end: usize, stage: i32): void {
  if (stage === 0 || stage === 2) store<i32>(groups, warmCache(plan, vectors, groups, end), SPEED);
  sample(plan, vectors, groups, end);
  for (let group = groups; group < end; group += GROUP) if (isAnyGoing(group)) useSamples(plan, group, stage);
}

/** Takes one step's samples, once `FIRST` holds the tangents at its start and `SAMPLES` the paces. */
function takeStages(plan: usize, vectors: usize, groups: usize, end: usize): void {
  for (let group = groups; group < end; group += GROUP) {
    if (!isAnyGoing(group)) continue;
    const x = v128.load(group, FIRST);
    const y = v128.load(group, FIRST + 16);
    const z = v128.load(group, FIRST + 32);
    storeThree(group + SUM, x, y, z);
    v128.store(group, v128.load(group, SAMPLES), SUM + 48);
    aim(plan, group, x, y, z, f32x4.splat(0.5));
  }
  takeStage(plan, vectors, groups, end, 0);
  takeStage(plan, vectors, groups, end, 1);
  takeStage(plan, vectors, groups, end, 2);
  takeStage(plan, vectors, groups, end, LAST);
}

// @inline
function twoDoubles(at: usize): v128 {
  return f64x2.promote_low_f32x4(v128.load64_zero(at));
}

// @inline
function coordinates(plan: usize, pair: usize, axis: usize): v128 {
  const index = f64x2.add(twoDoubles(pair + 16 * axis + CELL), twoDoubles(pair + 16 * axis + SHARE));
  return f64x2.add(
    v128.load64_splat(plan + 8 * axis, ORIGIN),
    f64x2.mul(index, v128.load64_splat(plan + 8 * axis, EDGES)),
  );
}

/** Writes the points of those of a group's lines `lane` and `lane` + 1 that have a bit in `stepped`. */
// @inline
function record(
  plan: usize,
  group: usize,
  lane: i32,
  stepped: i32,
  positions: usize,
  speeds: usize,
  times: usize,
): void {
  const pair = group + 4 * lane;
  const x = coordinates(plan, pair, 0);
  const y = coordinates(plan, pair, 1);
  const z = coordinates(plan, pair, 2);
  const lapse = f64x2.mul(v128.load64_splat(plan, SIXTH_STEP), twoDoubles(pair + SUM + 48));
  const time = f64x2.add(v128.load(group + 8 * lane, TIME), lapse);
  v128.store(group + 8 * lane, time, TIME);
  const shortTime = f32x4.demote_f64x2_zero(time);
  if (stepped & (1 << lane)) {
    const point = load<u32>(pair, POINT);
    v128.store(positions + 24 * point, v128.shuffle<f64>(x, y, 0, 2));
    v128.store64_lane(positions + 24 * point, z, 0, 16);
    store<u32>(speeds + 4 * point, load<u32>(pair, SPEED));
    v128.store32_lane(times + 4 * point, shortTime, 0);
  }
  if (stepped & (2 << lane)) {
    const point = load<u32>(pair, POINT + 4);
    v128.store(positions + 24 * point, v128.shuffle<f64>(x, y, 1, 3));
    v128.store64_lane(positions + 24 * point, z, 1, 16);
    store<u32>(speeds + 4 * point, load<u32>(pair, SPEED + 4));
    v128.store32_lane(times + 4 * point, shortTime, 1);
  }
}

/** Moves a group's lines to the end of their step, and records it. `counts` is the group's own part. */
function endStep(
  plan: usize,
  group: usize,
  step: i32,
  positions: usize,
  speeds: usize,
  times: usize,
  counts: usize,
): void {
  const passes = v128.or(passGate(plan, group, group + SEED_GATE), passGate(plan, group, group + ROVING_GATE));
  const stepped = v128.load(group, IS_GOING);
  v128.store(counts, v128.bitselect(v128.or(passes, i32x4.splat(step)), v128.load(counts), stepped));
  keepWhere(group, v128.not(passes));
  storeThree(
    group + CELL,
    v128.load(group, NEXT_CELL),
    v128.load(group, NEXT_CELL + 16),
    v128.load(group, NEXT_CELL + 32),
  );
  storeThree(
    group + SHARE,
    v128.load(group, NEXT_SHARE),
    v128.load(group, NEXT_SHARE + 16),
    v128.load(group, NEXT_SHARE + 32),
  );
  if (step >= 32 && (step & (step - 1)) === 0) placeGate(plan, group, group + ROVING_GATE);
  const way = v128.or(i32x4.shr_s(v128.load(group, SIGN), 31), i32x4.splat(1));
  v128.store(group, i32x4.add(v128.load(group, POINT), way), POINT);
  record(plan, group, 0, i32x4.bitmask(stepped), positions, speeds, times);
  record(plan, group, 2, i32x4.bitmask(stepped), positions, speeds, times);
}

// @inline
function laneOf(groups: usize, id: i32): usize {
  return groups + GROUP * ((id % LANES) >> 2) + 4 * (id & 3);
}

/**
 * Job: `LANES` of the `lineCount` lines, of which each seed has `ways`: with the flow if `firstSign` is 1, and a second
 * one against it. A seed has room for `ways` × `steps` + 1 points, and lines against the flow fill theirs backwards, so
 * its points end up in order. `counts` gets each line's steps, or −1 if the caller must trace it all.
 */
export function traceLanes(
  job: i32,
  groups: usize,
  plan: usize,
  vectors: usize,
  seeds: usize,
  lineCount: i32,
  ways: i32,
  firstSign: i32,
  steps: i32,
  positions: usize,
  speeds: usize,
  times: usize,
  counts: usize,
): void {
  const first = job * LANES;
  const last = min(lineCount, first + LANES);
  const end = groups + (GROUP * LANES) / 4;
  memory.fill(groups, 0, end - groups);
  for (let id = first; id < last; id++) {
    const own = laneOf(groups, id);
    for (let axis: usize = 0; axis < 3; axis++) {
      const from = load<f64>(seeds + 24 * (id / ways) + 8 * axis) - load<f64>(plan + 8 * axis, ORIGIN);
      const index = from / load<f64>(plan + 8 * axis, EDGES);
      store<f32>(own + 16 * axis, <f32>floor(index), CELL);
      store<f32>(own + 16 * axis, <f32>(index - floor(index)), SHARE);
    }
    store<f32>(own, id % ways === 0 ? <f32>firstSign : -1, SIGN);
    store<i32>(own, (id / ways) * (ways * steps + 1) + (ways === 2 || firstSign < 0 ? steps : 0), POINT);
    store<i32>(own, -1, IS_GOING);
  }
  const none = f32x4.splat(0);
  for (let group = groups; group < end; group += GROUP) aim(plan, group, none, none, none, none);
  takeStage(plan, vectors, groups, end, AT_SEED);
  for (let group = groups; group < end; group += GROUP) {
    placeGate(plan, group, group + SEED_GATE);
    placeGate(plan, group, group + ROVING_GATE);
  }
  for (let id = first; id < last; id++) {
    const own = laneOf(groups, id);
    store<i32>(counts + 4 * id, ~load<i32>(own, IS_GOING));
    // Only one way writes the seed, since both would write the same.
    if (id % ways !== 0) continue;
    const point = load<i32>(own, POINT);
    memory.copy(positions + 24 * point, seeds + 24 * (id / ways), 24);
    store<f32>(speeds + 4 * point, load<f32>(own, SPEED));
    store<f32>(times + 4 * point, 0);
  }
  for (let step = 1, isGoing = true; step <= steps && isGoing; step++) {
    takeStages(plan, vectors, groups, end);
    isGoing = false;
    for (let group = groups, id = first; group < end; group += GROUP, id += 4) {
      if (!isAnyGoing(group)) continue;
      endStep(plan, group, step, positions, speeds, times, counts + 4 * id);
      isGoing = true;
    }
  }
}
