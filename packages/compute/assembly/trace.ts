// Fixed RK4 steps through a uniform grid. A vector of four floats holds x, y, z and, in a tangent, the pace. A position
// is a whole cell and a share of it, so single precision loses as little far from the origin as near it. Lines take
// each stage side by side, which lets their cache misses and square roots overlap. A line stops before any step that
// is not plain, and the caller finishes it.
import { total } from './lanes';

/** The caller's plan: 16-byte vectors, then doubles. */
const CELLS = 0;
const STRIDES = 16;
const STEP_IN_CELLS = 32;
const EDGES_F32 = 48;
const ORIGIN = 64;
const EDGES = 88;
const STEP = 112;
const LEAST_SQUARE = 120;
const GATE_RADIUS = 128;

/** A line's state. A gate is a centre, a normal and the last offset from the centre. */
const CELL = 0;
const SHARE = 16;
const FIRST = 32;
const LATEST = 48;
const SUM = 64;
const SEED_GATE = 80;
const ROVING_GATE = 128;
const TIME = 176;
const SIGN = 184;
const SPEED = 188;
const POINT = 192;
const COUNT = 196;
const STATE = 208;

/** Lines in a job. Its scratch room holds their states, after the list of those that go on and the cells ahead of them. */
const LANES = 16;
const AHEAD = 4 * LANES;

// @inline
function dot(a: v128, b: v128): f32 {
  return total(f32x4.replace_lane(f32x4.mul(a, b), 3, 0));
}

// @inline
function mix(a: v128, b: v128, share: v128): v128 {
  return f32x4.add(a, f32x4.mul(share, f32x4.sub(b, a)));
}

// @inline
function alongX(at: usize, share: v128): v128 {
  return mix(v128.load(at), v128.load(at, 12), share);
}

// @inline
function addressOf(plan: usize, vectors: usize, cell: v128): usize {
  // Adding 2²³ leaves a whole number in the low bits.
  const index = v128.and(f32x4.add(cell, f32x4.splat(8388608)), i32x4.splat(0x7fffff));
  const bytes = i32x4.mul(index, v128.load(plan, STRIDES));
  return vectors + i32x4.extract_lane(bytes, 0) + i32x4.extract_lane(bytes, 1) + i32x4.extract_lane(bytes, 2);
}

/** Puts the vector at `offset` cells from the line's cell into `LATEST`. False outside the grid. */
// @inline
function sample(plan: usize, vectors: usize, line: usize, offset: v128): bool {
  const whole = f32x4.floor(offset);
  const cell = f32x4.add(v128.load(line, CELL), whole);
  if (!i32x4.all_true(v128.and(f32x4.ge(cell, f32x4.splat(0)), f32x4.lt(cell, v128.load(plan, CELLS))))) return false;
  const at = addressOf(plan, vectors, cell);
  const row = load<u32>(plan, STRIDES + 4);
  const slice = load<u32>(plan, STRIDES + 8);
  const share = f32x4.sub(offset, whole);
  const a = v128.shuffle<f32>(share, share, 0, 0, 0, 0);
  const b = v128.shuffle<f32>(share, share, 1, 1, 1, 1);
  const near = mix(alongX(at, a), alongX(at + row, a), b);
  const far = mix(alongX(at + slice, a), alongX(at + slice + row, a), b);
  const vector = mix(near, far, v128.shuffle<f32>(share, share, 2, 2, 2, 2));
  v128.store(line, vector, LATEST);
  return true;
}

/** Makes `LATEST` a unit tangent with its pace. False in still or masked fluid. */
// @inline
function normalise(plan: usize, line: usize): bool {
  const vector = v128.load(line, LATEST);
  const square = dot(vector, vector);
  const speed = sqrt(square);
  store<f32>(line, speed, SPEED);
  v128.store(line, f32x4.mul(f32x4.replace_lane(vector, 3, 1), f32x4.splat(load<f32>(line, SIGN) / speed)), LATEST);
  return square > <f32>load<f64>(plan, LEAST_SQUARE) && square < Infinity;
}

// @inline
function ahead(plan: usize, line: usize, tangent: v128, steps: f32): v128 {
  const move = f32x4.mul(f32x4.mul(v128.load(plan, STEP_IN_CELLS), f32x4.splat(steps)), tangent);
  return f32x4.add(v128.load(line, SHARE), move);
}

