export { arrowMarks } from './arrow-marks.ts';
export { arrowsToSvg, type FlatDomain, linesToSvg } from './flat-figure.ts';
export { regionTint } from './region-marks.ts';
