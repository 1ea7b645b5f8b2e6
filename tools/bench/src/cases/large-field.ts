import { linkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Bench } from '../bench.ts';
import { timeCommand, writeCube } from '../command.ts';
import { paperField } from '../paper-size.ts';

/** Memory for a 512³ field, and for a series ten times as long as another. */
export async function run(bench: Bench): Promise<void> {
  const size = bench.quick ? 48 : 512;
  const path = writeCube(join(bench.folder, 'large.vti'), paperField(size));
  const large = await timeCommand('build', path, '-o', join(bench.folder, 'large'), '--threads', bench.threads);
  bench.figure({ name: `the default build of ${size}³`, value: large.seconds, unit: 's' });
  bench.figure({ name: 'its peak memory', value: large.gigabytes, unit: 'GB', atMost: 8, isFullSizeLimit: true });

  const stepSize = bench.quick ? 16 : 96;
  const step = writeCube(join(bench.folder, 'step.vti'), paperField(stepSize));
  const peaks: number[] = [];
  for (const steps of [10, 100]) {
    const files = Array.from({ length: steps }, (_, i) => ({ name: `${steps}-${i}.vti`, time: i / (steps - 1) }));
    for (const { name } of files) linkSync(step, join(bench.folder, name));
    const series = join(bench.folder, `${steps}.vti.series`);
    writeFileSync(series, JSON.stringify({ 'file-series-version': '1.0', files }));
    const { gigabytes } = await timeCommand(
      'build',
      series,
      '-o',
      `${series}.atlas`,
      '--lines',
      300,
      '--threads',
      bench.threads,
    );
    const stored = (steps * 12 * stepSize ** 3) / 1e9;
    bench.figure({
      name: `peak memory for ${steps} steps of ${stepSize}³ (${stored.toFixed(2)} GB of vectors)`,
      value: gigabytes,
      unit: 'GB',
    });
    peaks.push(gigabytes);
  }
  // Holding the steps would add a gigabyte. When the collector runs moves the peak by a few steps' worth.
  bench.figure({ name: 'the second over the first', value: peaks[1] / peaks[0], atMost: 1.2, isFullSizeLimit: true });
}
