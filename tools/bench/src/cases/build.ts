import { join } from 'node:path';
import { LINES } from '@flowatlas/atlas';
import { openAtlasAt } from '@flowatlas/atlas/node';
import { lineLengths, resampleLines } from '@flowatlas/core';
import type { Bench } from '../bench.ts';
import { meanClusterDistance } from '../cluster-agreement.ts';
import { type CommandRun, stageTimesOf, timeCommand, writeCube } from '../command.ts';
import { runDistancePeer } from '../distance-peers.ts';
import {
  PAPER_LINES,
  PAPER_POINTS,
  PAPER_SIZE,
  PAPER_STEP,
  paperField,
  paperSeeds,
  saliencySigmas,
} from '../paper-size.ts';

/** The whole command at paper size, beside the sum of the peers' blurs, tracing and distances. */
export async function run(bench: Bench): Promise<void> {
  const [size, count] = bench.quick ? [40, 200] : [PAPER_SIZE, PAPER_LINES];
  const field = paperField(size);
  const path = writeCube(join(bench.folder, 'field.vti'), field);
  const length = PAPER_STEP * PAPER_POINTS;
  const folderOf = (name: string): string => join(bench.folder, name);
  const build = (name: string, ...flags: string[]): Promise<CommandRun> =>
    timeCommand(
      'build',
      path,
      '-o',
      folderOf(name),
      '--lines',
      count,
      '--max-length',
      length / 2,
      '--threads',
      bench.threads,
      ...flags,
    );

  const bundles = await build('bundles', '--only', 'bundles');
  const lines = resampleLines(await (await openAtlasAt(folderOf('bundles'))).read(LINES), PAPER_STEP);
  const volume = (field.vectors as Float32Array).slice(0, size ** 3);
  const blur = await bench.peer('scipy_blur', {
    volume,
    size,
    sigmas: saliencySigmas(size),
    samples: Uint32Array.of(0),
  });
  const meanLength = lineLengths(lines).reduce((a, b) => a + b) / count;
  const trace = await bench.peer('vtk_trace', {
    path,
    vector: 'velocity',
    seeds: paperSeeds(count),
    step: PAPER_STEP,
    length: meanLength,
  });
  const { peer } = await runDistancePeer(bench, lines, 'mcp');
  // Curvature and torsion are each blurred.
  const seconds = 2 * blur.seconds + trace.seconds + peer.seconds;
  bench.race({
    work: `build --only bundles, ${size}³, ${count} lines of ${Math.round(lines.offsets[count] / count)} points`,
    seconds: bundles.seconds,
    peer: { ...peer, name: 'SciPy blurs + VTK tracing + DIPY distances', seconds },
    target: 80,
  });

  const full = await build('full');
  bench.figure({ name: 'the full build', value: full.seconds, unit: 's' });
  bench.figure({ name: 'its time over the bundles alone (aim: 2)', value: full.seconds / bundles.seconds });
  bench.figure({ name: 'its peak memory', value: full.gigabytes, unit: 'GB', atMost: 2, isFullSizeLimit: true });
  for (const [name, value] of stageTimesOf(folderOf('full'))) bench.figure({ name: `  ${name}`, value, unit: 's' });

  const exact = await build('exact', '--only', 'bundles', '--exact');
  bench.figure({ name: 'the bundles with --exact', value: exact.seconds, unit: 's' });
  const moved = await meanClusterDistance(folderOf('bundles'), folderOf('exact'));
  bench.figure({ name: 'NID between those clusters and the default ones (4 to 64 clusters)', value: moved });
}
