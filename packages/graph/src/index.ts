export type * from './data.ts';
export * from './flow-graph.ts';
