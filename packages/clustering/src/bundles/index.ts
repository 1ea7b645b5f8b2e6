export * from './balance.ts';
export type { BoundaryOptions } from './boundary.ts';
export * from './bundles.ts';
export * from './information-distance.ts';
export type { LineDistances, SparseDistances } from './line-distances.ts';
export { type Linkage, linkLines, type LinkOptions } from './linkage.ts';
export * from './tree.ts';
