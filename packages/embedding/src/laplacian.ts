import { type EigenOptions, type Eigenpairs, largestEigenpairs } from '@flowatlas/core';
import type { AffinityGraph } from './affinity.ts';

/** Vectors multiplied in one pass over the links. */
const LANES = 8;
/** The vectors only sort lines into parts, and the eigenvalues are then good to about 1e-4. */
const TOLERANCE = 3e-3;

/** The lowest eigenpairs of the normalised Laplacian I − W^−½ A W^−½, lowest first. */
export async function lowestModes(graph: AffinityGraph, count: number, options: EigenOptions): Promise<Eigenpairs> {
  const size = graph.volumes.length;
  const scales = graph.volumes.map((volume) => 1 / Math.sqrt(volume));
  const input = new Float64Array(LANES * size);
  const output = new Float64Array(LANES * size);
  const multiply = (vectors: readonly Float64Array[]): Float64Array[] => {
    const images: Float64Array[] = [];
    for (let first = 0; first < vectors.length; first += LANES) {
      const lanes = vectors.slice(first, first + LANES);
      lanes.forEach((vector, lane) => {
        for (let i = 0; i < size; i++) input[LANES * i + lane] = scales[i] * vector[i];
      });
      sumOverLinks(graph, input, output);
      for (let lane = 0; lane < lanes.length; lane++) {
        const image = new Float64Array(size);
        for (let i = 0; i < size; i++) image[i] = scales[i] * output[LANES * i + lane];
        images.push(image);
      }
    }
    return images;
  };
  const { values, vectors } = await largestEigenpairs({ size, multiply, range: [-1, 1] }, count, {
    ...options,
    tolerance: TOLERANCE,
  });
  return { values: values.map((value) => Math.max(0, 1 - value)), vectors };
}

function sumOverLinks({ offsets, targets, weights }: AffinityGraph, input: Float64Array, output: Float64Array): void {
  for (let node = 0; node + 1 < offsets.length; node++) {
    // prettier-ignore
    let a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0;
    for (let link = offsets[node], end = offsets[node + 1]; link < end; link++) {
      const weight = weights[link];
      const at = targets[link] << 3;
      a += weight * input[at];
      b += weight * input[at + 1];
      c += weight * input[at + 2];
      d += weight * input[at + 3];
      e += weight * input[at + 4];
      f += weight * input[at + 5];
      g += weight * input[at + 6];
      h += weight * input[at + 7];
    }
    const at = node << 3;
    output[at] = a;
    output[at + 1] = b;
    output[at + 2] = c;
    output[at + 3] = d;
    output[at + 4] = e;
    output[at + 5] = f;
    output[at + 6] = g;
    output[at + 7] = h;
  }
}
