// What the tracing cases share: VTK's tracer on the same file, seeds and step, and the check that the lines agree.
import { lineLengths, type LineSet } from '@flowatlas/core';
import type { Bench, Race } from './bench.ts';

export interface TraceJob {
  path: string;
  vector: string;
  seeds: Float64Array;
  step: number;
  length: number;
}

/** Runs the peer, and reports how its lines compare with `lines`, which were traced forward. */
export async function runTracePeer(bench: Bench, job: TraceJob, lines: LineSet): Promise<Race['peer']> {
  const { seconds, threads, arrays, numbers } = await bench.peer('vtk_trace', { ...job });
  const close = lineLengths(lines).filter((length, line) => {
    const last = 3 * (lines.offsets[line + 1] - 1);
    const gaps = [0, 1, 2].map((axis) => lines.positions[last + axis] - arrays.ends[3 * line + axis]);
    return Math.hypot(...gaps) <= 0.01 * length;
  });
  const share = (100 * close.length) / (job.seeds.length / 3);
  bench.figure({ name: "lines that end within 1 % of their length from VTK's", value: share, unit: '%', atLeast: 90 });
  bench.figure({
    name: "our points for each of VTK's",
    value: lines.positions.length / 3 / numbers.points,
    atLeast: 0.9,
  });
  return { name: 'VTK vtkStreamTracer', seconds, threads };
}
