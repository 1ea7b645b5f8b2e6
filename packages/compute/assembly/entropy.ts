// Slides a histogram along x. With N voxels in the window and n in each bin, the entropy is
// (N log N − Σ n log n) / N. `table` holds n log₂ n times a large factor as whole numbers, so the sum never drifts.

const MASKED: usize = 0xffff;

/** Counts one plane of the window in or out, and returns the change in Σ n log n. */
// @inline
function slide(counts: usize, table: usize, plane: usize, rows: i32, slices: i32, nx: i32, ny: i32, step: i32): i64 {
  let change: i64 = 0;
  for (let slice = 0; slice < slices; slice++, plane += 2 * nx * ny) {
    for (let row = 0, at = plane; row < rows; row++, at += 2 * nx) {
      const bin = counts + 4 * <usize>load<u16>(at);
      const count = load<i32>(bin);
      store<i32>(bin, count + step);
      change += load<i64>(table + 8 * (count + step)) - load<i64>(table + 8 * count);
    }
  }
  return change;
}

/** Job: `size` rows of the entropy field. `counts` has room for every 16-bit bin. */
export function slideEntropy(
  job: i32,
  counts: usize,
  bins: usize,
  nx: i32,
  ny: i32,
  nz: i32,
  rx: i32,
  ry: i32,
  rz: i32,
  table: usize,
  factor: f64,
  size: i32,
  out: usize,
): void {
  memory.fill(counts, 0, 4 * (MASKED + 1));
  for (let row = job * size; row < min(ny * nz, (job + 1) * size); row++) {
    const firstY = max(0, (row % ny) - ry);
    const firstZ = max(0, row / ny - rz);
    const rows = min(ny, (row % ny) + ry + 1) - firstY;
    const slices = min(nz, row / ny + rz + 1) - firstZ;
    const corner = bins + 2 * nx * (firstY + ny * firstZ);
    let sum: i64 = 0;
    // The window slides all the way out, which leaves the counts at zero for the next row.
    for (let x = -rx; x <= nx + rx; x++) {
      if (x > rx) sum += slide(counts, table, corner + 2 * (x - rx - 1), rows, slices, nx, ny, -1);
      if (x + rx < nx) sum += slide(counts, table, corner + 2 * (x + rx), rows, slices, nx, ny, 1);
      if (x < 0 || x >= nx) continue;
      const masked = load<i32>(counts + 4 * MASKED);
      const counted = rows * slices * (min(nx, x + rx + 1) - max(0, x - rx)) - masked;
      const bits = load<i64>(table + 8 * counted) - sum + load<i64>(table + 8 * masked);
      const isMasked = <usize>load<u16>(bins + 2 * (row * nx + x)) === MASKED;
      store<f32>(out + 4 * (row * nx + x), isMasked ? 0 : <f32>(<f64>bits / (factor * counted)));
    }
  }
}
