export * from './bundles/index.ts';
export * from './simplification/index.ts';
