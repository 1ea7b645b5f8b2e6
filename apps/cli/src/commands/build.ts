import type { Command } from 'commander';
import { addBuildFlags, type BuildFlags } from '../build-flags.ts';
import { runBuild } from '../build-job.ts';
import { example } from '../flags.ts';
import { withCompute } from '../with-compute.ts';

export function register(program: Command): void {
  const command = program
    .command('build')
    .description('write an atlas: the lines, their bundles, graph and embedding, and more')
    .argument('<input...>', 'a file, a series, files of lines, or sample:<name>')
    .requiredOption('-o, --output <dir>', 'the folder to write')
    .option('--force', 'replace an atlas that is there, reusing the stages that are unchanged');
  addBuildFlags(command)
    .addHelpText(
      'after',
      example('build room.vtk -o room.atlas', 'build sample:abc -o abc.atlas --lines 3000 --only bundles'),
    )
    .action(
      async (
        paths: string[],
        { output, force = false, ...flags }: BuildFlags & { output: string; force?: boolean },
      ) => {
        await withCompute(flags, (compute) => runBuild({ paths, output, force, flags }, compute));
        process.stdout.write(`${output}\n`);
      },
    );
}
