import { fileURLToPath } from 'node:url';
import vue from '@vitejs/plugin-vue';
import { defaultClientConditions, defaultServerConditions } from 'vite';
import { defineConfig } from 'vitest/config';

/** Tests read other workspaces' source, so a change shows without a build. */
const SOURCE = '@flowatlas/source';

export default defineConfig({
  plugins: [vue()],
  resolve: { conditions: [SOURCE, ...defaultClientConditions] },
  ssr: { resolve: { conditions: [SOURCE, ...defaultServerConditions.filter((name) => name !== 'module')] } },
  test: {
    include: ['**/src/**/*.test.ts'],
    setupFiles: [fileURLToPath(new URL('tools/test-setup.ts', import.meta.url))],
    // These only catch hangs. Speed is judged by the benchmarks.
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});
