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
}

// @inline
function addTo(sums: usize, owner: usize, pair: v128): void {
  const at = sums + <usize>load<u32>(owner);
  v128.store(at, f64x2.add(v128.load(at), f64x2.promote_low_f32x4(pair)));
}

/** Only whole numbers are added, so a sum is exact and does not depend on the order of the points. */
// @inline
export function record(search: Search, at: usize, squares: v128): void {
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
