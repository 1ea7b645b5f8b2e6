import { once } from 'node:events';
import { basename } from 'node:path';
import { InputError } from '@flowatlas/core';
import { type Outcome, startWorker } from '@flowatlas/queue';
import { type Command, Option } from 'commander';
import { QUEUE_VERSION } from '../build-id.ts';
import { type CommonFlags, example } from '../flags.ts';
import { runInChild } from '../jobs/parent.ts';
import type { Job } from '../jobs/protocol.ts';
import { Reporter } from '../reporter.ts';

export function register(program: Command): void {
  program
    .command('worker')
    .description('do the jobs of "flowatlas batch --queue", until stopped')
    .addOption(new Option('--queue <url>', 'the redis:// address').env('FLOWATLAS_QUEUE').makeOptionMandatory())
    .addHelpText('after', example('worker --queue redis://head:6379 --threads 8'))
    .action(async (flags: CommonFlags & { queue: string }) => {
      const reporter = new Reporter(flags);
      const worker = await startWorker<Job, null>({
        url: flags.queue,
        version: QUEUE_VERSION,
        handle: (job, backlog) => handle(job, backlog, flags, reporter),
      });
      reporter.note(`Worker ${QUEUE_VERSION} is waiting for jobs on ${worker.address}`);
      // Ctrl-C ends a worker at once, and its job goes to another. SIGTERM lets it finish the job first.
      await Promise.race([once(process, 'SIGTERM'), worker.lost]).finally(() => worker.close());
    });
}

async function handle(
  job: Job,
  backlog: number,
  { threads }: CommonFlags,
  reporter: Reporter,
): Promise<Outcome<Job, null>> {
  const title = job.kind === 'build' ? job.output : `tile ${job.row}, ${job.column} of ${job.folder}`;
  reporter.note(`Started ${title}`);
  const reply = await runInChild(
    job.kind === 'build'
      ? { ...job, isQueueBusy: backlog > 0, flags: { ...job.flags, threads: threads ?? job.flags.threads } }
      : { ...job, threads },
  );
  if (reply.type === 'refused') {
    reporter.note(`Refused ${title}: ${reply.message}`);
    throw reply.isPassing ? new Error(reply.message) : new InputError(reply.message);
  }
  reporter.note(`${reply.type === 'done' ? 'Finished' : 'Shared out the distances of'} ${title}`);
  if (reply.type === 'done') return { result: null };
  return {
    waitFor: reply.tiles.map((tile) => ({
      id: `${basename(tile.folder)}-${tile.row}-${tile.column}`,
      data: { kind: 'tile', ...tile },
    })),
  };
}
