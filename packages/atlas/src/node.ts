export * from './node/draft.ts';
export { folderFiles, isAtlasAt, openAtlasAt, writeWhole } from './node/folder.ts';
