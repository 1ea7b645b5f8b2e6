import { join } from 'node:path';
import { flowatlas, nextFrames, Rig, updateSession } from '../../../e2e/src/harness/index.ts';
import { graphicsCounts, openLines, pictureAtRest } from '../../../e2e/src/harness/line-picture.ts';
import type { Bench } from '../bench.ts';

/** Milliseconds of one frame at 60 Hz. */
const FRAME = 16;
const STEPS = 9;

/**
 * What a slider step or a selection costs the streamline viewer: the main thread's CPU time in script, from the change
 * of the session to the end of the frame that shows it. It needs the built viewer, and Chromium.
 */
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
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
    const spent = async (): Promise<number> => {
      const { metrics } = await devtools.send('Performance.getMetrics');
      return 1000 * metrics.find(({ name }) => name === 'TaskDuration')!.value;
    };
    const changes: Record<string, (step: number) => Parameters<typeof updateSession>[2]> = {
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
        const before = await spent();
        await updateSession(page, 'streamlines', change(step));
        await nextFrames(page);
        times.push((await spent()) - before);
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
