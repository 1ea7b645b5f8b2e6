import { readPoints } from '@flowatlas/io';
import { nodeFiles } from '@flowatlas/io/node';
import type { Command } from 'commander';
import { type CommonFlags, example } from '../flags.ts';
import { openField } from '../input.ts';
import { Reporter } from '../reporter.ts';

export function register(program: Command): void {
  program
    .command('probe')
    .description("print the vector at given points as CSV, in the file's own units; nan outside")
    .argument('<input...>', 'a file, a series, or sample:<name>')
    .requiredOption('--at <points.csv>', 'a CSV file with columns x, y and z')
    .addHelpText('after', example('probe room.vtk --at points.csv'))
    .action(async (paths: string[], flags: CommonFlags & { at: string }) => {
      const { field, units } = await openField(paths, flags, new Reporter(flags));
      const points = await readPoints(flags.at, nodeFiles, field, units.length);
      const cursor = field.createCursor();
      const vector = new Float64Array(3);
      const rows = ['x,y,z,u,v,w'];
      for (let at = 0; at < points.length; at += 3) {
        const [x, y, z] = points.subarray(at, at + 3);
        const isInside = cursor.sample(field.wrap(x), y, z, vector);
        const values = Array.from(vector, (value) => (isInside ? Number(value.toPrecision(10)) : 'nan'));
        rows.push([x, y, z, ...values].join());
      }
      process.stdout.write(`${rows.join('\n')}\n`);
    });
}
