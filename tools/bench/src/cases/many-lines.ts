import { join } from 'node:path';
import type { Bench } from '../bench.ts';
import { meanClusterDistance } from '../cluster-agreement.ts';
import { type CommandRun, stageTimesOf, timeCommand, writeCube } from '../command.ts';
import { PAPER_LINES, PAPER_POINTS, PAPER_SIZE, PAPER_STEP, paperField } from '../paper-size.ts';

/** The full build at ten times the paper's lines, and the bundles without a matrix against those with one. */
export async function run(bench: Bench): Promise<void> {
  const [size, count, compared] = bench.quick ? [40, 60, 300] : [PAPER_SIZE, PAPER_LINES, 5000];
  const path = writeCube(join(bench.folder, 'field.vti'), paperField(size));
  const folderOf = (name: string): string => join(bench.folder, name);
  const common = ['--max-length', (PAPER_STEP * PAPER_POINTS) / 2, '--threads', bench.threads];
  const build = (name: string, lines: number, ...flags: string[]): Promise<CommandRun> =>
    timeCommand('build', path, '-o', folderOf(name), '--lines', lines, ...common, ...flags);

  const few = await build('few', count);
  const many = await build('many', 10 * count);
  bench.figure({ name: `the full build of ${10 * count} lines`, value: many.seconds, unit: 's' });
  bench.figure({
    name: `its time over that of ${count}`,
    value: many.seconds / few.seconds,
    atMost: 15,
    isFullSizeLimit: true,
  });
  bench.figure({ name: 'its peak memory', value: many.gigabytes, unit: 'GB', atMost: 4, isFullSizeLimit: true });
  for (const [name, value] of stageTimesOf(folderOf('many'))) bench.figure({ name: `  ${name}`, value, unit: 's' });

  await build('dense', compared, '--only', 'bundles');
  await build('sparse', compared, '--only', 'bundles', '--dense-limit', '100');
  const distance = await meanClusterDistance(folderOf('dense'), folderOf('sparse'));
  bench.figure({
    name: `NID between clusters from neighbours and from the matrix, ${compared} lines`,
    value: distance,
  });
}
