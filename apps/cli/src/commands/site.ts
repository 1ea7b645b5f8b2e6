import { join } from 'node:path';
import { openAtlasAt } from '@flowatlas/atlas/node';
import { type SiteOptions, writeSite } from '@flowatlas/server';
import type { Command } from 'commander';
import { type CommonFlags, example, oneOf } from '../flags.ts';
import { Reporter } from '../reporter.ts';
import { findWebApps, VIEWERS } from '../web-apps.ts';

export function register(program: Command): void {
  program
    .command('site')
    .description('write a static site: the workbench, or one viewer, with its atlas')
    .argument('<atlas>', "an atlas's folder, or its zip")
    .requiredOption('-o, --output <dir>', "the site's folder")
    .option('--viewer <name>', `only one of ${VIEWERS.join(', ')}`, oneOf(VIEWERS))
    .option('--force', 'replace an earlier site in that folder')
    .addHelpText('after', example('site room.atlas -o public', 'site room.atlas -o public --viewer manifold'))
    .action(async (path: string, flags: CommonFlags & SiteOptions & { output: string }) => {
      await writeSite(await openAtlasAt(path), findWebApps(), flags.output, flags);
      process.stdout.write(`${join(flags.output, 'index.html')}\n`);
      new Reporter(flags).note('Put the folder on any web host. Browsers do not run it straight from the disk.');
    });
}
