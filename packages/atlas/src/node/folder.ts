import { readFile, realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, sep } from 'node:path';
import { InputError } from '@flowatlas/core';
import { type Atlas, type AtlasFiles, openAtlas } from '../atlas.ts';
import { MANIFEST_FILE } from '../manifest.ts';
import { unzipAtlas } from '../zip.ts';

/** The files of an atlas on disk. A link that leads out of the folder counts as missing. */
export function folderFiles(folder: string): AtlasFiles {
  return {
    location: folder,
    async read(path) {
      try {
        const [root, file] = await Promise.all([realpath(folder), realpath(join(folder, path))]);
        return file.startsWith(root + sep) ? await readFile(file) : undefined;
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException;
        if (code === 'ENOENT' || code === 'ENOTDIR' || code === 'EISDIR') return undefined;
        throw new InputError(`${join(folder, path)} cannot be read (${code}). Check its permissions.`);
      }
    },
  };
}

/** Opens an atlas by its folder, its atlas.json or a zip of it. */
export async function openAtlasAt(path: string): Promise<Atlas> {
  const entry = await stat(path).catch(() => undefined);
  if (!entry) throw new InputError(`${path} does not exist. Make an atlas with "flowatlas build <input> -o DIR".`);
  if (entry.isFile() && /\.zip$/i.test(path)) return unzipAtlas(await readFile(path), path);
  return openAtlas(folderFiles(entry.isFile() && basename(path) === MANIFEST_FILE ? dirname(path) : path));
}

/** Whether a path is meant as an atlas and not as a field, sound or not. */
export async function isAtlasAt(path: string): Promise<boolean> {
  if (/\.zip$/i.test(path) || basename(path) === MANIFEST_FILE) return true;
  return !!(await stat(join(path, MANIFEST_FILE)).catch(() => undefined));
}
