export * from './build.ts';
export * from './options.ts';
