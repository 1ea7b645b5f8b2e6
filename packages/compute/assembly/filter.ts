// A banded matrix applied along one axis of a volume. Output i is the sum, over `taps` inputs from `firsts[i]` on,
// of each times its weight in row i of `weights`.
import { splatAt, total, wordAt } from './lanes';

/** Sets `bytes` of output to (or with `adds`, raises them by) the weighted sum of up to four input rows. */
function blendRows(out: usize, row: usize, stride: usize, weights: usize, taps: usize, bytes: usize, adds: bool): void {
  const zero = f32x4.splat(0);
  const w0 = splatAt(weights);
  const w1 = taps > 1 ? splatAt(weights + 4) : zero;
  const w2 = taps > 2 ? splatAt(weights + 8) : zero;
  const w3 = taps > 3 ? splatAt(weights + 12) : zero;
  const row1 = taps > 1 ? row + stride : row;
  const row2 = taps > 2 ? row1 + stride : row;
  const row3 = taps > 3 ? row2 + stride : row;
  const keep = i32x4.splat(adds ? -1 : 0);
  let at: usize = 0;
  for (; at + 16 <= bytes; at += 16) {
    const first = f32x4.add(f32x4.mul(w0, v128.load(row + at)), f32x4.mul(w1, v128.load(row1 + at)));
    const second = f32x4.add(f32x4.mul(w2, v128.load(row2 + at)), f32x4.mul(w3, v128.load(row3 + at)));
    v128.store(out + at, f32x4.add(v128.and(keep, v128.load(out + at)), f32x4.add(first, second)));
  }
  for (; at < bytes; at += 4) {
    const first = f32x4.add(f32x4.mul(w0, splatAt(row + at)), f32x4.mul(w1, splatAt(row1 + at)));
    const second = f32x4.add(f32x4.mul(w2, splatAt(row2 + at)), f32x4.mul(w3, splatAt(row3 + at)));
    v128.store32_lane(out + at, f32x4.add(v128.and(keep, splatAt(out + at)), f32x4.add(first, second)), 0);
  }
}

/** Bytes of a row that are finished together, so that the rows in use stay in the cache. */
const STRIP: usize = 4096;

/** Job: `size` of the `rows` output rows, each of `inner` values, for an axis that is not the fastest. */
export function filterAcross(
  job: usize,
  _: usize,
  input: usize,
  output: usize,
  firsts: usize,
  weights: usize,
  taps: usize,
  inputs: usize,
  outputs: usize,
  rows: usize,
  size: usize,
  inner: usize,
): void {
  const stride: usize = 4 * inner;
  for (let strip: usize = 0; strip < stride; strip += STRIP) {
    const bytes = min(STRIP, stride - strip);
    for (let row = job * size; row < min(rows, (job + 1) * size); row++) {
      const place = row % outputs;
      const from = input + ((row / outputs) * inputs + wordAt(firsts, place)) * stride + strip;
      const out = output + row * stride + strip;
      for (let tap: usize = 0; tap < taps; tap += 4) {
        blendRows(out, from + tap * stride, stride, weights + 4 * (place * taps + tap), taps - tap, bytes, tap > 0);
      }
    }
  }
}

function filterRow(input: usize, output: usize, firsts: usize, weights: usize, taps: usize, outputs: usize): void {
  for (let place: usize = 0; place < outputs; place++, weights += 4 * taps) {
    const from = input + 4 * wordAt(firsts, place);
    let sums = f32x4.splat(0);
    let at: usize = 0;
    for (; at + 16 <= 4 * taps; at += 16)
      sums = f32x4.add(sums, f32x4.mul(v128.load(from + at), v128.load(weights + at)));
    let sum = total(sums);
    for (; at < 4 * taps; at += 4) sum += load<f32>(from + at) * load<f32>(weights + at);
    store<f32>(output + 4 * place, sum);
  }
}

/** Job: `size` of the `rows` rows, along the fastest axis. */
export function filterAlong(
  job: usize,
  _: usize,
  input: usize,
  output: usize,
  firsts: usize,
  weights: usize,
  taps: usize,
  inputs: usize,
  outputs: usize,
  rows: usize,
  size: usize,
): void {
  for (let row = job * size; row < min(rows, (job + 1) * size); row++) {
    filterRow(input + 4 * row * inputs, output + 4 * row * outputs, firsts, weights, taps, outputs);
  }
}
