import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { Plugin } from 'vite';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** In development, serves an atlas at /atlas/: the folder in FLOWATLAS_ATLAS, or else a sample built from source. */
export function sampleAtlas(): Plugin {
  return {
    name: 'sample-atlas',
    apply: 'serve',
    async configureServer({ middlewares, config }) {
      let folder = process.env.FLOWATLAS_ATLAS;
      if (!folder) {
        folder = join(config.cacheDir, 'sample.atlas');
        config.logger.info('Building a sample atlas. Set FLOWATLAS_ATLAS to use one of your own.');
        const cli = ['--conditions=@flowatlas/source', '--import', 'tsx', 'apps/cli/src/main.ts'];
        const build = ['build', 'sample:five-points', '--lines', '400', '-o', folder, '--force', '--quiet'];
        await promisify(execFile)(process.execPath, [...cli, ...build], { cwd: ROOT });
      }
      middlewares.use('/atlas', (request, response) => {
        readFile(join(folder, new URL(request.url ?? '/', 'http://localhost').pathname)).then(
          (bytes) => response.end(bytes),
          () => response.writeHead(404).end(),
        );
      });
    },
  };
}
