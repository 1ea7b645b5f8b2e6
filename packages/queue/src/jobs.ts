import type { JobsOptions } from 'bullmq';

/** Work for a worker. It is plain data: the worker's own code decides what to do with it. */
export interface QueueJob<Data> {
  /** Jobs with the same id are the same work, and are queued once. Letters, digits and dashes. */
  id: string;
  data: Data;
}

/** What a handler gives back: the job's result, or other jobs after which it is to run again. */
export type Outcome<Data, Result> = { result: Result } | { waitFor: QueueJob<Data>[] };

export interface QueueOptions {
  /** `redis://[user:password@]host[:port][/db]`, or `rediss://` for TLS. */
  url: string;
  /** Jobs go only to workers with the same version. Letters, digits, dots and dashes. */
  version: string;
}

/** Each version has a queue of its own, so a worker of another one can take none of its jobs. */
export function queueNameOf(version: string): string {
  return `flowatlas-${version}`;
}

/** A worker's connection is named by this and its version. */
export const WORKER_PREFIX = 'flowatlas-worker-';

export const JOB_OPTIONS: JobsOptions = {
  attempts: 4,
  backoff: { type: 'exponential', delay: 2000 },
  removeOnComplete: true,
  removeOnFail: true,
};
