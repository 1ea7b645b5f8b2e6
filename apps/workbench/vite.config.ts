import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { mergeConfig, type Plugin } from 'vite';
import { appConfig } from '../../tools/vite/app-config.ts';

/** In development the viewers come from their last builds, as they would from a site. */
const builtViewers: Plugin = {
  name: 'built-viewers',
  configureServer({ middlewares }) {
    middlewares.use('/viewers', (request, response) => {
      const [, name, ...rest] = new URL(request.url ?? '/', 'http://localhost').pathname.split('/');
      const headers = { 'Content-Type': 'text/javascript', 'Cross-Origin-Embedder-Policy': 'require-corp' };
      readFile(join(import.meta.dirname, '..', name, 'dist', ...rest)).then(
        (bytes) => response.writeHead(200, headers).end(bytes),
        () => response.writeHead(404).end(),
      );
    });
  },
};

export default mergeConfig(appConfig(), { plugins: [builtViewers] });
