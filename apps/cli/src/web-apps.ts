import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '@flowatlas/core';
import type { WebApps } from '@flowatlas/server';

export const VIEWERS = ['streamlines', 'flowgraph', 'manifold'] as const;

/** The built browser apps: beside the bundled command, or in their own workspaces when it runs from source. */
export function findWebApps(): WebApps {
  const here = fileURLToPath(new URL('.', import.meta.url));
  const isBundled = existsSync(join(here, 'web'));
  const folderOf = (app: string): string => (isBundled ? join(here, 'web', app) : join(here, '../..', app, 'dist'));
  if (!existsSync(join(folderOf('workbench'), 'index.html'))) {
    throw new InputError('the browser apps have not been built. Run "npm run build".');
  }
  return {
    workbench: folderOf('workbench'),
    viewers: Object.fromEntries(VIEWERS.map((name) => [name, folderOf(name)])),
  };
}
