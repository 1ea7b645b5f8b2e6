// How trace.ts lays out its plan and its lines, and what it does to four of them at once.
import { dot } from './lanes';

/** The caller's plan: words and floats, most of them one for each axis, then doubles. */
export const CELLS = 0;
export const STRIDES = 12;
export const STEP_IN_CELLS = 24;
export const SHAPE = 36;
export const LEAST_SQUARE = 48;
export const GATE_SQUARE = 52;
export const ORIGIN = 56;
export const EDGES = 80;
export const SIXTH_STEP = 104;

/** The state of four lines, in vectors: one, or one for each axis. A fourth in `SUM` holds the pace. */
export const CELL = 0;
export const SHARE = 48;
export const FIRST = 96;
export const SUM = 144;
/** Where the next sample is taken, and the address of that cell's first corner. */
export const NEXT_CELL = 208;
export const NEXT_SHARE = 256;
export const CORNER = 304;
/** The samples, a vector for each line. */
export const SAMPLES = 320;
export const IS_GOING = 384;
export const SIGN = 400;
export const SPEED = 416;
export const POINT = 432;
/** Four doubles. */
export const TIME = 448;
/** A gate is a centre, a normal and the side that the line was last on. */
export const SEED_GATE = 480;
export const ROVING_GATE = 592;
export const NORMAL = 48;
export const SIDE = 96;
/** The corners that were last loaded ahead. */
export const WARMED = 704;
export const GROUP = 720;

/** Lines in a job. Its scratch room holds their groups, and then a word for each. */
export const LANES = 32;

// @inline
export function mix(a: v128, b: v128, share: v128): v128 {
  return f32x4.add(a, f32x4.mul(share, f32x4.sub(b, a)));
}

// @inline
export function dotWith(at: usize, x: v128, y: v128, z: v128): v128 {
  return dot(x, y, z, v128.load(at), v128.load(at, 16), v128.load(at, 32));
}

// @inline
export function storeThree(at: usize, x: v128, y: v128, z: v128): void {
  v128.store(at, x);
  v128.store(at, y, 16);
  v128.store(at, z, 32);
}

// @inline
export function isAnyGoing(group: usize): bool {
  return v128.any_true(v128.load(group, IS_GOING));
}

// @inline
export function keepWhere(group: usize, mask: v128): void {
  v128.store(group, v128.and(v128.load(group, IS_GOING), mask), IS_GOING);
}
