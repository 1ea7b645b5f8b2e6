// The viewers' colours without their components, for pictures drawn in Node.
export { categoryColor } from './colors/categories.ts';
export { clusterColors } from './colors/cluster-colors.ts';
export { rgbAt, toHex } from './colors/rgb.ts';
export { clusterNumbers, currentClusters, type LevelState } from './colors/level-of-detail.ts';
