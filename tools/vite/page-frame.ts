import type { Plugin } from 'vite';

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" fill="none" stroke-width="3" stroke-linecap="round">
<path d="M2 6c7-5 12 3 20-2" stroke="#e69f00"/><path d="M2 13c7-5 12 3 20-2" stroke="#3d9ae0"/>
<path d="M2 20c7-5 12 3 20-2" stroke="#009e73"/></svg>`;

/** The app replaces this when it starts, so it stays only where the app cannot. */
const NOTE = 'Starting Flowatlas. It needs JavaScript, and a web server: it does not run from a file on disk.';

/** Adds what every app's index.html has. */
export function pageFrame(): Plugin {
  return {
    name: 'page-frame',
    transformIndexHtml: () => [
      { tag: 'meta', attrs: { charset: 'utf-8' } },
      { tag: 'meta', attrs: { name: 'viewport', content: 'width=device-width, initial-scale=1' } },
      { tag: 'meta', attrs: { name: 'color-scheme', content: 'light dark' } },
      { tag: 'link', attrs: { rel: 'icon', href: `data:image/svg+xml,${encodeURIComponent(ICON)}` } },
      { tag: 'style', children: 'body { margin: 0 } body > p { margin: 2em; font-family: sans-serif }' },
      { tag: 'p', children: NOTE, injectTo: 'body' },
    ],
  };
}
