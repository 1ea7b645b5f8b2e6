import { readdir, readFile } from 'node:fs/promises';
import type { FileSource } from './dataset.ts';

/** The local file system. */
export const nodeFiles: FileSource = { read: (path) => readFile(path), list: (folder) => readdir(folder) };
