import { InputError, type LineSet, type TaskOptions } from '@flowatlas/core';
import type { Embedding, EmbedOptions } from '@flowatlas/embedding';

export type JobOptions = Pick<EmbedOptions, 'measure' | 'rho' | 'seed'>;

export interface Job {
  lines: LineSet;
  options: JobOptions;
}

export type Report = { done: number } | { embedding: Embedding } | { fault: string; isInputError: boolean };

/** Embeds lines on a worker of their own, so that the page stays live and a job can be dropped at any moment. */
export function embedInWorker(job: Job, { signal, onProgress }: TaskOptions): Promise<Embedding> {
  signal?.throwIfAborted();
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  return new Promise<Embedding>((resolve, reject) => {
    signal?.addEventListener('abort', () => reject(signal.reason), { once: true });
    worker.onerror = () => reject(new Error('The embedding could not start. Reload the page and try again.'));
    worker.onmessage = ({ data }: MessageEvent<Report>) => {
      if ('done' in data) onProgress?.(data.done);
      else if ('embedding' in data) resolve(data.embedding);
      else reject(data.isInputError ? new InputError(data.fault) : new Error(data.fault));
    };
    worker.postMessage(job, [job.lines.positions.buffer]);
  }).finally(() => worker.terminate());
}
