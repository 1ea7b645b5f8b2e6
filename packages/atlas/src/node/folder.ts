import { randomBytes } from 'node:crypto';
import { type FileHandle, mkdir, open, readFile, realpath, rename, rm, stat } from 'node:fs/promises';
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

/** Writes a file so that it appears whole or not at all, making its folder if need be. */
export async function writeWhole(path: string, content: Uint8Array | string | readonly Uint8Array[]): Promise<void> {
  const draft = join(dirname(path), `.${basename(path)}.${randomBytes(4).toString('hex')}`);
  try {
    await mkdir(dirname(path), { recursive: true });
    const file = await open(draft, 'wx');
    await writeAll(file, content).finally(() => file.close());
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw writeError(path, error);
  }
}

async function writeAll(file: FileHandle, content: Uint8Array | string | readonly Uint8Array[]): Promise<void> {
  for (const piece of [content].flat()) {
    const bytes = typeof piece === 'string' ? Buffer.from(piece) : piece;
    // `writeFile` goes half a megabyte at a time, with a trip through the event loop for each.
    for (let at = 0; at < bytes.length;)
      at += (await file.write(bytes, at, Math.min(bytes.length - at, 2 ** 30))).bytesWritten;
  }
}

const WRITE_CAUSES: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of its path is a file',
  EEXIST: 'part of its path is a file',
  EROFS: 'the disk is read-only',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
};

export function writeError(path: string, error: unknown): InputError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError(`${path} cannot be written: ${WRITE_CAUSES[code] ?? message}. Choose another place.`);
}

/** Whether a path is meant as an atlas and not as a field, sound or not. */
export async function isAtlasAt(path: string): Promise<boolean> {
  if (/\.zip$/i.test(path) || basename(path) === MANIFEST_FILE) return true;
  return !!(await stat(join(path, MANIFEST_FILE)).catch(() => undefined));
}
