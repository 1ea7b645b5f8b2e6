export type * from './compute.ts';
export { createCompute } from './create-compute.ts';
export { type DistanceOptions, type Measure, MEASURES } from './distances/measures.ts';
export { MASKED_BIN } from './volumes/entropy.ts';
