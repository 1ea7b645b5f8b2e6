import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as atlasApi from '@flowatlas/atlas';
import { openAtlasAt } from '@flowatlas/atlas/node';
import { describe, expect, it } from 'vitest';
import { python, readCsv } from './files.fixture.ts';
import { allDrawn, flowatlas, ROOT, scratchFolder } from './harness/index.ts';
import { useRig } from './harness/use-rig.ts';
import { describePublicApis } from './public-api.ts';

const rig = useRig();

it('the public API of every package is the committed one', async () => {
  // An addition is recorded with `npm run api`. A removal or a change breaks users' programs.
  for (const [name, text] of describePublicApis())
    await expect(text).toMatchFileSnapshot(join(ROOT, 'packages', name, 'api.snap'));
});

describe('an atlas of format 1', () => {
  const stored = join(import.meta.dirname, '../fixtures/format-1');

  it('opens with every layer', async () => {
    const atlas = await openAtlasAt(stored);
    const layers = Object.values(atlasApi).filter((value) => value.fromStored && atlas.status(value) === 'ready');
    expect(layers).toHaveLength(11);
    for (const layer of layers) expect(await atlas.read(layer)).toBeDefined();
    expect((await atlas.read(atlasApi.FEATURES)).features.map(({ type }) => type).sort()).toEqual([
      'saddle',
      'spiral sink',
      'spiral sink',
    ]);
  });

  it('exports its lines and its graph', async () => {
    const folder = scratchFolder();
    await flowatlas('export', stored, '--clusters', '4', '-o', join(folder, 'lines.csv'));
    const rows = readCsv(readFileSync(join(folder, 'lines.csv'), 'utf8'));
    expect(['line', 'cluster'].map((name) => new Set(rows.map((row) => row[name])).size)).toEqual([24, 4]);
    await flowatlas('export', stored, '--graph', '-o', join(folder, 'graph.json'));
    const { nodes } = JSON.parse(readFileSync(join(folder, 'graph.json'), 'utf8'));
    expect(nodes.flatMap(({ attributes }) => (attributes.kind === 'line' ? attributes.lines : []))).toHaveLength(24);
  });

  it('is drawn by all three viewers', async () => {
    const site = join(scratchFolder(), 'site');
    await flowatlas('site', stored, '-o', site);
    const page = await rig.open((await rig.host({ '/': site })).url);
    await allDrawn(page);
    expect(await page.locator('[data-state=error]').count()).toBe(0);
  });

  it.skipIf(python('import numpy').status !== 0)("is read by the manual's NumPy example", () => {
    const [, example] = /```python\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/atlas-format.md'), 'utf8'));
    const { stdout, stderr } = python(example.replace('tornado.atlas', stored));
    expect({ stdout, stderr }).toEqual({ stdout: expect.stringMatching(/^24 lines/), stderr: '' });
  });
});

it('every link between the pages of the manual leads somewhere', () => {
  const readmes = ['packages', 'apps'].flatMap((group) =>
    readdirSync(join(ROOT, group)).map((name) => `${group}/${name}/README.md`),
  );
  const pages = readdirSync(join(ROOT, 'docs'), { recursive: true })
    .filter((path) => path.endsWith('.md'))
    .map((path) => `docs/${path}`);
  const broken = ['README.md', ...readmes, ...pages].flatMap((page) =>
    [...readFileSync(join(ROOT, page), 'utf8').matchAll(/\]\((?!http|#)([^)#]+)/g)]
      .filter(([, target]) => !existsSync(join(ROOT, page, '..', target)))
      .map(([, target]) => `${page}: ${target}`),
  );
  expect(broken).toEqual([]);
});
