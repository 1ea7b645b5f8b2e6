import { join } from 'node:path';
import { LINES } from '@flowatlas/atlas';
import { openAtlasAt } from '@flowatlas/atlas/node';
import { expect, it } from 'vitest';
import { sharedAtlas } from './harness/index.ts';
import { useRig } from './harness/use-rig.ts';
import { download, drop, editConfig, plainSite } from './workbench.fixture.ts';

const CORPUS = process.env.FLOWATLAS_CORPUS;
const rig = useRig();

it.skipIf(!CORPUS)('reads NetCDF-4 in the page’s worker as the bundled command does', async () => {
  const file = join(CORPUS!, 'netcdf/nc4uvt.nc');
  const site = await plainSite();
  editConfig(site, { atlas: null });
  const page = await rig.open((await rig.host({ '/': site })).url);
  await page.getByLabel('Lines').fill('20');
  await drop(page, file);
  await page.getByTitle('About this atlas').click();
  await page.getByText('in this browser, on').waitFor();
  const ours = await (await openAtlasAt(await download(page, 'Download as zip'))).read(LINES);
  const theirs = await (await openAtlasAt(await sharedAtlas(file, '--lines', '20', '--only', 'bundles'))).read(LINES);
  expect(ours.period).toBe(360);
  expect(ours.offsets).toEqual(theirs.offsets);
});
