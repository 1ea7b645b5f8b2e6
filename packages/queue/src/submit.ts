import { InputError } from '@flowatlas/core';
import { Queue, QueueEvents } from 'bullmq';
import { type Connection, connect } from './connection.ts';
import { JOB_OPTIONS, type QueueJob, queueNameOf, type QueueOptions, WORKER_PREFIX } from './jobs.ts';

/** How a job ended. */
export type Settled<Result> = { result: Result } | { error: string };

export interface SubmitOptions<Result> extends QueueOptions {
  /** Called as each job ends, with its index. */
  onSettled?: (index: number, outcome: Settled<Result>) => void;
  onNote?: (message: string) => void;
}

/** Queues jobs and waits for all of them. One that fails does not stop the others. */
export async function submitJobs<Data, Result>(
  jobs: readonly QueueJob<Data>[],
  { url, version, onSettled, onNote }: SubmitOptions<Result>,
): Promise<Settled<Result>[]> {
  const connection = await connect(url, 'flowatlas-batch');
  const queue = new Queue(queueNameOf(version), { connection: connection.client });
  // Events are read from the last one before these jobs, so none is missed however soon a job ends.
  const [last] = await connection.client.xrevrange(queue.toKey('events'), '+', '-', 'COUNT', 1);
  const events = new QueueEvents(queueNameOf(version), {
    connection: connection.client,
    lastEventId: last?.[0] ?? '0',
  });
  // Connection faults reach the caller through `lost`.
  queue.on('error', () => undefined);
  events.on('error', () => undefined);
  const waiting = new Map<string, (outcome: Settled<Result>) => void>();
  const outcomes = new Map(
    jobs.map(({ id }) => [id, new Promise<Settled<Result>>((settle) => waiting.set(id, settle))]),
  );
  events.on('completed', ({ jobId, returnvalue }) => waiting.get(jobId)?.({ result: returnvalue as Result }));
  events.on('failed', ({ jobId, failedReason }) => waiting.get(jobId)?.({ error: failedReason }));
  const run = async (): Promise<Settled<Result>[]> => {
    if (jobs.length > 0) await checkWorkers(connection, version, onNote);
    await queue.addBulk(jobs.map(({ id, data }) => ({ name: 'job', data, opts: { ...JOB_OPTIONS, jobId: id } })));
    const report = async ({ id }: QueueJob<Data>, index: number): Promise<Settled<Result>> => {
      const outcome = await outcomes.get(id)!;
      onSettled?.(index, outcome);
      return outcome;
    };
    return Promise.all(jobs.map(report));
  };
  try {
    return await Promise.race([run(), connection.lost]);
  } finally {
    await Promise.allSettled([events.close(), queue.close()]);
    connection.client.disconnect();
  }
}

async function checkWorkers(
  { client, address }: Connection,
  version: string,
  onNote?: (text: string) => void,
): Promise<void> {
  // Hosted servers may forbid listing clients. Nothing but these messages depends on it.
  const clients = await client.client('LIST').then(String, () => undefined);
  if (clients === undefined) return;
  const versions = [...clients.matchAll(new RegExp(`name=${WORKER_PREFIX}(\\S+)`, 'g'))].map((match) => match[1]);
  const others = [...new Set(versions)].filter((other) => other !== version).join(', ');
  const refusal = `workers of version ${others} are refused, because this is version ${version}`;
  if (others && !versions.includes(version)) throw new InputError(`${refusal}. Install one version everywhere.`);
  if (others) onNote?.(`Some ${refusal}.`);
  if (versions.length === 0)
    onNote?.(`No worker is on ${address} yet. The jobs wait for "flowatlas worker --queue URL".`);
}
