export type { Outcome, QueueJob, QueueOptions } from './jobs.ts';
export * from './submit.ts';
export * from './work.ts';
