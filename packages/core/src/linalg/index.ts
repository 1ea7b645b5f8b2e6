export * from './largest-eigenpairs.ts';
export * from './symmetric-eigen.ts';