// @inline
function placeGate(gate: usize, position: v128, tangent: v128): void {
  v128.store(gate, position);
  v128.store(gate, f32x4.replace_lane(tangent, 3, 0), 16);
  v128.store(gate, f32x4.splat(0), 32);
}

/** Whether a step went through a gate, or nearly so. The caller then decides whether the line has closed. */
// @inline
function passesGate(plan: usize, gate: usize, position: v128): bool {
  const before = v128.load(gate, 32);
  const after = f32x4.sub(position, v128.load(gate));
  const side = total(f32x4.mul(after, v128.load(gate, 16)));
  v128.store(gate, f32x4.replace_lane(after, 3, side), 32);
  const last = f32x4.extract_lane(before, 3);
  if (!(last < 0 && side >= 0)) return false;
  const miss = mix(before, after, f32x4.splat(last / (last - side)));
  return sqrt(dot(miss, miss)) <= <f32>load<f64>(plan, GATE_RADIUS);
}

// @inline
function positionOf(plan: usize, line: usize): v128 {
  return f32x4.mul(f32x4.add(v128.load(line, CELL), v128.load(line, SHARE)), v128.load(plan, EDGES_F32));
}

// @inline
function coordinate(plan: usize, line: usize, axis: usize): f64 {
  const index = <f64>load<f32>(line + 4 * axis, CELL) + <f64>load<f32>(line + 4 * axis, SHARE);
  return load<f64>(plan + 8 * axis, ORIGIN) + index * load<f64>(plan + 8 * axis, EDGES);
}

/**
 * Loads the corners that the listed lines will need `steps` ahead. In so short a loop the processor has many cache
 * misses under way at once. The result only keeps the compiler from dropping the loads.
 */
function warmCache(plan: usize, vectors: usize, list: usize, count: i32, steps: f32): i32 {
  const row: usize = load<u32>(plan, STRIDES + 4);
  const slice: usize = load<u32>(plan, STRIDES + 8);
  const last = f32x4.sub(v128.load(plan, CELLS), f32x4.splat(1));
  for (let i = 0; i < count; i++) {
    const line = <usize>load<u32>(list + 4 * i);
    const cell = f32x4.add(v128.load(line, CELL), f32x4.floor(ahead(plan, line, v128.load(line, LATEST), steps)));
    store<u32>(list + 4 * i, addressOf(plan, vectors, f32x4.pmin(last, f32x4.pmax(f32x4.splat(0), cell))), AHEAD);
  }
  let bits = 0;
  for (let i = 0; i < count; i++) {
    const at = <usize>load<u32>(list + 4 * i, AHEAD);
    bits ^= load<i32>(at) ^ load<i32>(at + row) ^ load<i32>(at + slice) ^ load<i32>(at + row + slice);
    bits ^= load<i32>(at, 24) ^ load<i32>(at + row, 24) ^ load<i32>(at + slice, 24) ^ load<i32>(at + row + slice, 24);
  }
  return bits;
}

/** One Runge–Kutta stage of the listed lines. Returns how many go on. */
function takeStage(plan: usize, vectors: usize, list: usize, count: i32, stage: i32): i32 {
  const steps: f32 = stage === 2 ? 1 : stage === 3 ? 1.0 / 6 : 0.5;
  const along: usize = stage === 3 ? SUM : LATEST;
  if (stage === 0 || stage === 2) store<i32>(list, warmCache(plan, vectors, list, count, steps), AHEAD);
  let kept = 0;
  for (let i = 0; i < count; i++) {
    const line = <usize>load<u32>(list + 4 * i);
    if (sample(plan, vectors, line, ahead(plan, line, v128.load(line + along), steps)))
      store<u32>(list + 4 * kept++, line);
  }
  const weight = f32x4.splat(stage === 3 ? 0 : stage === 2 ? 1 : 2);
  count = kept;
  kept = 0;
  for (let i = 0; i < count; i++) {
    const line = <usize>load<u32>(list + 4 * i);
    if (!normalise(plan, line)) continue;
    const tangent = v128.load(line, LATEST);
    v128.store(line, f32x4.add(v128.load(line, SUM), f32x4.mul(weight, tangent)), SUM);
    if (dot(tangent, v128.load(line, FIRST)) >= 0) store<u32>(list + 4 * kept++, line);
  }
  return kept;
}

