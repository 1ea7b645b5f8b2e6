export * from './build.ts';
export type * from './data.ts';
export * from './edges.ts';
export * from './export/gexf.ts';
export * from './export/level.ts';
export * from './flow-graph.ts';
export * from './paths.ts';
export * from './layout/graph-layout.ts';
export { frameOf, type Shape } from './layout/shapes.ts';
