export * from './build.ts';
export * from './options.ts';
export * from './prepared-input.ts';
export * from './compare.ts';
