import { InputError } from '@flowatlas/core';
import { type Job, Queue, UnrecoverableError, WaitingChildrenError, Worker } from 'bullmq';
import { connect } from './connection.ts';
import { JOB_OPTIONS, type Outcome, queueNameOf, type QueueOptions, WORKER_PREFIX } from './jobs.ts';

export interface WorkOptions<Data, Result> extends QueueOptions {
  /**
   * Does one job, and may be called again for the same one. It must leave the event loop free, or the job counts as
   * stalled. An `InputError` fails the job for good; after any other error it is tried again.
   * `backlog` is how many other jobs are waiting.
   */
  handle(data: Data, backlog: number): Promise<Outcome<Data, Result>>;
  /** Milliseconds of silence after which a job goes to another worker. Default 15,000. */
  stallTime?: number;
}

export interface RunningWorker {
  /** The server's address, safe to print. */
  address: string;
  /** Rejects if the server goes away for good. */
  lost: Promise<never>;
  /** Finishes the job in hand, and stops. */
  close(): Promise<void>;
}

/** Takes jobs one at a time until it is closed. */
export async function startWorker<Data, Result>(options: WorkOptions<Data, Result>): Promise<RunningWorker> {
  const { url, version, handle, stallTime = 15_000 } = options;
  const { client, address, lost } = await connect(url, WORKER_PREFIX + version);
  const queue = new Queue(queueNameOf(version), { connection: client });
  const process = async (job: Job<Data>, token = ''): Promise<Result> => {
    // Children that a killed worker added may still be running.
    while (!(await job.moveToWaitingChildren(token))) {
      const outcome = await handle(job.data, await queue.getWaitingCount()).catch((error: unknown) => {
        throw error instanceof InputError ? new UnrecoverableError(error.message) : error;
      });
      if ('result' in outcome) return outcome.result;
      const opts = {
        ...JOB_OPTIONS,
        parent: { id: job.id!, queue: job.queueQualifiedName },
        failParentOnFailure: true,
      };
      await queue.addBulk(
        outcome.waitFor.map(({ id, data }) => ({ name: 'part', data, opts: { ...opts, jobId: `${job.id}-${id}` } })),
      );
    }
    throw new WaitingChildrenError();
  };
  const worker = new Worker<Data, Result>(queueNameOf(version), process, {
    connection: client,
    lockDuration: stallTime,
    stalledInterval: stallTime / 3,
    maxStalledCount: 3,
  });
  // Connection faults reach the caller through `lost`.
  queue.on('error', () => undefined);
  worker.on('error', () => undefined);
  await worker.waitUntilReady();
  const close = async (): Promise<void> => {
    await worker.close(client.status !== 'ready');
    await queue.close();
    client.disconnect();
  };
  return { address, lost, close };
}
