import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openAtlasAt } from '@flowatlas/atlas/node';
import { expect, it } from 'vitest';
import { writeSite } from './index.ts';
import { makeWorld, writeFiles } from './server.fixture.ts';

it('writes the workbench or one viewer with the atlas, and no saved session', async () => {
  const { root, folder, apps, arrayPath } = await makeWorld();
  const atlas = await openAtlasAt(writeFiles(folder, { 'sessions/default.json': 'private' }));
  await writeSite(atlas, apps, join(root, 'all'));
  await writeSite(atlas, apps, join(root, 'new/single'), { viewer: 'one' });
  expect(readFileSync(join(root, 'all/index.html'), 'utf8')).toBe('workbench');
  expect(readFileSync(join(root, 'new/single/index.html'), 'utf8')).toBe('one');
  expect(readdirSync(join(root, 'all/viewers/one'))).toEqual(['element.js']);
  expect(readdirSync(join(root, 'all/atlas'))).toEqual(['atlas.json', arrayPath.split('/')[0]]);
  await expect(writeSite(atlas, apps, join(root, 'x'), { viewer: 'two' })).rejects.toThrow('no viewer "two"');
});

it('replaces only a site, only when forced, and keeps what the user added', async () => {
  const { root, folder, apps } = await makeWorld();
  const [atlas, site] = [await openAtlasAt(folder), join(root, 'site')];
  await expect(writeSite(atlas, apps, folder, { force: true })).rejects.toThrow('never replaced');
  await writeSite(atlas, apps, site);
  writeFiles(site, { CNAME: 'example.org' });
  await expect(writeSite(atlas, apps, site)).rejects.toThrow('--force');
  await writeSite(atlas, apps, site, { force: true, viewer: 'one' });
  expect(['index.html', 'CNAME'].map((name) => readFileSync(join(site, name), 'utf8'))).toEqual(['one', 'example.org']);
});

it('writes nothing from a damaged atlas', async () => {
  const { root, folder, apps, arrayPath } = await makeWorld();
  const atlas = await openAtlasAt(writeFiles(folder, { [arrayPath]: 'changed' }));
  const before = readdirSync(root);
  await expect(writeSite(atlas, apps, join(root, 'site'))).rejects.toThrow('fails its checksum');
  expect(existsSync(join(root, 'site'))).toBe(false);
  expect(readdirSync(root)).toEqual(before);
});
