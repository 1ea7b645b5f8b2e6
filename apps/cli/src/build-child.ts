import { once } from 'node:events';
import { type BuildJob, runBuild } from './build-job.ts';
import { withCompute } from './with-compute.ts';

/** The other half of `flowatlas <input>`: builds the job that its parent sends, and tells it when there are lines. */
export async function buildForParent(): Promise<void> {
  const [job] = (await once(process, 'message')) as [BuildJob];
  process.once('disconnect', () => process.exit(1));
  process.channel?.unref();
  await withCompute(job.flags, (compute) =>
    runBuild(job, compute, (event) => {
      if (event.type === 'finished' && event.layer === 'lines') process.send?.('lines');
    }),
  );
}
