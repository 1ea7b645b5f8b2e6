import type { ArrowMap, ArrowMapOptions } from '@flowatlas/clustering';
import { InputError, type VoxelField } from '@flowatlas/core';

export interface ReclusterRequest {
  voxels: Omit<VoxelField, 'valid'>;
  options: ArrowMapOptions;
}

export type ReclusterReply = { map: ArrowMap } | { fault: string };

/** Simplifies a sampled field in a worker of its own, which an abort ends at once. */
export async function recluster(request: ReclusterRequest, signal: AbortSignal): Promise<ArrowMap> {
  signal.throwIfAborted();
  const worker = new Worker(new URL('./recluster.worker.ts', import.meta.url), { type: 'module' });
  try {
    return await new Promise((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason));
      worker.onerror = () => reject(new Error('The worker that merges cells did not start. Reload the page.'));
      worker.onmessage = ({ data }: MessageEvent<ReclusterReply>) =>
        'map' in data ? resolve(data.map) : reject(new InputError(data.fault));
      worker.postMessage(request);
    });
  } finally {
    worker.terminate();
  }
}
