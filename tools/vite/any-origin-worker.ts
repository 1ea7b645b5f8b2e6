import type { Plugin } from 'vite';

const MODULE = '\0any-origin-worker';

/** A page may not start a worker from another origin, but a worker of its own may import a module from there. */
const SOURCE = `
export function AnyOriginWorker(url, options) {
  const { href, origin, protocol } = new URL(url, globalThis.location.href);
  if (!protocol.startsWith('http') || origin === globalThis.origin) return new globalThis.Worker(url, options);
  const starter = new Blob(['import ' + JSON.stringify(href)], { type: 'text/javascript' });
  return new globalThis.Worker(URL.createObjectURL(starter), { ...options, type: 'module' });
}`;

/** Makes every `new Worker(…)` in the workspace work when its module is loaded by a page of another origin. */
export function anyOriginWorker(): Plugin {
  return {
    name: 'any-origin-worker',
    apply: 'build',
    enforce: 'post',
    resolveId: { filter: { id: /^any-origin-worker$/ }, handler: () => MODULE },
    load: { filter: { id: /^\0any-origin-worker$/ }, handler: () => SOURCE },
    transform: {
      filter: { id: { exclude: /node_modules/ }, code: /\bnew Worker\(/ },
      // An import is hoisted, so at the end it moves no line.
      handler: (code) => ({
        code: `${code}\nimport { AnyOriginWorker as Worker } from 'any-origin-worker';`,
        map: null,
      }),
    },
  };
}
