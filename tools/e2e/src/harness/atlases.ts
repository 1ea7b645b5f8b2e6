import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BUILT_CLI, flowatlas, ROOT } from './cli.ts';

const CACHE = join(ROOT, 'node_modules/.cache/flowatlas-atlases');

/**
 * The folder of an atlas that all test files share, so none may change it. It is built again when the command is.
 * With FLOWATLAS_CLI it is kept until FLOWATLAS_ATLAS_CACHE, a folder, is emptied.
 */
export async function sharedAtlas(input: string, ...flags: string[]): Promise<string> {
  const name = createHash('sha256')
    .update(JSON.stringify([input, flags]))
    .digest('hex')
    .slice(0, 12);
  const folder = join(cacheFolder(), name);
  if (!existsSync(join(folder, 'atlas.json')))
    await flowatlas('build', input, ...flags, '-o', folder, '--force', '--quiet');
  return folder;
}

/** A small steady 3D atlas with every layer. */
export function smallAtlas(): Promise<string> {
  return sharedAtlas('sample:five-points', '--lines', '120');
}

/** A copy that a test may change, or serve: serving saves sessions in it. */
export async function copyOfAtlas(folder: string): Promise<string> {
  const copy = join(scratchFolder(), 'copy.atlas');
  await cp(folder, copy, { recursive: true });
  return copy;
}

let scratch: string | undefined;

/** A new empty folder, which `removeScratch` removes. */
export function scratchFolder(): string {
  scratch ??= mkdtempSync(join(tmpdir(), 'flowatlas-test-'));
  return mkdtempSync(join(scratch, 'part-'));
}

export function removeScratch(): void {
  if (scratch) rmSync(scratch, { recursive: true, force: true });
  scratch = undefined;
}

function cacheFolder(): string {
  if (process.env.FLOWATLAS_CLI) return process.env.FLOWATLAS_ATLAS_CACHE ?? scratchFolder();
  const version = String(statSync(BUILT_CLI).mtimeMs);
  mkdirSync(join(CACHE, version), { recursive: true });
  for (const old of readdirSync(CACHE)) if (old !== version) rmSync(join(CACHE, old), { recursive: true, force: true });
  return join(CACHE, version);
}
