import { InputError } from '@flowatlas/core';
import { compareMethods } from '@flowatlas/pipeline';
import type { Command } from 'commander';
import { type CommonFlags, example, wholeNumber } from '../flags.ts';
import { openField } from '../input.ts';
import { writeWhole } from '../output.ts';
import { comparisonPage } from '../report/comparison-page.ts';
import { Reporter } from '../reporter.ts';
import { withCompute } from '../with-compute.ts';

export function register(program: Command): void {
  program
    .command('compare')
    .description('run every seeding method at equal count, and write a report with pictures and measures')
    .argument('<input...>', 'a file, a series, or sample:<name>')
    .requiredOption('-o, --output <report.html>', 'one page that needs nothing else')
    .option('--lines <n>', 'lines for each method (default: 60 in 2D, 100 in 3D)', wholeNumber(2, 2000))
    .addHelpText('after', example('compare sample:plane -o report.html'))
    .action(async (paths: string[], flags: CommonFlags & { output: string; lines?: number }) => {
      const { output, lines, seed } = flags;
      if (!/\.html?$/i.test(output))
        throw new InputError(`${output}: the report is a web page. End the name in .html.`);
      const reporter = new Reporter(flags);
      const input = await openField(paths, flags, reporter);
      const comparison = await reporter.step('Comparing methods', (task) =>
        withCompute(flags, (compute) => compareMethods(input, compute, { lines, seed, ...task })),
      );
      await writeWhole(output, comparisonPage(input, comparison));
    });
}
