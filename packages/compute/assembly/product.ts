// A square matrix times panels of eight vectors. A panel holds the first value of all eight, then the second, and so on.
import { splatAt, wordAt } from './lanes';

/** Entries below this become zero. Their products would be subnormal, which some processors are very slow at. */
const TINY: f32 = 1e-30;

/** Job: clears the tiny ones among `size` of `count` entries. */
export function flushMatrix(job: usize, _: usize, values: usize, count: usize, size: usize): void {
  const end = values + 4 * min(count, (job + 1) * size);
  for (let at = values + 4 * job * size; at < end; at += 4) {
    store<u32>(at, select<u32>(0, load<u32>(at), abs(load<f32>(at)) < TINY));
  }
}

/** Four rows times one panel. */
function multiplyTile(row: usize, stride: usize, panel: usize, out: usize): void {
  let a0 = f32x4.splat(0);
  let a1 = a0;
  let b0 = a0;
  let b1 = a0;
  let c0 = a0;
  let c1 = a0;
  let d0 = a0;
  let d1 = a0;
  const twice: usize = 2 * stride;
  const thrice: usize = 3 * stride;
  const end = row + stride;
  do {
    const low = v128.load(panel);
    const high = v128.load(panel, 16);
    const a = splatAt(row);
    a0 = f32x4.add(a0, f32x4.mul(a, low));
    a1 = f32x4.add(a1, f32x4.mul(a, high));
    const b = splatAt(row + stride);
    b0 = f32x4.add(b0, f32x4.mul(b, low));
    b1 = f32x4.add(b1, f32x4.mul(b, high));
    const c = splatAt(row + twice);
    c0 = f32x4.add(c0, f32x4.mul(c, low));
    c1 = f32x4.add(c1, f32x4.mul(c, high));
    const d = splatAt(row + thrice);
    d0 = f32x4.add(d0, f32x4.mul(d, low));
    d1 = f32x4.add(d1, f32x4.mul(d, high));
    row += 4;
    panel += 32;
  } while (row < end);
  v128.store(out, a0);
  v128.store(out, a1, 16);
  v128.store(out, b0, 32);
  v128.store(out, b1, 48);
  v128.store(out, c0, 64);
  v128.store(out, c1, 80);
  v128.store(out, d0, 96);
  v128.store(out, d1, 112);
}

/** Job: `size` rows of the product, a multiple of four. Matrix and panels have `height` rows, also such a multiple. */
export function multiplyRows(
  job: usize,
  _: usize,
  matrix: usize,
  count: usize,
  height: usize,
  size: usize,
  panels: usize,
  panelCount: usize,
  out: usize,
): void {
  for (let row = job * size; row < min(height, (job + 1) * size); row += 4) {
    for (let panel: usize = 0; panel < panelCount; panel++) {
      multiplyTile(
        matrix + 4 * count * row,
        4 * count,
        panels + 32 * height * panel,
        out + 32 * (height * panel + row),
      );
    }
  }
}

/** Job: `size` rows of the product with a matrix in compressed rows. */
export function multiplySparseRows(
  job: usize,
  _: usize,
  offsets: usize,
  columns: usize,
  values: usize,
  count: usize,
  height: usize,
  size: usize,
  panels: usize,
  panelCount: usize,
  out: usize,
): void {
  for (let panel: usize = 0; panel < 32 * height * panelCount; panel += 32 * height) {
    for (let row = job * size; row < min(count, (job + 1) * size); row++) {
      const end: usize = 4 * wordAt(offsets, row + 1);
      let low = f32x4.splat(0);
      let high = low;
      for (let at: usize = 4 * wordAt(offsets, row); at < end; at += 4) {
        const value = splatAt(values + at);
        const inputs = panels + panel + 32 * <usize>load<u32>(columns + at);
        low = f32x4.add(low, f32x4.mul(value, v128.load(inputs)));
        high = f32x4.add(high, f32x4.mul(value, v128.load(inputs, 16)));
      }
      v128.store(out + panel + 32 * row, low);
      v128.store(out + panel + 32 * row, high, 16);
    }
  }
}
