import { SALIENCY, type SaliencyMap } from '@flowatlas/atlas';
import { perAxis, subtask, voxelAt, voxelCenter, voxelCountOf } from '@flowatlas/core';
import { flowSaliency } from '@flowatlas/seeding';
import { instantsOf } from '../instants.ts';
import type { Stage } from '../stage.ts';
import { needsField } from './no-field.ts';

/** The narrowest blur spans several voxels of a larger map, so such a map is kept at half its resolution. */
const MOST_VOXELS = 140 ** 3;

export const stage: Stage<SaliencyMap> = {
  layer: SALIENCY,
  label: 'Finding what stands out',
  needs: [],
  whyNot: needsField,
  async run(context) {
    let values: Float32Array | undefined;
    for await (const { voxels, index, count } of instantsOf(context)) {
      const now = await flowSaliency(voxels, context.compute, subtask(context, index / count, (index + 1) / count));
      values = values?.map((before, i) => (now[i] > before || Number.isNaN(before) ? now[i] : before)) ?? now;
    }
    const { dims, origin, spacing } = context.voxels();
    const map = { dims, origin, spacing, values: values! };
    return voxelCountOf(map) > MOST_VOXELS ? halve(map) : map;
  },
};

function halve(map: SaliencyMap): SaliencyMap {
  const dims = perAxis((axis) => (map.dims[axis] > 3 ? Math.ceil(map.dims[axis] / 2) : map.dims[axis]));
  const spacing = perAxis((axis) => map.spacing[axis] * ((map.dims[axis] - 1) / (dims[axis] - 1) || 1));
  const half = { dims, origin: map.origin, spacing };
  const values = new Float32Array(voxelCountOf(half));
  for (let voxel = 0; voxel < values.length; voxel++)
    values[voxel] = map.values[voxelAt(map, ...voxelCenter(half, voxel))];
  return { ...half, values };
}
