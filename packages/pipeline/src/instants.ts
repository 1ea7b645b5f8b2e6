import { sampleLattice, type VectorField, type VoxelField } from '@flowatlas/core';
import type { StageContext } from './stage.ts';

/** How many steps of an unsteady field stand for all of them. */
const INSTANTS = 5;

export interface Instant {
  field: VectorField;
  voxels: VoxelField;
  time: number;
  /** Its place among the instants, from 0, and their number. */
  index: number;
  count: number;
}

/** A steady field itself, or a few evenly spread steps of an unsteady one, read one at a time. */
export async function* instantsOf({ input, voxels }: StageContext): AsyncGenerator<Instant> {
  const { unsteady } = input;
  if (!unsteady) {
    yield { field: input.field!, voxels: voxels(), time: 0, index: 0, count: 1 };
    return;
  }
  const count = Math.min(INSTANTS, unsteady.times.length);
  for (let index = 0; index < count; index++) {
    const step = Math.round((index * (unsteady.times.length - 1)) / (count - 1));
    const field = await unsteady.loadStep(step);
    yield { field, voxels: sampleLattice(field, voxels()), time: unsteady.times[step], index, count };
  }
}
