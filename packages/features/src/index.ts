export * from './critical-points.ts';
export * from './find-features.ts';
export type { Complex } from './matrix.ts';
export * from './passing-lines.ts';
export * from './vortex-cores.ts';
export type { ZeroSet } from './zero-sets.ts';
