import { mkdir, readdir, readFile, realpath, rename, rm, stat } from 'node:fs/promises';
import { hostname } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '@flowatlas/core';
import { type Atlas, type AtlasFiles, openAtlas } from '../atlas.ts';
import { MANIFEST_FILE } from '../manifest.ts';
import type { AtlasStore } from '../sources.ts';
import { folderFiles } from './folder.ts';
import { writeError, writeWhole } from './write.ts';

const OWNER_FILE = 'owner';
const LAYER_FOLDER = /^[a-z-]+-[0-9a-f]{8}$/;

/** Throws unless a build may write to `folder`. Returns whether an atlas is there now. */
export async function checkTarget(folder: string, force: boolean): Promise<boolean> {
  const entry = await stat(folder).catch(() => undefined);
  if (!entry || (entry.isDirectory() && (await readdir(folder)).length === 0)) return false;
  const manifest = await folderFiles(folder).read(MANIFEST_FILE);
  // A damaged manifest still marks an atlas, so that a rebuild can mend it.
  if (!manifest || !/"format":\s*"flowatlas"/.test(new TextDecoder().decode(manifest.subarray(0, 4096)))) {
    throw new InputError(
      `${folder} exists and is not an atlas, so it is never replaced. Choose another folder with -o.`,
    );
  }
  if (!force)
    throw new InputError(`${folder} already holds an atlas. Add --force to replace it, or choose another folder.`);
  return true;
}

/** Another process is building the same atlas. */
export class DraftBusyError extends InputError {}

/** Where an atlas is put together. Whatever else is left there goes when the atlas is finished. */
export async function draftFolderOf(folder: string): Promise<string> {
  const target = await realpath(folder).catch(() => resolve(folder));
  return join(dirname(target), `.${basename(target)}.partial`);
}

/** The files of an atlas that another process is building: its draft's while there is one, and then its own. */
export async function growingFiles(folder: string): Promise<AtlasFiles> {
  const draft = folderFiles(await draftFolderOf(folder));
  const finished = folderFiles(folder);
  return { location: folder, read: async (path) => (await draft.read(path)) ?? finished.read(path) };
}

/**
 * An atlas being written, in a hidden folder beside its target. The target changes only in `commit`, by one rename.
 * A draft that a killed build leaves behind lets the next one resume.
 */
export class AtlasDraft implements AtlasStore {
  readonly location: string;
  /** An interrupted draft and the atlas being replaced, whose layers may be reused. */
  readonly earlier: Atlas[] = [];
  private readonly folder: string;
  private readonly force: boolean;

  private constructor(target: string, folder: string, force: boolean) {
    this.location = target;
    this.folder = folder;
    this.force = force;
  }

  static async begin(target: string, { force = false }: { force?: boolean } = {}): Promise<AtlasDraft> {
    await checkTarget(target, force);
    const draft = new AtlasDraft(target, await draftFolderOf(target), force);
    await draft.claim();
    for (const folder of [draft.folder, target]) {
      const atlas = await openAtlas(folderFiles(folder)).catch(() => undefined);
      if (atlas) draft.earlier.push(atlas);
    }
    return draft;
  }

  read(path: string): Promise<Uint8Array | undefined> {
    return folderFiles(this.folder).read(path);
  }

  write(path: string, bytes: Uint8Array): Promise<void> {
    return writeWhole(join(this.folder, path), bytes);
  }

  /** Makes the draft the atlas. Anything else in an earlier atlas's folder, such as saved sessions, stays. */
  async commit(): Promise<void> {
    const { folder, location: target } = this;
    const [, ...arrays] = (await openAtlas(this)).paths();
    const kept = new Set(arrays.map((path) => dirname(path)));
    await checkTarget(target, this.force);
    try {
      if (await stat(target).catch(() => undefined)) {
        for (const name of kept) await mkdir(join(target, name), { recursive: true });
        for (const path of [...arrays, MANIFEST_FILE]) await move(join(folder, path), join(target, path));
        await this.discard();
      } else {
        const extras = (await readdir(folder)).filter((name) => name !== MANIFEST_FILE && !kept.has(name));
        for (const name of extras) await rm(join(folder, name), { recursive: true });
        await rename(folder, target);
      }
      const stale = new Set(this.earlier.flatMap((atlas) => Object.keys(atlas.manifest.layers)));
      for (const name of await readdir(target)) {
        const isOurs = LAYER_FOLDER.test(name) && stale.has(name.slice(0, -9));
        if (isOurs && !kept.has(name)) await rm(join(target, name), { recursive: true });
      }
    } catch (error) {
      throw writeError(target, error);
    }
  }

  discard(): Promise<void> {
    return rm(this.folder, { recursive: true, force: true });
  }

  private async claim(): Promise<void> {
    const owner = join(this.folder, OWNER_FILE);
    const [host, pid] = (await readFile(owner, 'utf8').catch(() => '')).split('\n');
    if (host === hostname() && Number(pid) !== process.pid && (await isRunning(Number(pid)))) {
      throw new DraftBusyError(
        `${this.location} is being built by process ${pid}. Wait for it, or choose another folder.`,
      );
    }
    await mkdir(this.folder, { recursive: true }).catch((error: unknown) => {
      throw writeError(this.location, error);
    });
    await writeWhole(owner, `${hostname()}\n${process.pid}`);
  }
}

/** A target that is a mount point lies on another disk than the draft beside it. */
async function move(from: string, to: string): Promise<void> {
  try {
    await rename(from, to);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EXDEV') throw error;
    await writeWhole(to, await readFile(from));
  }
}

async function isRunning(pid: number): Promise<boolean> {
  try {
    process.kill(pid, 0);
  } catch {
    return false;
  }
  // A killed process answers until its parent collects it.
  return !/\) Z /.test(await readFile(`/proc/${pid}/stat`, 'utf8').catch(() => ''));
}