/**
 * Job: `LANES` of the `lineCount` lines, of which each seed has `ways`: with the flow if `firstSign` is 1, and a second
 * one against it. A seed has room for `ways` × `steps` + 1 points, and lines against the flow fill theirs backwards, so
 * its points end up in order. `counts` gets each line's steps, or −1 if the caller must trace it all.
 */
export function traceLanes(
  job: i32,
  list: usize,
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
  let count = 0;
  for (let id = job * LANES; id < min(lineCount, (job + 1) * LANES); id++) {
    const line = list + 8 * LANES + STATE * (id % LANES);
    const seed = seeds + 24 * (id / ways);
    const point = (id / ways) * (ways * steps + 1) + (ways === 2 || firstSign < 0 ? steps : 0);
    memory.fill(line, 0, STATE);
    for (let axis: usize = 0; axis < 3; axis++) {
      const index =
        (load<f64>(seed + 8 * axis) - load<f64>(plan + 8 * axis, ORIGIN)) / load<f64>(plan + 8 * axis, EDGES);
      store<f32>(line + 4 * axis, <f32>floor(index), CELL);
      store<f32>(line + 4 * axis, <f32>(index - floor(index)), SHARE);
    }
    store<f32>(line, id % ways === 0 ? <f32>firstSign : -1, SIGN);
    store<i32>(line, point, POINT);
    store<u32>(line, counts + 4 * id, COUNT);
    const isMoving = sample(plan, vectors, line, v128.load(line, SHARE)) && normalise(plan, line);
    store<i32>(counts + 4 * id, isMoving ? 0 : -1);
    if (!isMoving) continue;
    // Only one way writes the seed, since both would write the same.
    if (id % ways === 0) {
      memory.copy(positions + 24 * point, seed, 24);
      store<f32>(speeds + 4 * point, load<f32>(line, SPEED));
      store<f32>(times + 4 * point, 0);
    }
    const tangent = v128.load(line, LATEST);
    v128.store(line, tangent, FIRST);
    v128.store(line, tangent, SUM);
    placeGate(line + SEED_GATE, positionOf(plan, line), tangent);
    placeGate(line + ROVING_GATE, positionOf(plan, line), tangent);
    store<u32>(list + 4 * count++, line);
  }
  for (let step = 1; step <= steps && count > 0; step++) {
    for (let stage = 0; stage < 4; stage++) count = takeStage(plan, vectors, list, count, stage);
    const listed = count;
    count = 0;
    for (let i = 0; i < listed; i++) {
      const line = <usize>load<u32>(list + 4 * i);
      const sum = v128.load(line, SUM);
      const tangent = v128.load(line, LATEST);
      const offset = ahead(plan, line, sum, 1.0 / 6);
      const whole = f32x4.floor(offset);
      v128.store(line, f32x4.add(v128.load(line, CELL), whole), CELL);
      v128.store(line, f32x4.sub(offset, whole), SHARE);
      v128.store(line, tangent, FIRST);
      v128.store(line, tangent, SUM);
      const position = positionOf(plan, line);
      const mayClose = passesGate(plan, line + SEED_GATE, position) || passesGate(plan, line + ROVING_GATE, position);
      store<i32>(load<u32>(line, COUNT), mayClose ? -1 : step);
      if (mayClose) continue;
      if (step >= 32 && (step & (step - 1)) === 0) placeGate(line + ROVING_GATE, position, tangent);
      const time = load<f64>(line, TIME) + (load<f64>(plan, STEP) / 6) * <f64>f32x4.extract_lane(sum, 3);
      const point = load<i32>(line, POINT) + (load<f32>(line, SIGN) > 0 ? step : -step);
      store<f64>(line, time, TIME);
      store<f64>(positions + 24 * point, coordinate(plan, line, 0));
      store<f64>(positions + 24 * point, coordinate(plan, line, 1), 8);
      store<f64>(positions + 24 * point, coordinate(plan, line, 2), 16);
      store<f32>(speeds + 4 * point, load<f32>(line, SPEED));
      store<f32>(times + 4 * point, <f32>time);
      store<u32>(list + 4 * count++, line);
    }
  }
}
