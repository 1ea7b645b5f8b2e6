export * from './automatic.ts';
export * from './curvature.ts';
export { type GuidedOptions, type ScoreMap, seedByScore } from './guided-seeding.ts';
export * from './noise-floor.ts';
export { seedOnGrid, seedRandomly } from './plain-seeding.ts';
export { curvatureMap, flowSaliency, type SaliencyOptions } from './saliency.ts';
export type { SeededLines, SeedingOptions } from './seeded-lines.ts';
