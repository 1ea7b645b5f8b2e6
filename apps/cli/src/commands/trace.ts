import { type Direction, InputError, lineCountOf, LineEnd, tracePathlines, traceStreamlines } from '@flowatlas/core';
import { checkLinesPath, linePieces, readPoints } from '@flowatlas/io';
import { nodeFiles } from '@flowatlas/io/node';
import type { Command } from 'commander';
import { type CommonFlags, example, oneOf, positiveNumber } from '../flags.ts';
import { openField } from '../input.ts';
import { writeWhole } from '../output.ts';
import { Reporter } from '../reporter.ts';
import { withCompute } from '../with-compute.ts';

interface Flags extends CommonFlags {
  seeds: string;
  output: string;
  direction: Direction;
  maxLength?: number;
  step?: number;
}

export function register(program: Command): void {
  program
    .command('trace')
    .description('trace one line from each seed: a streamline, or a pathline if the input varies in time')
    .argument('<input...>', 'a file, a series, or sample:<name>')
    .requiredOption('--seeds <seeds.csv>', 'a CSV file with columns x, y and z')
    .requiredOption('-o, --output <file>', 'the lines, in seed order: .vtp, .vtk, .csv or .tck')
    .option('--direction <way>', 'forward, backward or both', oneOf(['forward', 'backward', 'both']), 'both')
    .option('--max-length <l>', "the longest arc each way from a seed, in the field's length unit", positiveNumber)
    .option('--step <h>', "a fixed RK4 step, in the field's length unit (default: adaptive)", positiveNumber)
    .addHelpText('after', example('trace room.vtk --seeds seeds.csv -o lines.vtp --direction forward'))
    .action(async (paths: string[], flags: Flags) => {
      const { output, direction, maxLength, step } = flags;
      const reporter = new Reporter(flags);
      checkLinesPath(output);
      const { field, unsteady, units } = await openField(paths, flags, reporter);
      const seeds = await readPoints(flags.seeds, nodeFiles, field, units.length);
      const lines = await reporter.step(unsteady ? 'Tracing pathlines' : 'Tracing streamlines', (task) => {
        const options = { direction, maxLength, step, ...task };
        if (unsteady) return tracePathlines(unsteady, seeds, options);
        return step
          ? withCompute(flags, (compute) => compute.traceStreamlines(field, seeds, options))
          : traceStreamlines(field, seeds, options);
      });
      const count = lineCountOf(lines);
      const ends = lines.ends!;
      const stuck = [...Array(count).keys()].filter((line) => lines.offsets[line + 1] - lines.offsets[line] === 1);
      const isOutside = (line: number): boolean =>
        !field.probe([seeds[3 * line], seeds[3 * line + 1], seeds[3 * line + 2]]);
      if (stuck.length === count && stuck.every(isOutside)) {
        const { min, max } = field.bounds;
        throw new InputError(
          `${flags.seeds}: every seed lies outside the field, which spans (${min}) to (${max}). Check their unit.`,
        );
      }
      if (stuck.length > 0) {
        const still = stuck.filter((line) => ends[2 * line] === LineEnd.critical).length;
        reporter.note(
          `${stuck.length} of ${count} seeds give a line of one point: ${still} in still fluid, the rest outside or on the edge.`,
        );
      }
      const cellArrays = {
        line: { values: Int32Array.from(Array(count).keys()), components: 1 },
        upstreamEnd: { values: ends.filter((_, i) => i % 2 === 0), components: 1 },
        downstreamEnd: { values: ends.filter((_, i) => i % 2 === 1), components: 1 },
      };
      await writeWhole(output, linePieces(output, lines, { cellArrays }));
    });
}
