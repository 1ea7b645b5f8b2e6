import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { traceStreamlines } from '@flowatlas/core';
import type { Bench } from '../bench.ts';
import { PAPER_LINES, PAPER_POINTS, PAPER_SIZE, PAPER_STEP, paperField, paperSeeds } from '../paper-size.ts';
import { PeerError } from '../peer.ts';
import { runTracePeer } from '../trace-peer.ts';
import { writeVtkXml } from '../vtk-files.ts';

const BUILT_CLI = join(import.meta.dirname, '../../../../apps/cli/dist/flowatlas.js');

/** The paper-size lines at a fixed step: tracing alone, and the whole command against the peer's tracing alone. */
export async function run(bench: Bench): Promise<void> {
  const size = bench.quick ? 48 : PAPER_SIZE;
  const field = paperField(size);
  const seeds = paperSeeds(bench.quick ? 100 : PAPER_LINES);
  const [path, seedPath, output] = ['field.vti', 'seeds.csv', 'lines.vtp'].map((name) => join(bench.folder, name));
  const extent = `0 ${size - 1} `.repeat(3).trim();
  const spacing = `${1 / (size - 1)} `.repeat(3).trim();
  writeVtkXml(path, 'ImageData', (array) => {
    const data = `<PointData>${array('velocity', 3, field.vectors as Float32Array)}</PointData>`;
    return `<ImageData WholeExtent="${extent}" Origin="0 0 0" Spacing="${spacing}"><Piece Extent="${extent}">${data}</Piece></ImageData>`;
  });
  const rows = Array.from({ length: seeds.length / 3 }, (_, i) => seeds.subarray(3 * i, 3 * i + 3).join());
  writeFileSync(seedPath, ['x,y,z', ...rows].join('\n'));

  const [step, length] = [PAPER_STEP, PAPER_STEP * PAPER_POINTS];
  const ours = await bench.time(() =>
    traceStreamlines(field, seeds, { direction: 'forward', step, maxLength: length }),
  );
  const peer = await runTracePeer(bench, { path, vector: 'velocity', seeds, step, length }, ours.value);
  bench.race({
    work: `${rows.length} lines of ${PAPER_POINTS} steps, ${size}³`,
    seconds: ours.seconds,
    peer,
    target: 8,
  });

  if (!existsSync(BUILT_CLI)) throw new PeerError('The command is not built. Run: npm run build');
  const flags = [
    '--direction',
    'forward',
    '--step',
    `${step}`,
    '--max-length',
    `${length}`,
    '--threads',
    `${bench.threads}`,
  ];
  const command = [BUILT_CLI, 'trace', path, '--seeds', seedPath, '-o', output, '--quiet', ...flags];
  const whole = await bench.time(() => execFileSync(process.execPath, command));
  bench.race({ work: 'the whole trace command: start, read, trace, write', seconds: whole.seconds, peer, target: 5 });
}
