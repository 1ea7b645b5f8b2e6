import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { beforeAll, describe, expect, it } from 'vitest';
import { copyOfAtlas, seriousFaults, sharedAtlas, smallAtlas } from './harness/index.ts';
import { eventually, useRig } from './harness/use-rig.ts';
import { button, download, drop, editConfig, plainSite, type PlainViewer } from './workbench.fixture.ts';

const rig = useRig();
let site: string;
beforeAll(async () => void (site = await plainSite()));

const MARKUP = '<img src=x onerror="throw 1">';
const counter = (page: Page, name = 'one') => page.locator(`plain-${name} button`);
const shows = (page: Page, count: number, name?: string) =>
  eventually(() => counter(page, name).textContent()).toBe(String(count));
const boxOf = async (page: Page, name: string) => (await page.getByRole('region', { name }).boundingBox())!;
const openSite = async (folder = site): Promise<Page> => rig.open((await rig.host({ '/': folder })).url);
const moveCamera = (page: Page, camera: number[]) =>
  page
    .locator('plain-one')
    .evaluate((viewer: PlainViewer, to) => viewer.session.presence.setCamera('plain-one', to), camera);

async function addBookmark(page: Page, name: string, note: string): Promise<void> {
  await button(page, /^Bookmarks/).click();
  await page.getByLabel('Bookmark name').fill(name);
  await page.getByLabel('Note', { exact: true }).fill(note);
  await button(page, 'Add bookmark').click();
}

describe('panes', () => {
  it('resize, maximise, and pop out into a linked window', async () => {
    const page = await openSite();
    const before = await boxOf(page, 'One');
    expect(before.width).toBeGreaterThan((await boxOf(page, 'Two')).width);
    await page.mouse.move(before.width, 300);
    await page.mouse.down();
    await page.mouse.move(400, 300);
    await page.mouse.up();
    expect((await boxOf(page, 'One')).width).toBeCloseTo(400, 0);
    await page.getByRole('separator', { name: 'Resize Two' }).press('ArrowDown');
    expect((await boxOf(page, 'Two')).height).toBeGreaterThan((await boxOf(page, 'Three')).height);

    await button(page, 'Maximise Three').click();
    expect((await boxOf(page, 'Three')).width).toBe(page.viewportSize()!.width);
    expect(await counter(page).isVisible()).toBe(false);
    await button(page, 'Show all panes').click();

    const [popup] = await Promise.all([page.waitForEvent('popup'), button(page, 'Pop out Two').click()]);
    await counter(popup, 'two').click();
    await shows(page, 1);
    expect([await page.locator('plain-two').count(), await popup.locator('plain-one').count()]).toEqual([0, 0]);
    await popup.close();
    await shows(page, 1, 'two');
  });

  it('show a viewer that fails to load as an error in its own pane, until it is mended', async () => {
    const folder = await copyOfAtlas(site);
    const [one, two] = JSON.parse(readFileSync(join(site, 'workbench.json'), 'utf8')).viewers;
    writeFileSync(join(folder, 'broken.js'), 'throw new Error("a bad release")');
    editConfig(folder, {
      viewers: [one, { name: 'broken', title: 'Broken', tag: 'broken-one', module: 'broken.js' }, two],
    });
    const page = await openSite(folder);
    expect(await page.getByRole('region', { name: 'Broken' }).getByRole('alert').textContent()).toContain(
      'a bad release',
    );
    await counter(page).click();
    await shows(page, 1, 'two');
    writeFileSync(join(folder, 'broken.js'), 'customElements.define("broken-one", class extends HTMLElement {})');
    await button(page, 'Try again').click();
    await page.locator('broken-one').waitFor();
  });
});

