import { join } from 'node:path';
import type { SessionState } from '@flowatlas/session';
import { flowatlas, Rig } from '../../../e2e/src/harness/index.ts';
import { graphicsCounts, openLines, pictureAtRest } from '../../../e2e/src/harness/line-picture.ts';
import type { Bench } from '../bench.ts';

/** Milliseconds of one frame at 60 Hz. */
const FRAME = 16;
const STEPS = 9;

/** Gives the page `timeStep`: the milliseconds in a change of the session, in what it wakes, and in the next frame's script. */
const TIME_STEP = `window.timeStep = async (patch) => {
  const frame = () => new Promise((done) => requestAnimationFrame(() => done(performance.now())));
  // Callbacks of a frame run in the order of asking, so the viewer's come between these two.
  const frameStart = frame();
  const start = performance.now();
  document.querySelector('flowatlas-streamlines').opened.session.update(patch);
  for (let turn = 0; turn < 100; turn++) await null;
  const reacting = performance.now() - start;
  const frameEnd = frame();
  return reacting + (await frameEnd) - (await frameStart);
}`;

/** What a slider step or a selection costs the streamline viewer in script. It needs the built viewer, and Chromium. */
export async function run(bench: Bench): Promise<void> {
  const count = bench.quick ? 300 : 3000;
  const atlas = join(bench.folder, 'abc');
  await flowatlas(
    'build',
    'sample:abc',
    '--lines',
    `${count}`,
    '--seeding',
    'random',
    '--only',
    'bundles',
    '-o',
    atlas,
    '--quiet',
  );
  const rig = new Rig();
  try {
    const { page } = await openLines(rig, atlas);
    await page.getByRole('list', { name: 'Clusters' }).waitFor();
    await pictureAtRest(page);
    await page.evaluate(TIME_STEP);
    const changes: Record<string, (step: number) => Partial<SessionState>> = {
      'a step of the cluster count': (step) => ({ clusterCount: 12 + step }),
      'a step of the density': (step) => ({ density: 0.04 + step / 100 }),
      'a selection of a tenth of the lines': (step) => ({
        selection: { source: 'manifold', lines: Array.from({ length: count / 10 }, (_, i) => 10 * i + step) },
      }),
    };
    const { bufferBytes } = await graphicsCounts(page);
    for (const [name, change] of Object.entries(changes)) {
      const times: number[] = [];
      for (let step = 0; step < STEPS; step++) {
        times.push(await page.evaluate<number>(`timeStep(${JSON.stringify(change(step))})`));
        await pictureAtRest(page);
      }
      const value = times.sort((one, other) => one - other)[STEPS >> 1];
      bench.figure({
        name: `${name}, ${count} lines (median)`,
        value,
        unit: 'ms',
        atMost: FRAME,
        isFullSizeLimit: true,
      });
    }
    const value = (await graphicsCounts(page)).bufferBytes - bufferBytes;
    bench.figure({ name: 'geometry sent during those steps', value, unit: 'bytes', atMost: 0 });
  } finally {
    await rig.close();
  }
}
