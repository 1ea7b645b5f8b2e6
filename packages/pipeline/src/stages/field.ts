import { FIELD } from '@flowatlas/atlas';
import { latticeOver, sampleLattice, voxelCountOf, type VoxelField } from '@flowatlas/core';
import type { Stage } from '../stage.ts';
import { needsField } from './no-field.ts';

/** About 6 MB, which a viewer can fetch when it is first asked to trace. */
const MOST_VOXELS = 80 ** 3;

export const stage: Stage<Omit<VoxelField, 'valid'>> = {
  layer: FIELD,
  label: 'Sampling the field',
  needs: [],
  whyNot: needsField,
  async run({ input, voxels }) {
    const field = input.field!;
    const isSmall = voxelCountOf(voxels()) <= MOST_VOXELS;
    const { dims, origin, spacing, vectors } = isSmall
      ? voxels()
      : sampleLattice(field, latticeOver(field.bounds, MOST_VOXELS));
    return { dims, origin, spacing, vectors };
  },
};
