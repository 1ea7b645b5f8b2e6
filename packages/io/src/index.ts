export type { FileSource, RangedFile } from './dataset.ts';
export type * from './flow-input.ts';
export { type FileContent, memoryFiles } from './input/memory-files.ts';
export { checkLinesPath, linePieces, writeLines } from './lines/write-lines.ts';
export * from './npy.ts';
export * from './open-input.ts';
export { readPoints } from './table/read-points.ts';
export type { LineArrays, NamedArrays } from './vtk/index.ts';
export { type CsvCell, writeCsv } from './table/write-csv.ts';
