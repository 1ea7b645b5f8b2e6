import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Atlas } from '@flowatlas/atlas';
import type { SessionDocument } from '@flowatlas/session';
import type { Locator, Page } from 'playwright-core';
import { flowatlas, scratchFolder, smallAtlas } from './harness/index.ts';

export type PlainViewer = HTMLElement & { atlas: Atlas; session: SessionDocument };

/** Another team's viewer, with none of our code in it. It shows the cluster count, and its button raises it. */
const PLAIN_VIEWER = `
for (const tag of ['plain-one', 'plain-two', 'plain-three']) {
  customElements.define(tag, class extends HTMLElement {
    connectedCallback() {
      const { session } = this;
      const count = () => session.read('clusterCount') ?? 0;
      const button = Object.assign(document.createElement('button'), {
        onclick: () => session.write({ clusterCount: count() + 1 }),
      });
      const show = () => (button.textContent = count());
      this.replaceChildren(button);
      session.onChange(show);
      session.presence.onCamera(tag, (camera) => (this.dataset.camera = camera));
      show();
    }
  });
}`;

export async function writeSite(...flags: string[]): Promise<string> {
  const site = join(scratchFolder(), 'site');
  await flowatlas('site', await smallAtlas(), '-o', site, ...flags);
  return site;
}

export function editConfig(site: string, change: object): void {
  const path = join(site, 'workbench.json');
  writeFileSync(path, JSON.stringify({ ...JSON.parse(readFileSync(path, 'utf8')), ...change }));
}

/** A site whose viewers have been replaced, as a user would, by ones that cost nothing to draw. */
export async function plainSite(): Promise<string> {
  const site = await writeSite();
  writeFileSync(join(site, 'plain.js'), PLAIN_VIEWER);
  const viewers = ['One', 'Two', 'Three'].map((title) => {
    const name = title.toLowerCase();
    return { name, title, tag: `plain-${name}`, module: 'plain.js' };
  });
  editConfig(site, { viewers });
  return site;
}

export const button = (page: Page, name: string | RegExp): Locator => page.getByRole('button', { name, exact: true });

export async function download(page: Page, name: string): Promise<string> {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  const path = join(scratchFolder(), file.suggestedFilename());
  await file.saveAs(path);
  return path;
}

/** Drops files or folders on the page, as the desktop does. */
export async function drop(page: Page, ...files: string[]): Promise<void> {
  const protocol = await page.context().newCDPSession(page);
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await protocol.send('Input.dispatchDragEvent', { type, x: 300, y: 300, data });
  }
}
