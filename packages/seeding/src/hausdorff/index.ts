export { type HausdorffOptions, type HausdorffSample, sampleHausdorff } from './sample.ts';
export type { SeedPlane } from './seed-grid.ts';
