// Arithmetic on four floats at once. Every kernel gets its squared distances from `squared`, so that two routes to
// the same pair of points give the same bits.

// @inline
export function squared(x: v128, y: v128, z: v128): v128 {
  return f32x4.add(f32x4.add(f32x4.mul(x, x), f32x4.mul(y, y)), f32x4.mul(z, z));
}

// @inline
export function dot(x: v128, y: v128, z: v128, u: v128, v: v128, w: v128): v128 {
  return f32x4.add(f32x4.add(f32x4.mul(x, u), f32x4.mul(y, v)), f32x4.mul(z, w));
}

// @inline
export function squaredBetween(x: v128, y: v128, z: v128, u: v128, v: v128, w: v128): v128 {
  return squared(f32x4.sub(x, u), f32x4.sub(y, v), f32x4.sub(z, w));
}

/** From one point to the four at `at`, whose x, y and z lie `stride` bytes apart. */
// @inline
export function squaredTo(x: v128, y: v128, z: v128, at: usize, stride: usize): v128 {
  return squared(
    f32x4.sub(x, v128.load(at)),
    f32x4.sub(y, v128.load(at + stride)),
    f32x4.sub(z, v128.load(at + 2 * stride)),
  );
}

// @inline
export function splatAt(at: usize): v128 {
  return v128.load32_splat(at);
}

// @inline
export function firstLane(lanes: v128): f32 {
  return f32x4.extract_lane(lanes, 0);
}

// @inline
function swapHalves(lanes: v128): v128 {
  return v128.shuffle<f32>(lanes, lanes, 2, 3, 0, 1);
}

// @inline
function swapPairs(lanes: v128): v128 {
  return v128.shuffle<f32>(lanes, lanes, 1, 0, 3, 2);
}

/** The least lane, in all four. */
// @inline
export function least(lanes: v128): v128 {
  const half = f32x4.pmin(lanes, swapHalves(lanes));
  return f32x4.pmin(half, swapPairs(half));
}

/** The greatest lane, in all four. */
// @inline
export function greatest(lanes: v128): v128 {
  const half = f32x4.pmax(lanes, swapHalves(lanes));
  return f32x4.pmax(half, swapPairs(half));
}

// @inline
export function total(lanes: v128): f32 {
  const half = f32x4.add(lanes, swapHalves(lanes));
  return firstLane(f32x4.add(half, swapPairs(half)));
}

/** One bit for each lane that holds `value`. */
// @inline
export function lanesWith(lanes: v128, value: v128): i32 {
  return i32x4.bitmask(f32x4.eq(lanes, value));
}

/** Where `lanes` beats `best`, moves `places` on to `place`. Places must come in rising order. */
// @inline
export function trackLeast(lanes: v128, best: v128, places: v128, place: usize): v128 {
  return i32x4.max_s(places, v128.and(f32x4.lt(lanes, best), i32x4.splat(<i32>place)));
}

/** The byte offset of the least value that `trackLeast` has seen. */
// @inline
export function placeOfLeast(best: v128, places: v128): usize {
  const own = v128.and(f32x4.eq(best, least(best)), i32x4.add(places, i32x4(0, 4, 8, 12)));
  const half = i32x4.max_s(own, swapHalves(own));
  return <usize>i32x4.extract_lane(i32x4.max_s(half, swapPairs(half)), 0);
}

// @inline
export function roundUp(value: usize, step: usize): usize {
  return (value + step - 1) & ~(step - 1);
}

// @inline
export function wordAt(array: usize, index: usize): usize {
  return <usize>load<u32>(array + 4 * index);
}
