import { createCompute } from '@flowatlas/compute';
import { InputError } from '@flowatlas/core';
import { embedLines } from '@flowatlas/embedding';
import type { Job, Report } from './job.ts';

/** Someone is waiting, and a page may have one thread: so distances are within 1 %, and landmarks come in sooner. */
const HASTE = { tolerance: 0.01, denseLimit: 2500 };

const report = (message: Report): void => postMessage(message);

onmessage = async ({ data: { lines, options } }: MessageEvent<Job>) => {
  let percent = 0;
  const onProgress = (done: number): void => {
    if (100 * done < percent + 1) return;
    percent = Math.floor(100 * done);
    report({ done });
  };
  try {
    report({ embedding: await embedLines(lines, await createCompute(), { ...options, ...HASTE, onProgress }) });
  } catch (error) {
    report({
      fault: error instanceof Error ? error.message : String(error),
      isInputError: error instanceof InputError,
    });
  }
};
