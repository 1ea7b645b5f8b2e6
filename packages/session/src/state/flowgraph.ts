/** The keys of the graph viewer. */
export const FLOWGRAPH_KEYS = {};
