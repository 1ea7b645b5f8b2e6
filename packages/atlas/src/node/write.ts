import { closeSync, mkdirSync, openSync, renameSync, rmSync, writeSync } from 'node:fs';
import { type FileHandle, mkdir, open, rename, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { InputError } from '@flowatlas/core';
import type { WriteAt } from '@flowatlas/io';

const LONGEST_WRITE = 2 ** 30;
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** A hidden name beside the file. */
function draftOf(path: string): string {
  return join(dirname(path), `.${basename(path)}.${process.pid}-${process.hrtime.bigint().toString(36)}`);
}

/** Writes a file so that it appears whole or not at all, making its folder if need be. */
export async function writeWhole(path: string, content: Uint8Array | string | readonly Uint8Array[]): Promise<void> {
  const draft = draftOf(path);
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
      at += (await file.write(bytes, at, Math.min(bytes.length - at, LONGEST_WRITE))).bytesWritten;
  }
}

/**
 * As `writeWhole`, for content that `work` puts down part by part. Nothing is left if it fails or the process is told
 * to stop.
 */
export async function writeInParts(path: string, work: (write: WriteAt) => Promise<void>): Promise<void> {
  const draft = draftOf(path);
  let descriptor: number | undefined;
  let isStarted = false;
  const onDisk = (action: () => void): void => {
    try {
      action();
    } catch (error) {
      throw writeError(path, error);
    }
  };
  const close = (): void => {
    const open = descriptor;
    descriptor = undefined;
    if (open !== undefined) closeSync(open);
  };
  const discard = (): void => {
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
    close();
    if (isStarted) rmSync(draft, { force: true });
  };
  const stop = (signal: NodeJS.Signals): void => {
    // Another listener decides whether the process ends.
    if (process.listenerCount(signal) > 1) return;
    discard();
    process.kill(process.pid, signal);
  };
  // Not before the first write: a listener would put off Ctrl+C for as long as `work` keeps the thread.
  const start = (): number => {
    mkdirSync(dirname(path), { recursive: true });
    for (const signal of STOP_SIGNALS) process.on(signal, stop);
    const opened = openSync(draft, 'wx');
    isStarted = true;
    return opened;
  };
  try {
    await work((bytes, offset) =>
      onDisk(() => {
        descriptor ??= start();
        for (let at = 0; at < bytes.length;)
          at += writeSync(descriptor, bytes, at, Math.min(bytes.length - at, LONGEST_WRITE), offset + at);
      }),
    );
    onDisk(() => {
      descriptor ??= start();
      close();
      renameSync(draft, path);
    });
  } finally {
    discard();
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
