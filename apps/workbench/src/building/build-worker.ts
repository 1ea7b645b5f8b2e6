import { InputError } from '@flowatlas/core';
import type { Job, WorkerMessage } from './job.ts';
import { runJob } from './run-job.ts';

const post = (message: WorkerMessage): void => postMessage(message);

addEventListener('message', ({ data }: MessageEvent<Job>) => {
  runJob(data, post).catch((error: unknown) => {
    if (!(error instanceof InputError)) console.error(error);
    const isOutOfMemory = error instanceof RangeError && /alloc|memory/i.test(error.message);
    const message = isOutOfMemory
      ? 'The browser ran out of memory. Ask for fewer lines, or build this one with "flowatlas build".'
      : (error as Error).message;
    post({ type: 'failed', message });
  });
});
