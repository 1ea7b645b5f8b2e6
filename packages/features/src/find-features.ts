import {
  latticeOver,
  sampleLattice,
  sampleVoxels,
  type TaskOptions,
  type VectorField,
  voxelCountOf,
  type VoxelField,
} from '@flowatlas/core';
import { type CriticalPoints, findCriticalPoints } from './critical-points.ts';
import { findVortexCores, type VortexCore } from './vortex-cores.ts';

/** What is in a flow. */
export interface Features extends CriticalPoints {
  vortexCores: VortexCore[];
}

export interface FeatureOptions extends TaskOptions {
  /** The field's voxels, if they are at hand. */
  voxels?: VoxelField;
  /** Cores are looked for on at most this many voxels. Default 128³. */
  maxVoxels?: number;
}

/** A field's critical points, its lines and planes of zeros, and in 3D its vortex cores. */
export function findFeatures(field: VectorField, options: FeatureOptions = {}): Features {
  const { maxVoxels = 128 ** 3 } = options;
  const points = findCriticalPoints(field, options);
  if (field.flatAxis !== null) return { ...points, vortexCores: [] };
  let voxels = options.voxels ?? sampleVoxels(field, { maxVoxels });
  if (voxelCountOf(voxels) > maxVoxels) voxels = sampleLattice(field, latticeOver(field.bounds, maxVoxels));
  const vortexCores = findVortexCores(voxels).map((core) => ({ ...core, swirl: core.swirl * field.motionScale }));
  return { ...points, vortexCores };
}
