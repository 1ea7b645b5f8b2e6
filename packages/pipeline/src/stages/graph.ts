import { GRAPH, LINES } from '@flowatlas/atlas';
import { voxelsToField } from '@flowatlas/core';
import { buildFlowGraph, type FlowGraphData } from '@flowatlas/graph';
import type { Stage } from '../stage.ts';

export const stage: Stage<FlowGraphData> = {
  layer: GRAPH,
  label: 'Building the graph',
  needs: [LINES],
  async run({ input, compute, voxels, read, signal, onProgress }) {
    // The shared voxels answer far faster than a mesh does.
    const field = input.unsteady ?? (input.field && voxelsToField(voxels()));
    return buildFlowGraph(await read(LINES), compute, { field, signal, onProgress });
  },
};
