export type { FileSource } from './dataset.ts';
export type * from './flow-input.ts';
export * from './npy.ts';
export * from './open-input.ts';