describe('the session bar', () => {
  it('undoes, redoes, and keeps bookmarks as text across a reload', async () => {
    const page = await openSite();
    await counter(page).click();
    await page.keyboard.press('Control+z');
    await shows(page, 0);
    await button(page, 'Redo').click();
    await addBookmark(page, MARKUP, `${MARKUP} note`);
    await page.getByText('Saved in this browser').waitFor();
    expect(await seriousFaults(page)).toEqual([]);
    await page.reload();
    await counter(page).click();
    await shows(page, 2);
    await button(page, /^Bookmarks/).click();
    await page.getByText(`${MARKUP} note`).click();
    await shows(page, 1);
    expect(await page.locator('img').count()).toBe(0);
  });

  it('carries a view to another browser by a link, and bookmarks too by a file', async () => {
    const { url } = await rig.host({ '/': site });
    const page = await rig.open(url, await rig.newContext({ permissions: ['clipboard-read', 'clipboard-write'] }));
    await counter(page).click();
    await moveCamera(page, [1, 2]);
    await addBookmark(page, 'Wake', '');
    await button(page, 'Share').click();
    await button(page, 'Copy link').click();
    await page.getByText('Link copied').waitFor();
    const link = await page.evaluate(() => navigator.clipboard.readText());
    const file = await download(page, 'Export session');

    const other = await rig.open(link);
    await shows(other, 1);
    expect(await other.locator('plain-one').getAttribute('data-camera')).toBe('1,2');
    await button(other, 'Share').click();
    await button(other, 'Reset all settings').click();
    await shows(other, 0);
    await other.getByLabel('Session file').setInputFiles(file);
    await shows(other, 1);
    await button(other, 'Bookmarks 1').waitFor();

    writeFileSync(file, readFileSync(file, 'utf8').replace('"id":"', '"id":"other'));
    await drop(other, file);
    expect(await other.getByRole('alert').textContent()).toContain('belongs to a different atlas');
  });

  it("follows a person's camera through the server, and refuses another atlas with the reason", async () => {
    const folder = await copyOfAtlas(site);
    const other = await sharedAtlas('sample:plane', '--lines', '20', '--only', 'bundles');
    const host = await rig.host({ '/': folder, '/other/': other });
    const server = await rig.serve(['serve', await copyOfAtlas(await smallAtlas()), '--allow-origin', host.url]);
    editConfig(folder, { sessions: `${server.url}sessions/` });
    const [guide, visitor] = [await rig.open(host.url), await rig.open(host.url)];
    await button(guide, /^Session/).click();
    await guide.getByLabel('Your name').fill(MARKUP);
    await guide.keyboard.press('Enter');
    await button(visitor, /^Session/).click();
    await visitor.getByRole('switch', { name: MARKUP }).check();
    await moveCamera(guide, [3, 4]);
    await eventually(() => visitor.locator('plain-one').getAttribute('data-camera')).toBe('3,4');
    expect(await seriousFaults(visitor)).toEqual([]);
    await addBookmark(guide, 'Shared', '');
    await guide.getByText('Saved on the server').waitFor();

    editConfig(folder, { atlas: 'other/' });
    await visitor.reload();
    expect(await visitor.getByRole('alert').textContent()).toMatch(/Not linked.*different atlas.*five-points/);
  });
});

it('says what is wrong with an atlas, and shows its names as text', async () => {
  const folder = await copyOfAtlas(site);
  const path = join(folder, 'atlas/atlas.json');
  const manifest = JSON.parse(readFileSync(path, 'utf8'));
  writeFileSync(
    path,
    JSON.stringify({ ...manifest, notes: [MARKUP], source: { ...manifest.source, name: MARKUP, vector: MARKUP } }),
  );
  const page = await openSite(folder);
  await button(page, MARKUP).click();
  await eventually(() => page.getByText(MARKUP).count()).toBe(3);
  for (const [text, message] of [
    ['{"format":"flo', 'is damaged'],
    [JSON.stringify({ ...manifest, formatVersion: 99 }), 'newer format 99'],
  ]) {
    writeFileSync(path, text);
    await page.reload();
    expect(await page.getByRole('alert').textContent()).toContain(message);
  }
});
