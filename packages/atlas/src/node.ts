export * from './node/draft.ts';
export { folderFiles, isAtlasAt, openAtlasAt } from './node/folder.ts';
export { writeInParts, writeWhole } from './node/write.ts';
