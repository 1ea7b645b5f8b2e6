import { LINES } from '@flowatlas/atlas';
import { openAtlasAt } from '@flowatlas/atlas/node';
import { lineCountOf } from '@flowatlas/core';
import { selectionOf } from '@flowatlas/session';
import type { Page } from 'playwright-core';
import { beforeAll, expect, it } from 'vitest';
import {
  allDrawn,
  copyOfAtlas,
  countUploads,
  inViewer,
  type LinkedViewer,
  nextFrames,
  seriousFaults,
  sessionState,
  smallAtlas,
  takeUploads,
  updateSession,
  type ViewerName,
  VIEWERS,
  pickTargetsOf,
} from './harness/index.ts';
import { eventually, useRig } from './harness/use-rig.ts';
import { button, writeSite } from './workbench.fixture.ts';

const rig = useRig();
let lineCount: number;
beforeAll(async () => void (lineCount = lineCountOf(await (await openAtlasAt(await smallAtlas())).read(LINES))));

const SMALL_AND_STILL = { viewport: { width: 960, height: 620 }, reducedMotion: 'reduce' } as const;

const shown = (page: Page, name: ViewerName): Promise<number[]> =>
  inViewer(page, name, (viewer: LinkedViewer) => viewer.shownSelection());

/** Clicks in each viewer of one page, and looks at the other two in another. */
async function selectInEach(clicked: Page, watched: Page): Promise<void> {
  await allDrawn(clicked);
  await allDrawn(watched);
  for (const source of VIEWERS) {
    const others = VIEWERS.filter((name) => name !== source);
    const [target] = await pickTargetsOf(clicked, source);
    await clicked.mouse.click(target.x, target.y);
    await eventually(async () => (await sessionState(clicked, source)).selection?.source).toBe(source);
    const { lines } = (await sessionState(clicked, source)).selection!;
    expect(lines.length).toBeGreaterThan(0);
    for (const name of others) {
      // A node of the graph stands for many lines, so the graph marks more than were selected.
      const expected = name === 'flowgraph' ? expect.arrayContaining([...lines]) : lines;
      await eventually(() => shown(watched, name)).toEqual(expected);
    }
    // One point is one line, so the graph marks one node and not all.
    if (source === 'manifold') expect((await shown(watched, 'flowgraph')).length).toBeLessThan(lineCount);
    await button(clicked, 'Undo').click();
    for (const name of others) await eventually(() => shown(watched, name)).toEqual([]);
  }
}

it('links the viewers of one page, uploads no line geometry for it, and has no serious fault in either theme', async () => {
  const context = await rig.newContext(SMALL_AND_STILL);
  await countUploads(context);
  const page = await rig.open((await rig.host({ '/': await writeSite() })).url, context);
  await allDrawn(page);
  const atRest = async (): Promise<void> => {
    await nextFrames(page);
    await page.locator('flowatlas-streamlines .scene[data-drawn=true]').waitFor();
  };
  await atRest();
  const first = await takeUploads(page);
  for (const patch of [
    { selection: selectionOf([1, 2, 3], { source: 'test' }) },
    { clusterCount: 17 },
    { density: 0.9 },
  ]) {
    await updateSession(page, 'streamlines', patch);
    await atRest();
    const { buffers = 0, textures = 0 } = (await takeUploads(page)).streamlines ?? {};
    expect(buffers).toBe(0);
    expect(textures).toBeGreaterThan(0);
    // The table of a few values a line is sent once for each frame of a change.
    expect(textures).toBeLessThan(1000 * lineCount);
  }
  expect(Object.values(first).reduce((sum, one) => sum + one!.buffers + one!.textures, 0)).toBeGreaterThan(0);
  await updateSession(page, 'streamlines', { selection: null });

  await selectInEach(page, page);
  for (const name of VIEWERS) await page.locator(`flowatlas-${name}`).getByRole('button', { name: 'Controls' }).click();
  expect(await seriousFaults(page)).toEqual([]);
  await button(page, 'Use the dark theme').click();
  await page.locator('flowatlas-manifold [data-theme=dark]').waitFor();
  expect(await seriousFaults(page)).toEqual([]);
});

it('links two tabs of a static site under a sub-path, which asks nothing of any other host', async () => {
  const host = await rig.host({ '/some/path/': await writeSite() });
  const context = await rig.newContext(SMALL_AND_STILL);
  const asked: string[] = [];
  context.on('request', (request) => asked.push(request.url()));
  const url = `${host.url}some/path/`;
  await selectInEach(await rig.open(url, context), await rig.open(url, context));
  expect(asked.filter((one) => !one.startsWith(url) && !/^(blob|data):/.test(one))).toEqual([]);
  expect(asked.filter((one) => one.includes('build-worker'))).toEqual([]);
});

it('links two separate browsers through the server', async () => {
  const { url } = await rig.serve(['serve', await copyOfAtlas(await smallAtlas())]);
  const open = async (): Promise<Page> => rig.open(url, await rig.newContext(SMALL_AND_STILL));
  await selectInEach(await open(), await open());
});
