import { extname } from 'node:path';
import {
  arrowLabelsAt,
  arrowLines,
  arrowsAt,
  checkArrowCount,
  DEFAULT_SHAPE,
  mapRegions,
  type ShapeOptions,
  simplifyField,
  usableCellCount,
} from '@flowatlas/clustering';
import { InputError } from '@flowatlas/core';
import { writeCsv, writeLines } from '@flowatlas/io';
import type { Command } from 'commander';
import { flatDomainOf, isSvg } from '../figure-output.ts';
import { anyNumber, type CommonFlags, example, numberBetween, oneOf } from '../flags.ts';
import { openField } from '../input.ts';
import { writeWhole } from '../output.ts';
import { Reporter } from '../reporter.ts';

interface Flags extends CommonFlags, ShapeOptions {
  arrows: number;
  output: string;
  shape?: 'straight' | 'curved';
}

const FORMATS = ['.csv', '.vtp', '.vtk', '.svg'];

export function register(program: Command): void {
  const share = numberBetween(0, 1);
  const { positionWeight, elongation, sizeWeight } = DEFAULT_SHAPE;
  program
    .command('simplify')
    .description('sum up a field in a few arrows, one for each region of like flow')
    .argument('<input...>', 'a file, a series, or sample:<name>')
    .requiredOption('--arrows <n>', 'how many arrows', anyNumber)
    .requiredOption('-o, --output <file>', '.csv (x,y,z,u,v,w,size), .vtp or .vtk; for a 2D field also .svg')
    .option(
      '--shape <name>',
      'straight or curved (default: curved in .svg, else straight)',
      oneOf(['straight', 'curved']),
    )
    .optionsGroup('Method:')
    .option('-A, --position-weight <a>', 'from 0, like vectors, to 1, like sizes', share, positionWeight)
    .option('-B, --elongation <b>', 'from 0, regions across the flow, to 1, along it', share, elongation)
    .option('--size-weight <p>', 'from 0, as in the paper, to 1: how much small regions merge first', share, sizeWeight)
    .addHelpText(
      'after',
      example('simplify room.vtk --arrows 50 -o arrows.csv', 'simplify wind.nc --arrows 80 -o figure.svg'),
    )
    .action(async (paths: string[], flags: Flags) => {
      const { output, arrows: count, shape = isSvg(output) ? 'curved' : 'straight' } = flags;
      const reporter = new Reporter(flags);
      const format = extname(output).toLowerCase();
      if (!FORMATS.includes(format)) {
        throw new InputError(
          `${output}: arrows cannot be written in this format. End the name in one of ${FORMATS.join(', ')}.`,
        );
      }
      const input = await openField(paths, flags, reporter);
      const { field } = input;
      const domain = isSvg(output) ? flatDomainOf(input, output) : undefined;
      if (input.unsteady) reporter.note('Using the first time step. Choose another with --time.');
      checkArrowCount(count, usableCellCount(field));
      const { tree, cellNodes } = await reporter.step('Merging cells', (task) =>
        simplifyField(field, { ...flags, maxArrows: count, ...task }),
      );
      if (count < tree.partCount) {
        reporter.note(
          `The field has ${tree.partCount} separate parts, so some of the ${count} arrows stand for several.`,
        );
      }
      const arrows = arrowsAt(tree, count);
      const { positions, vectors, sizes } = arrows;
      if (format === '.csv') {
        const row = (size: number, i: number): number[] => [
          ...positions.subarray(3 * i, 3 * i + 3),
          ...vectors.subarray(3 * i, 3 * i + 3),
          size,
        ];
        return writeWhole(output, writeCsv(['x', 'y', 'z', 'u', 'v', 'w', 'size'], Array.from(sizes, row)));
      }
      const lines = arrowLines(arrows, field, shape === 'curved' ? field : undefined);
      if (domain) {
        const { arrowsToSvg } = await import('@flowatlas/ui/figure');
        const regions = mapRegions(field.grid, cellNodes);
        const svg = arrowsToSvg(domain, lines, regions, arrowLabelsAt(tree, count, regions.nodes));
        return writeWhole(output, new TextEncoder().encode(svg));
      }
      const cellArrays = {
        centre: { values: positions, components: 3 },
        vector: { values: vectors, components: 3 },
        size: sizes,
      };
      return writeWhole(output, writeLines(output, lines, { cellArrays }));
    });
}
