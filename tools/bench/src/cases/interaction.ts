import { join } from 'node:path';
import { LINES } from '@flowatlas/atlas';
import { openAtlasAt } from '@flowatlas/atlas/node';
import {
  allDrawn,
  countUploads,
  flowatlas,
  nextFrames,
  Rig,
  scriptTimes,
  takeUploads,
  VIEWERS,
} from '@flowatlas/e2e/harness';
import { selectionOf, type Session, type SessionState } from '@flowatlas/session';
import type { Bench } from '../bench.ts';

type Page = Awaited<ReturnType<Rig['open']>>;

const FRAME = 16;

/** Selections and slider steps in the whole workbench, with 3,000 lines. */
export async function run(bench: Bench): Promise<void> {
  const [count, steps] = bench.quick ? [200, 3] : [3000, 9];
  const folder = join(bench.folder, 'atlas');
  await flowatlas('build', 'sample:abc', '--lines', String(count), '--only', 'bundles,graph,embedding', '-o', folder);
  const { positions } = await (await openAtlasAt(folder)).read(LINES);
  bench.figure({ name: `points of the ${count} lines`, value: positions.length / 3 });

  const tenth = (step: number): number[] => Array.from({ length: count / 10 }, (_, i) => 10 * i + step);
  const actions: Record<string, (step: number) => Partial<SessionState>> = {
    'a step of "Clusters"': (step) => ({ clusterCount: 20 + step }),
    'a step of "Lines per cluster"': (step) => ({ density: 0.1 + 0.01 * step }),
    'a selection of a tenth of the lines': (step) => ({ selection: selectionOf(tenth(step), { source: 'bench' }) }),
  };
  const rig = new Rig();
  try {
    // Without animation, so that a step's whole work falls in one frame.
    const context = await rig.newContext({ viewport: { width: 1280, height: 720 }, reducedMotion: 'reduce' });
    await countUploads(context);
    const page = await rig.open((await rig.serve(['serve', folder])).url, context);
    await allDrawn(page);
    for (const [name, patchOf] of Object.entries(actions)) {
      // The first steps also compile the code.
      for (const warmUp of [1, 2]) await act(page, patchOf(steps - warmUp));
      await takeUploads(page);
      const times = await scriptTimes(
        page,
        Array.from({ length: steps }, (_, step) => () => act(page, patchOf(step))),
      );
      const median = times.sort((a, b) => a - b)[steps >> 1];
      bench.figure({
        name: `${name}: script time, median`,
        value: median,
        unit: 'ms',
        atMost: FRAME,
        isFullSizeLimit: true,
      });
      const uploads = await takeUploads(page);
      for (const viewer of VIEWERS) {
        const { buffers = 0, textures = 0 } = uploads[viewer] ?? {};
        // The graph draws a few hundred nodes and no lines, and Sigma sends them again when their colours change.
        const atMost = viewer === 'flowgraph' ? undefined : 0;
        bench.figure({ name: `  ${viewer}: vertex data`, value: buffers / steps, unit: 'bytes', atMost });
        bench.figure({
          name: `  ${viewer}: tables`,
          value: textures / steps / count,
          unit: 'bytes a line',
          atMost: 256,
        });
      }
    }
  } finally {
    await rig.close();
  }
}

/** Makes a change as a control does, and waits until every viewer has drawn it. */
async function act(page: Page, patch: Partial<SessionState>): Promise<void> {
  await page.evaluate(async (text) => {
    const viewers = [
      ...document.querySelectorAll<HTMLElement & { opened: { session: Session } }>('flowatlas-workbench > *'),
    ];
    // In a task of the page's own, since what the debugger runs is not counted as script.
    await new Promise((done) => setTimeout(() => done(viewers[0].opened.session.update(JSON.parse(text)))));
    do await new Promise(requestAnimationFrame);
    while (viewers.some((viewer) => viewer.shadowRoot?.querySelector('[data-drawn=false]')));
  }, JSON.stringify(patch));
  await nextFrames(page);
}
