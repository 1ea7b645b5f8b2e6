export * from './saliency/index.ts';
export * from './hausdorff/index.ts';
export * from './placement/index.ts';
