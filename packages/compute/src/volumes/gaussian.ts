import type { Axis, Vec3 } from '@flowatlas/core';

/** A banded matrix to apply along one axis: output i weighs the `taps` inputs from `firsts[i]` on by row i of `weights`. */
export interface Pass {
  axis: Axis;
  inputs: number;
  outputs: number;
  taps: number;
  firsts: Uint32Array;
  weights: Float32Array;
}

/** A Gaussian is cut off this many σ from its centre, as in SciPy. */
const REACH = 4;
/** From this σ on, going by way of a coarser lattice takes fewer taps. */
const WIDE = 2;
/** The coarse lattice's spacing, in σ. Aliasing is then below 1e-4. */
const COARSE_SPACING = 0.7;

/** Weighs `inputs` evenly spaced values, mirrored at both ends, by a Gaussian about each of `outputs` places on the same span. */
function gaussianPass(axis: Axis, inputs: number, outputs: number, sigma: number): Pass {
  const reach = REACH * sigma + 0.5;
  const taps = Math.min(inputs, 4 * Math.ceil((Math.floor(2 * reach) + 1) / 4));
  const firsts = new Uint32Array(outputs);
  const weights = new Float32Array(outputs * taps);
  const row = new Float64Array(taps);
  for (let output = 0; output < outputs; output++) {
    const centre = ((output + 0.5) * inputs) / outputs - 0.5;
    const from = Math.ceil(centre - reach);
    const first = Math.max(0, Math.min(from, inputs - taps));
    let total = 0;
    row.fill(0);
    for (let place = from; place <= centre + reach; place++) {
      const weight = Math.exp(-0.5 * ((place - centre) / sigma) ** 2);
      const turn = place - 2 * inputs * Math.floor(place / (2 * inputs));
      row[Math.min(turn, 2 * inputs - 1 - turn) - first] += weight;
      total += weight;
    }
    firsts[output] = first;
    for (let tap = 0; tap < taps; tap++) weights[output * taps + tap] = row[tap] / total;
  }
  return { axis, inputs, outputs, taps, firsts, weights };
}

/**
 * The passes that make up a Gaussian blur. A wide Gaussian is two of width σ/√2, one down to a lattice whose spacing
 * grows with σ and one back up, so the work for each voxel does not grow with σ. No weight is negative.
 */
export function planBlur(dims: Readonly<Vec3>, sigmas: Readonly<Vec3>): Pass[] {
  const down: Pass[] = [];
  const narrow: Pass[] = [];
  const up: Pass[] = [];
  // The passes over the whole volume go along y, where they vectorise and stay within one slice.
  for (const axis of [1, 2, 0] as const) {
    const size = dims[axis];
    // Any wider, and only the mean is left.
    const sigma = Math.min(sigmas[axis], 2 * size);
    if (size === 1 || REACH * sigma < 0.5) continue;
    if (sigma < WIDE) {
      narrow.push(gaussianPass(axis, size, size, sigma));
      continue;
    }
    const coarse = Math.ceil(size / (COARSE_SPACING * sigma));
    down.push(gaussianPass(axis, size, coarse, sigma * Math.SQRT1_2));
    up.unshift(gaussianPass(axis, coarse, size, (sigma * Math.SQRT1_2 * coarse) / size));
  }
  return [...down, ...narrow, ...up];
}

/** A pass with the volume that it meets: `outer` slabs, each of `inputs` rows of `inner` values. */
export interface Step extends Pass {
  inner: number;
  outer: number;
}

export function stepsOf(dims: Readonly<Vec3>, passes: Pass[]): Step[] {
  const current = [...dims];
  const product = (sizes: number[]): number => sizes.reduce((all, size) => all * size, 1);
  return passes.map((pass) => {
    current[pass.axis] = pass.outputs;
    return { ...pass, inner: product(current.slice(0, pass.axis)), outer: product(current.slice(pass.axis + 1)) };
  });
}
