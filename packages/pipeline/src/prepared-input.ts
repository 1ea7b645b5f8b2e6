import { sampleVoxels, type VoxelField } from '@flowatlas/core';
import type { FlowInput } from '@flowatlas/io';
import { findNoiseFloor, maskSlowVoxels } from '@flowatlas/seeding';

/** An input as the stages see it. */
export interface PreparedInput {
  input: FlowInput;
  /** Absent for ready-made lines. */
  voxels?: VoxelField;
  /** The speed below which the field is noise, or 0. */
  noiseFloor: number;
}

/** Samples the field's voxels, and stills the noise round a measured flow so that no method mistakes it for flow. */
export function prepareInput(input: FlowInput): PreparedInput {
  const { field } = input;
  if (!field) return { input, noiseFloor: 0 };
  const voxels = sampleVoxels(field);
  const noiseFloor = input.unsteady ? 0 : findNoiseFloor(voxels);
  if (noiseFloor === 0) return { input, voxels, noiseFloor };
  const vectors = field.vectors.slice();
  for (let at = 0; at < vectors.length; at += 3) {
    if (vectors[at] ** 2 + vectors[at + 1] ** 2 + vectors[at + 2] ** 2 <= noiseFloor ** 2) vectors.fill(0, at, at + 3);
  }
  const note = `Speeds below ${Number(noiseFloor.toPrecision(2))} point every which way, and were taken as noise.`;
  return {
    input: { ...input, field: field.withVectors(vectors, field.scalars), notes: [...input.notes, note] },
    voxels: maskSlowVoxels(voxels, noiseFloor),
    noiseFloor,
  };
}
