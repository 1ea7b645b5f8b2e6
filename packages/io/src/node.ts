import { closeSync, openSync, readSync } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import { InputError } from '@flowatlas/core';
import type { FileSource, RangedFile } from './dataset.ts';
import { rangesOf, wholeOf } from './input/ranged-file.ts';
import { naming } from './input/naming.ts';
import { allocate } from './limits.ts';

/** One system call reads less than 2 GiB. */
const LONGEST_READ = 2 ** 30;
const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file. Check the name and the folder.',
  ENOTDIR: 'there is no such file or folder. Check the name.',
  EACCES: 'you have no permission to read it. Change its permissions, or use a copy.',
  EPERM: 'you have no permission to read it. Change its permissions, or use a copy.',
  EBUSY: 'another program has locked it. Close that program, or use a copy.',
  ELOOP: 'it is a link that leads back to itself. Name the file itself.',
};

function explain(path: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  const { code = 'unknown cause' } = error as NodeJS.ErrnoException;
  return new InputError(`${path}: ${CAUSES[code] ?? `it cannot be read (${code}). Check the name and the disk.`}`);
}

/** Opens the file anew for each read, so that nothing needs closing. */
function readRange(path: string, offset: number, length: number): Uint8Array {
  const bytes = allocate(Uint8Array, length, 'the file');
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    for (let filled = 0; filled < length;) {
      const count = readSync(descriptor, bytes.subarray(filled, filled + LONGEST_READ), { position: offset + filled });
      if (count === 0) throw new InputError(`${path}: it shrank while it was read. Wait until it is fully written.`);
      filled += count;
    }
    return bytes;
  } catch (error) {
    throw explain(path, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

async function open(path: string): Promise<RangedFile> {
  try {
    const status = await stat(path);
    if (status.isDirectory()) throw new InputError(`${path}: it is a folder. Name a file in it.`);
    if (status.isFIFO()) return rangesOf(new Uint8Array(await readFile(path)));
    if (!status.isFile()) throw new InputError(`${path}: it is a device or socket. Name a file.`);
    const { size } = status;
    return { size, read: (offset, length) => readRange(path, offset, Math.max(0, Math.min(length, size - offset))) };
  } catch (error) {
    throw explain(path, error);
  }
}

/** The local file system. */
export const nodeFiles: FileSource = {
  open,
  read: (path) => naming(path, async () => wholeOf(await open(path))),
  list: (folder) => readdir(folder).catch((error) => Promise.reject(explain(folder, error))),
};
