import { diagonalOf, type LineSet, perAxis, type VectorField, type VoxelField } from '@flowatlas/core';
import {
  curvatureMap,
  flowSaliency,
  type GuidedOptions,
  placeStreamlines,
  sampleHausdorff,
  seedByScore,
  type SeededLines,
  seedOnGrid,
  seedRandomly,
} from '@flowatlas/seeding';
import type { Seeding } from './options.ts';
import type { StageContext } from './stage.ts';

/** How far a line runs each way from its seed, in domain diagonals. Longer lines in a closed room all look alike. */
const LINE_LENGTH = { flat: 2, solid: 1 };

export function defaultLengthOf({ flatAxis, bounds }: VectorField): number {
  return LINE_LENGTH[flatAxis === null ? 'solid' : 'flat'] * diagonalOf(bounds);
}

/** Seeds `count` streamlines in one instant of the input. */
type Method = (
  instant: { field: VectorField; voxels: VoxelField; index: number },
  count: number,
  options: GuidedOptions,
  context: Pick<StageContext, 'compute' | 'options' | 'note'>,
) => Promise<SeededLines>;

export const METHODS: Record<Seeding, Method> = {
  saliency: async ({ field, voxels }, count, options, { compute }) =>
    seedByScore(field, { ...voxels, values: await flowSaliency(voxels, compute) }, count, options),
  curvature: async ({ field, voxels }, count, options) =>
    seedByScore(field, { ...voxels, values: curvatureMap(voxels) }, count, options),
  random: async ({ field, voxels }, count, options) => seedRandomly(field, voxels, count, options),
  grid: async ({ field, voxels }, count, options) => seedOnGrid(field, voxels, count, options),
  async similarity({ field }, count, { seed, signal, onProgress }) {
    const { lines } = await placeStreamlines(field, { count, seed, signal, onProgress });
    return { lines, seeds: middlesOf(lines) };
  },
  async hausdorff({ field, index }, count, options, { options: { minDistance, seedPlanes }, note }) {
    const planes = seedPlanes?.map((six) => ({
      point: perAxis((axis) => six[axis]),
      normal: perAxis((axis) => six[3 + axis]),
    }));
    const sample = await sampleHausdorff(field, { ...options, planes, ...(minDistance ? { minDistance } : { count }) });
    if (index === 0)
      note(`Lines are at least ${Number(sample.minDistance.toPrecision(3))} apart (Hausdorff distance).`);
    return sample;
  },
};

function middlesOf({ positions, offsets }: LineSet): Float64Array {
  const middleOf = (line: number): number => Math.floor((offsets[line] + offsets[line + 1]) / 2);
  return Float64Array.from(
    { length: 3 * (offsets.length - 1) },
    (_, i) => positions[3 * middleOf(Math.floor(i / 3)) + (i % 3)],
  );
}
