import { boundsOf, diagonalOf, type LineSet, type Vec3 } from '@flowatlas/core';
import { DEFAULT_THRESHOLD_IN_DIAGONALS, type DistanceOptions } from './distances/measures.ts';

export function pointsOf(lines: LineSet, line: number): Float64Array {
  return lines.positions.subarray(3 * lines.offsets[line], 3 * lines.offsets[line + 1]);
}

function closest(from: Float64Array, to: Float64Array): number[] {
  const distances = [];
  for (let i = 0; i < from.length; i += 3) {
    let least = Infinity;
    for (let j = 0; j < to.length; j += 3) {
      const x = from[i] - to[j];
      const y = from[i + 1] - to[j + 1];
      const z = from[i + 2] - to[j + 2];
      least = Math.min(least, x * x + y * y + z * z);
    }
    distances.push(Math.sqrt(least));
  }
  return distances;
}

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / (values.length || 1);

/** The mean and the covariance's square root, the latter by Newton and Schulz's iteration. */
function features(points: Float64Array): number[] {
  const axes = [0, 1, 2].map((axis) => [...points].filter((_, i) => i % 3 === axis));
  const centre = axes.map(mean);
  const covariance = axes.map((a, i) =>
    axes.map((b, j) => mean(a.map((v, k) => (v - centre[i]) * (b[k] - centre[j])))),
  );
  const trace = covariance[0][0] + covariance[1][1] + covariance[2][2] || 1;
  const times = (a: number[][], b: number[][]): number[][] =>
    a.map((row) => row.map((_, j) => row.reduce((sum, v, k) => sum + v * b[k][j], 0)));
  let root = covariance.map((row, i) => row.map((v, j) => v / trace + (i === j ? 1e-14 : 0)));
  let inverse = root.map((row, i) => row.map((_, j): number => (i === j ? 1 : 0)));
  for (let round = 0; round < 48; round++) {
    const step = times(inverse, root).map((row, i) => row.map((v, j) => ((i === j ? 3 : 0) - v) / 2));
    [root, inverse] = [times(root, step), times(step, inverse)];
  }
  const size = covariance.flat().some(Boolean) ? Math.sqrt(trace) : 0;
  return [...centre, ...root.flatMap((row, i) => row.slice(i)).map((v) => v * size)];
}

/** Every measure straight from its definition, in double precision. */
export function bruteDistances(lines: LineSet, options: DistanceOptions = {}): (a: number, b: number) => number {
  const diagonal = diagonalOf(boundsOf(lines.positions));
  const { measure = 'mcp', threshold = DEFAULT_THRESHOLD_IN_DIAGONALS * diagonal } = options;
  return (first, second) => {
    const [a, b] = [pointsOf(lines, first), pointsOf(lines, second)];
    if (first === second) return 0;
    if (a.length === 0 || b.length === 0) return a.length === b.length ? 0 : diagonal;
    if (measure === 'endpoint') {
      return Math.max(...closest(a.slice(0, 3), b.slice(0, 3)), ...closest(a.slice(-3), b.slice(-3)));
    }
    if (measure === 'feature') {
      const other = features(b);
      return Math.hypot(...features(a).map((value, i) => value - other[i]));
    }
    const ways = [closest(a, b), closest(b, a)];
    if (measure === 'mcp') return mean(ways.map(mean));
    if (measure === 'hausdorff') return Math.max(...ways.flat());
    if (measure === 'minimum') return Math.min(...ways[0]);
    const means = ways.map((way) => mean(way.filter((distance) => distance > threshold)));
    if (measure === 'thresholded') return mean(means);
    return measure === 'thresholded-shorter' ? Math.min(...means) : Math.max(...means);
  };
}

/** Convolves with a sampled Gaussian out to 6σ, mirroring at the faces. */
export function bruteBlur(values: Float32Array, dims: Readonly<Vec3>, sigma: Readonly<Vec3>): Float32Array {
  let stride = 1;
  return dims.reduce((from, size, axis) => {
    const reach = Math.ceil(6 * sigma[axis]);
    const taps = Array.from({ length: 2 * reach + 1 }, (_, i) =>
      Math.exp(-0.5 * ((i - reach) / sigma[axis] || 0) ** 2),
    );
    const total = taps.reduce((sum, tap) => sum + tap);
    const to = from.map((_, voxel) => {
      const place = Math.floor(voxel / stride) % size;
      let sum = 0;
      for (let i = 0; i < taps.length; i++) {
        const turn = (((place + i - reach) % (2 * size)) + 2 * size) % (2 * size);
        sum += taps[i] * from[voxel + stride * (Math.min(turn, 2 * size - 1 - turn) - place)];
      }
      return sum / total;
    });
    stride *= size;
    return to;
  }, values);
}

/** Counts each window afresh. */
export function bruteEntropy(bins: Uint16Array, [nx, ny, nz]: Readonly<Vec3>, radius: Readonly<Vec3>): Float32Array {
  return Float32Array.from(bins, (own, voxel) => {
    if (own === 0xffff) return 0;
    const [x, y, z] = [voxel % nx, Math.floor(voxel / nx) % ny, Math.floor(voxel / nx / ny)];
    const counts = new Map<number, number>();
    let total = 0;
    for (let k = Math.max(0, z - radius[2]); k <= Math.min(nz - 1, z + radius[2]); k++) {
      for (let j = Math.max(0, y - radius[1]); j <= Math.min(ny - 1, y + radius[1]); j++) {
        for (let i = Math.max(0, x - radius[0]); i <= Math.min(nx - 1, x + radius[0]); i++) {
          const bin = bins[i + nx * (j + ny * k)];
          if (bin === 0xffff) continue;
          counts.set(bin, (counts.get(bin) ?? 0) + 1);
          total++;
        }
      }
    }
    return [...counts.values()].reduce((sum, count) => sum - (count / total) * Math.log2(count / total), 0);
  });
}

export function bruteProduct(count: number, values: Float32Array, vectors: ArrayLike<number>): Float64Array {
  return Float64Array.from(vectors, (_, at) => {
    const row = at % count;
    let sum = 0;
    for (let k = 0; k < count; k++) sum += values[row * count + k] * vectors[at - row + k];
    return sum;
  });
}
