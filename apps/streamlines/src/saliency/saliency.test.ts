import type { SaliencyMap } from '@flowatlas/atlas';
import { linesFromPoints } from '@flowatlas/core';
import { expect, it } from 'vitest';
import { accumulate, coveredVoxels, saliencyHistogram } from './coverage.ts';
import { sliceOf } from './slice.ts';

/** Saliency is 0 in the lower layer and 1 in the upper, where the first voxel is masked. */
const MAP: SaliencyMap = {
  dims: [3, 2, 2],
  origin: [10, 0, 0],
  spacing: [1, 1, 2],
  values: Float32Array.of(0, 0, 0, 0, 0, 0, NaN, 1, 1, 1, 1, 1),
};

it('counts the field’s voxels, and those that the shown lines pass', () => {
  const lines = linesFromPoints([0, 2].map((z) => [10, 12].map((x) => [x, 0, z])));
  const ends = (counts: number[]): unknown => [counts[0], counts.at(-1), accumulate(counts).at(-1)];
  expect(ends(saliencyHistogram(MAP))).toEqual([6, 5, 11]);
  expect(ends(saliencyHistogram(MAP, coveredVoxels(MAP, lines, Uint8Array.of(0, 1))))).toEqual([0, 2, 2]);
});

it('cuts a slice with each pixel centred on its voxel, and masked ones clear', () => {
  const { pixels, width, bounds } = sliceOf(MAP, 1, 0, [
    [0, 0, 0],
    [1, 0, 0],
  ]);
  expect([width, bounds]).toEqual([3, { min: [9.5, 0, -1], max: [12.5, 0, 3] }]);
  expect([...pixels.filter((_, at) => at % 4 === 0)]).toEqual([0, 0, 0, 0, 255, 255]);
  expect(pixels[4 * 3 + 3]).toBe(0);
});
