import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LINES } from '@flowatlas/atlas';
import { openAtlasAt } from '@flowatlas/atlas/node';
import { expect, it } from 'vitest';
import { flowatlas, scratchFolder } from './harness/index.ts';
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
  expect(ours.period).toBe(360);

  const points = Array.from({ length: 50 }, (_, i) => Math.floor(((i + 0.5) * ours.values.speed.length) / 50));
  const at = join(scratchFolder(), 'points.csv');
  writeFileSync(
    at,
    ['x,y,z', ...points.map((point) => ours.positions.subarray(3 * point, 3 * point + 3).join())].join('\n'),
  );
  const rows = (await flowatlas('probe', file, '--at', at)).trim().split('\n').slice(1);
  points.forEach((point, i) => {
    expect(ours.values.speed[point]).toBeCloseTo(Math.hypot(...rows[i].split(',').slice(3).map(Number)), 2);
  });
});
