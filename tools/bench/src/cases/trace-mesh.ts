import { join } from 'node:path';
import { diagonalOf, traceStreamlines } from '@flowatlas/core';
import { openInput, readPoints } from '@flowatlas/io';
import { nodeFiles } from '@flowatlas/io/node';
import type { Bench } from '../bench.ts';
import { PeerError } from '../peer.ts';
import { runTracePeer } from '../trace-peer.ts';

const CASE = 'openfoam/buildings/windAroundBuildings_200';
const STEPS = 2000;

/** Lines a fifth of the diagonal long through OpenFOAM's wind round buildings. Both sides build their index. */
export async function run(bench: Bench): Promise<void> {
  const corpus = process.env.FLOWATLAS_CORPUS;
  if (!corpus) throw new PeerError(`Set FLOWATLAS_CORPUS to the folder that holds ${CASE}.vtm.`);
  const stem = join(corpus, CASE);
  const field = (await openInput([`${stem}.vtm`], nodeFiles)).field!;
  const seeds = (await readPoints(`${stem}.vtm.probe.csv`, nodeFiles, field)).subarray(0, bench.quick ? 90 : undefined);
  const length = diagonalOf(field.bounds) / 5;
  const step = length / STEPS;
  const ours = await bench.time(() =>
    traceStreamlines(field, seeds, { direction: 'forward', step, maxLength: length }),
  );
  const peer = await runTracePeer(
    bench,
    { path: `${stem}/internal.vtu`, vector: 'U', seeds, step, length },
    ours.value,
  );
  const work = `${seeds.length / 3} lines of up to ${STEPS} steps in ${field.grid.cellCount} cells, with the index`;
  bench.race({ work, seconds: ours.seconds, peer, target: 5 });
}
