export { arrowLabelsAt, arrowLimitOf, type Arrows, arrowsAt, type ArrowTree } from './arrow-tree.ts';
export { DEFAULT_SHAPE, type ShapeOptions } from './dissimilarity.ts';
export * from './simplify.ts';
