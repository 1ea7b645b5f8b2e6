import type { FlowGraphData } from '@flowatlas/graph';
import { defineLayer } from '../layer.ts';

/** The hierarchies of regions and of line clusters. `new FlowGraph(data)` gives their nodes and edges. */
export const GRAPH = defineLayer<FlowGraphData>('graph', { columns: { corner: 4, lineExtents: 8 } });
