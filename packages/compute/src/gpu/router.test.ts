import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { createCompute } from '../create-compute.ts';
import type { Device, GpuBackend } from './device.ts';
import { type Request, Router } from './router.ts';

let clock = 0;
beforeEach(() => void vi.spyOn(performance, 'now').mockImplementation(() => clock));
afterEach(() => void vi.restoreAllMocks());

/** Work that takes the CPU ten ticks, with the answer 1. */
function request(gpuTicks: number, gpuAnswer = 1, kind = 'blur'): Request {
  const take = (ticks: number, answer: number) => async () => ((clock += ticks), Float32Array.of(answer));
  const work = { onCpu: take(10, 1), onGpu: vi.fn(take(gpuTicks, gpuAnswer)) };
  return { ...work, kind, sample: () => work };
}

const machineWith = (...backends: GpuBackend[]) =>
  vi.fn(async (backend: GpuBackend): Promise<Device | undefined> =>
    backends.includes(backend) ? { backend, run: async () => new Float32Array(), close: async () => {} } : undefined,
  );

async function backendFor(router: Router, work: Request): Promise<string> {
  expect(await router.run(work)).toEqual(Float32Array.of(1));
  return router.lastBackend;
}

describe('the automatic choice', () => {
  it('asks for hardware, and prefers WebGPU', async () => {
    const open = machineWith('webgl2', 'webgpu');
    expect(await backendFor(await Router.create('auto', open), request(1))).toBe('webgpu');
    expect(open.mock.calls).toEqual([['webgpu', true]]);
    expect(await backendFor(await Router.create('auto', machineWith('webgl2')), request(1))).toBe('webgl2');
    expect(await backendFor(await Router.create('auto', machineWith()), request(1))).toBe('cpu');
  });

  it('keeps to the CPU where the GPU is not clearly faster, or is wrong', async () => {
    const router = await Router.create('auto', machineWith('webgpu'));
    expect(await backendFor(router, request(8, 1, 'slow'))).toBe('cpu');
    expect(await backendFor(router, request(1, 1.1, 'wrong'))).toBe('cpu');
    expect(await backendFor(router, request(1, 1, 'fast'))).toBe('webgpu');
    const again = request(1, 1, 'slow');
    expect(await backendFor(router, again)).toBe('cpu');
    expect(again.onGpu).not.toHaveBeenCalled();
  });

  it('does not look for a GPU for small work', async () => {
    const open = machineWith('webgpu');
    expect(await backendFor(await Router.create('auto', open), { ...request(1), sample: () => undefined })).toBe('cpu');
    expect(open).not.toHaveBeenCalled();
  });

  it('works on if gpu.js cannot be fetched', async () => {
    expect(await backendFor(await Router.create('auto', () => Promise.reject(new Error('offline'))), request(1))).toBe(
      'cpu',
    );
  });
});

describe('a forced GPU', () => {
  it('is used however slow, until it fails; cancelling is no failure', async () => {
    const router = await Router.create('webgl2', machineWith('webgl2'));
    const onGpu = () => Promise.reject(new Error('lost'));
    await expect(router.run({ ...request(1), onGpu, signal: AbortSignal.abort(new Error('enough')) })).rejects.toThrow(
      'enough',
    );
    expect(await backendFor(router, request(100))).toBe('webgl2');
    expect(await backendFor(router, { ...request(1), onGpu })).toBe('cpu');
    expect(await backendFor(router, request(1))).toBe('cpu');
  });

  it('is refused where there is none', async () => {
    await expect(createCompute({ backend: 'webgl2' })).rejects.toThrow('WebGL 2 is not available here');
    await expect(createCompute({ backend: 'cuda' as 'cpu' })).rejects.toThrow(/one of auto, cpu/);
  });
});
