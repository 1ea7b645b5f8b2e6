import { type Atlas, BUNDLES, LINES, MANIFEST_FILE } from '@flowatlas/atlas';
import { lineCountOf } from '@flowatlas/core';
import { afterEach, expect, it, vi } from 'vitest';
import { EXAMPLE_SPEC } from '../formula/formula-input.ts';
import type { Job, WorkerMessage } from './job.ts';
import { runJob } from './run-job.ts';
import { startBuild } from './start-build.ts';

afterEach(() => vi.unstubAllGlobals());

/** Runs the job in this thread, and stops answering once the lines are there. */
class StallingWorker {
  onmessage: ((event: { data: WorkerMessage }) => void) | null = null;

  terminate(): void {
    this.onmessage = null;
  }

  postMessage(job: Job): void {
    const post = (data: WorkerMessage): void => {
      this.onmessage?.({ data });
      const isManifest = data.type === 'file' && data.path === MANIFEST_FILE;
      if (isManifest && JSON.parse(new TextDecoder().decode(data.bytes)).id) throw new Error('stalled');
    };
    runJob(job, post).catch(() => undefined);
  }
}

it('keeps the finished layers of a cancelled build, and tells viewers that wait for the others why', async () => {
  vi.stubGlobal('Worker', StallingWorker);
  const job: Job = { source: { formula: { ...EXAMPLE_SPEC, w: '' } }, settings: { lines: 5, backend: 'cpu' } };
  const cancel = new AbortController();
  let build: Promise<unknown> | undefined;
  const atlas = await new Promise<Atlas>((onAtlas) => {
    build = startBuild(job, { signal: cancel.signal, onProgress: () => undefined, onAtlas });
  });
  expect(atlas.status(BUNDLES)).toBe('pending');
  const waiting = atlas.read(BUNDLES);
  cancel.abort();
  await expect(build).rejects.toThrow('abort');
  await expect(waiting).rejects.toThrow('The build was cancelled');
  expect(lineCountOf(await atlas.read(LINES))).toBe(5);
});
