import vue from '@vitejs/plugin-vue';
import { defaultClientConditions, type UserConfig } from 'vite';
import { anyOriginWorker } from './any-origin-worker.ts';
import { pageFrame } from './page-frame.ts';
import { sampleAtlas } from './sample-atlas.ts';

/** The build of a browser app: index.html, and further entry modules by name. Every URL in it is relative. */
export function appConfig(modules: Record<string, string> = {}): UserConfig {
  return {
    base: './',
    // Components carry their styles into the shadow root of the element that they are in.
    plugins: [
      vue({ features: { customElement: true, optionsAPI: false } }),
      anyOriginWorker(),
      pageFrame(),
      sampleAtlas(),
    ],
    resolve: { conditions: ['@flowatlas/source', ...defaultClientConditions] },
    worker: { format: 'es', plugins: () => [anyOriginWorker()] },
    server: {
      headers: { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' },
    },
    build: {
      target: 'es2023',
      modulePreload: { polyfill: false },
      reportCompressedSize: false,
      license: { fileName: 'licenses.md' },
      chunkSizeWarningLimit: 1500,
      rolldownOptions: {
        input: { index: 'index.html', ...modules },
        output: { entryFileNames: ({ name }) => (name in modules ? '[name].js' : 'assets/[name]-[hash].js') },
      },
    },
  };
}

/** A viewer is a page, and element.js, which defines its custom element. */
export function viewerConfig(): UserConfig {
  return appConfig({ element: 'src/element.ts' });
}
