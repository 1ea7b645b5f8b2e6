import { InputError, lineCountOf, lineLengths, sampleVoxels, type VectorField } from '@flowatlas/core';
import { checkLinesPath, type LineArrays, writeLines } from '@flowatlas/io';
import {
  flowSaliency,
  type Placement,
  PLACEMENT_METRICS,
  type PlacementOptions,
  placeStreamlines,
  type Spacing,
  spacingByMap,
  spacingByScalar,
} from '@flowatlas/seeding';
import type { Command } from 'commander';
import { flatDomainOf, isSvg } from '../figure-output.ts';
import { anyNumber, type CommonFlags, example, oneOf, wholeNumber } from '../flags.ts';
import { openField } from '../input.ts';
import { writeWhole } from '../output.ts';
import { Reporter } from '../reporter.ts';
import { withCompute } from '../with-compute.ts';

interface Flags extends CommonFlags, Omit<PlacementOptions, 'seed' | 'spacing' | 'shapeWeight'> {
  output: string;
  alpha?: number;
  denserBy?: string;
  contrast?: number;
}

export function register(program: Command): void {
  program
    .command('place')
    .description('place streamlines for one uncluttered figure')
    .argument('<input...>', 'a file, a series, or sample:<name>')
    .requiredOption('-o, --output <file>', 'the lines: .vtp, .vtk, .csv or .tck; for a 2D field also .svg')
    .option('--metric <name>', PLACEMENT_METRICS.join(', '), oneOf(PLACEMENT_METRICS), 'similarity')
    .option('--count <n>', 'how many lines (default: 100)', wholeNumber(1))
    .option('--separation <f>', "the gap between parallel lines, as a share of the domain's shortest side", anyNumber)
    .option('--denser-by <name>', 'draw lines closer where this is high: a scalar array, speed or saliency')
    .option('--contrast <f>', 'how many times closer (default: 3)', anyNumber)
    .option('--levels <n>', 'passes of falling separation; point array "level" tells where each shows', wholeNumber(1))
    .optionsGroup('Method:')
    .option('--alpha <a>', 'how much nearer lines of different shape may come (default: 3)', anyNumber)
    .option('--window <f>', 'the length over which shapes are compared, in separations (default: 2)', anyNumber)
    .option('--self-separation <f>', 'how near a line may come to itself, in separations (default: 0.1)', anyNumber)
    .option('--min-length <f>', 'the shortest line, in separations (default: 2)', anyNumber)
    .option('--max-length <f>', 'the longest line, in diagonals of the domain (default: 4)', anyNumber)
    .option('--level-ratio <f>', "each level's separation over the next one's (default: 1.5)", anyNumber)
    .option('--length-budget <f>', 'metric error: total length over the Euclidean one (default: 1.08)', anyNumber)
    .option('--rounds <n>', 'metric error: rounds of improvement (default: 80; 30 in 3D)', wholeNumber(0))
    .addHelpText(
      'after',
      example('place wind.nc --count 80 -o figure.svg', 'place room.vtk --metric error --count 60 -o lines.vtp'),
    )
    .action(async (paths: string[], flags: Flags) => {
      const { output } = flags;
      const reporter = new Reporter(flags);
      if (!isSvg(output)) checkLinesPath(output);
      const input = await openField(paths, flags, reporter);
      const { field } = input;
      const domain = isSvg(output) ? flatDomainOf(input, output) : undefined;
      if (input.unsteady) reporter.note('Using the first time step. Choose another with --time.');
      const spacing = await spacingFor(field, flags, reporter);
      const placement = await reporter.step('Placing lines', (task) =>
        placeStreamlines(field, { ...flags, shapeWeight: flags.alpha, spacing, ...task }),
      );
      const { lines, levels } = placement;
      if (lineCountOf(lines) === 0) {
        throw new InputError(`${input.name}: no line is long enough to keep. Lower --separation or --min-length.`);
      }
      const length = lineLengths(lines).reduce((sum, part) => sum + part, 0);
      const [separation, total] = [levels[levels.length - 1].separation, length].map((value) => +value.toPrecision(3));
      reporter.note(`${lineCountOf(lines)} lines, separation ${separation}, total length ${total}`);
      const svg = domain && (await import('@flowatlas/ui/figure')).linesToSvg(domain, lines);
      await writeWhole(output, svg ? new TextEncoder().encode(svg) : writeLines(output, lines, arraysOf(placement)));
    });
}

async function spacingFor(field: VectorField, flags: Flags, reporter: Reporter): Promise<Spacing | undefined> {
  const { denserBy, contrast } = flags;
  if (denserBy === undefined) {
    if (contrast !== undefined) throw new InputError('--contrast has nothing to follow. Add --denser-by.');
    return undefined;
  }
  if (denserBy !== 'saliency' || Object.hasOwn(field.scalars, denserBy)) {
    return spacingByScalar(field, denserBy, contrast);
  }
  const voxels = sampleVoxels(field, { maxVoxels: 128 ** 3 });
  const values = await reporter.step('Finding what stands out', (task) =>
    withCompute(flags, (compute) => flowSaliency(voxels, compute, task)),
  );
  return spacingByMap({ ...voxels, values }, contrast);
}

/** Line ids and, with several levels, the coarsest level at which each point shows. */
function arraysOf({ lines, levels }: Placement): LineArrays {
  const cellArrays = { line: Int32Array.from(Array(lineCountOf(lines)).keys()) };
  if (levels.length === 1) return { cellArrays };
  const level = new Uint8Array(lines.positions.length / 3);
  for (const [index, { ranges }] of [...levels.entries()].reverse()) {
    for (let at = 0; at < ranges.length; at += 2) level.fill(index, ranges[at], ranges[at + 1]);
  }
  return { cellArrays, pointArrays: { level } };
}
