import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { selectionOf } from '@flowatlas/session';
import { expect, it } from 'vitest';
import { allDrawn, inViewer, type LinkedViewer, scratchFolder, updateSession } from './harness/index.ts';
import { eventually, useRig } from './harness/use-rig.ts';
import { writeSite } from './workbench.fixture.ts';

const rig = useRig();

async function hostPage(body: string): Promise<string> {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'index.html'), `<!doctype html><link rel="icon" href="data:,">${body}`);
  return (await rig.host({ '/': folder })).url;
}

it("links two viewers on anyone's page, from another origin, with styles that cross neither way", async () => {
  const site = await writeSite();
  const { url, requests } = await rig.host({ '/cdn/': site }, { 'Access-Control-Allow-Origin': '*' });
  const viewer = (name: string): string =>
    `<script type="module" src="${url}cdn/viewers/${name}/element.js"></script>
     <flowatlas-${name} atlas="${url}cdn/atlas" session="talk" style="height: 280px"></flowatlas-${name}>`;
  const style = '<style>body { font: italic 40px serif } button { display: none }</style>';
  const page = await rig.open(
    await hostPage(`${style}<p class="fa-note">Text</p>${viewer('manifold')}${viewer('flowgraph')}`),
  );
  await allDrawn(page, ['manifold', 'flowgraph']);

  const control = page.locator('flowatlas-manifold').getByRole('button', { name: 'Controls' });
  expect(await control.evaluate((element) => getComputedStyle(element).fontStyle)).toBe('normal');
  expect(await page.locator('body > p').evaluate((element) => getComputedStyle(element).fontSize)).toBe('40px');
  expect(await page.evaluate(() => document.styleSheets.length)).toBe(1);

  await page.locator('flowatlas-manifold').evaluate((element) => {
    element.addEventListener('selection', (event) => (document.title = (event as CustomEvent).detail.lines.join()));
  });
  const lines = Array.from({ length: 30 }, (_, i) => 2 * i);
  await updateSession(page, 'flowgraph', { selection: selectionOf(lines, { source: 'page' }) });
  await eventually(() => inViewer(page, 'manifold', (one: LinkedViewer) => one.shownSelection())).toEqual(lines);
  expect(await page.title()).toBe(lines.join());
  expect(requests.filter((path) => path.endsWith('atlas.json'))).toHaveLength(1);

  // Re-embedding runs in a worker, whose script is on the other origin.
  const worker = page.waitForEvent('worker');
  await page
    .getByRole('button', { name: /^Re-embed/ })
    .first()
    .click();
  await worker;
  await eventually(() =>
    inViewer(page, 'manifold', (one: { shownPoints(): unknown[] }) => one.shownPoints().length),
  ).toBe(30);
});

it.each([
  ['streamlines', ['graph', 'embedding', 'even-lines', 'arrows']],
  ['flowgraph', ['embedding', 'even-lines', 'arrows', 'saliency', 'field']],
  ['manifold', ['graph', 'even-lines', 'arrows', 'saliency', 'field']],
] as const)('a site of %s alone downloads only the arrays that it needs', async (name, unneeded) => {
  const { url, requests } = await rig.host({ '/a/b/': await writeSite('--viewer', name) });
  await allDrawn(await rig.open(`${url}a/b/`, await rig.newContext({ viewport: { width: 500, height: 400 } })), [name]);
  const layers = requests.flatMap((path) => /atlas\/([a-z-]+)-\w{8}\//.exec(path)?.[1] ?? []);
  expect(layers).not.toEqual([]);
  for (const layer of unneeded) expect(layers).not.toContain(layer);
});

it('has designed states for no atlas, a damaged one, and no WebGL', async () => {
  const site = await writeSite('--viewer', 'manifold');
  const { url } = await rig.host({ '/': site });
  const path = join(site, 'atlas/atlas.json');
  writeFileSync(path, readFileSync(path, 'utf8').replaceAll('"sha256": "', '"sha256": "0'));
  const page = await rig.open(url);
  expect(await page.getByRole('alert').textContent()).toContain('fails its checksum');

  await page.evaluate(() => document.body.replaceChildren(document.createElement('flowatlas-manifold')));
  expect(await page.getByRole('alert').textContent()).toContain('No atlas was given');

  await page.addInitScript(() => (HTMLCanvasElement.prototype.getContext = () => null));
  await page.reload();
  expect(await page.getByRole('alert').textContent()).toContain('needs WebGL 2');
});
