import { InputError } from '@flowatlas/core';
import type { Backend } from '../compute.ts';
import { type Device, openDevice } from './device.ts';

/** The same work for either kind of processor. */
export interface Work {
  onCpu(): Promise<Float32Array>;
  /** Absent if this work does not fit a GPU. */
  onGpu?: (device: Device) => Promise<Float32Array>;
  /** The share by which the CPU's answers are allowed to be off. */
  tolerance?: number;
}

export interface Request extends Work {
  /** One trial decides for all work of the same kind. */
  kind: string;
  /** A small part of the work, or nothing if the whole is too small to be worth a trial. */
  sample(): Work | undefined;
  signal?: AbortSignal;
}

const BACKENDS: readonly (Backend | 'auto')[] = ['auto', 'cpu', 'webgpu', 'webgl2'];
/** How many times faster a GPU must be on a sample. The CPU's kernels gain more from size, and repeat exactly. */
const LEAD = 2;
/** How far a GPU's answers may be from the CPU's, as a share of the largest. */
const MOST_DIFFERENCE = 1e-3;

/** Runs some work twice, as the first time includes compiling. */
async function timeWarm(work: () => Promise<Float32Array>): Promise<{ values: Float32Array; time: number }> {
  await work();
  const start = performance.now();
  return { values: await work(), time: performance.now() - start };
}

async function winsTrial(device: Device, { onCpu, onGpu, tolerance = 0 }: Work): Promise<boolean> {
  if (!onGpu) return false;
  const cpu = await timeWarm(onCpu);
  const gpu = await timeWarm(() => onGpu(device));
  const limit = (MOST_DIFFERENCE + tolerance) * cpu.values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return LEAD * gpu.time < cpu.time && cpu.values.every((value, i) => Math.abs(value - gpu.values[i]) <= limit);
}

/** Sends each piece of work to the GPU or the CPU. A GPU that fails once is not used again. */
export class Router {
  lastBackend: Backend = 'cpu';
  private readonly isForced: boolean;
  private readonly find: () => Promise<Device | undefined>;
  private device: Promise<Device | undefined> | undefined;
  private readonly verdicts = new Map<string, Promise<boolean>>();

  private constructor(isForced: boolean, find: () => Promise<Device | undefined>) {
    this.isForced = isForced;
    this.find = find;
  }

  static async create(backend: Backend | 'auto', open = openDevice): Promise<Router> {
    if (!BACKENDS.includes(backend)) {
      throw new InputError(`there is no back end "${backend}". Choose one of ${BACKENDS.join(', ')}.`);
    }
    if (backend === 'auto') return new Router(false, async () => (await open('webgpu', true)) ?? open('webgl2', true));
    const device = backend === 'cpu' ? undefined : await open(backend, false);
    if (backend !== 'cpu' && !device) {
      throw new InputError(
        `${backend === 'webgpu' ? 'WebGPU' : 'WebGL 2'} is not available here. Choose another back end.`,
      );
    }
    const router = new Router(true, async () => device);
    await router.open();
    return router;
  }

  async run(request: Request): Promise<Float32Array> {
    try {
      const device = request.onGpu && (await this.choose(request));
      if (device) return this.note(device.backend, await request.onGpu!(device));
    } catch (error) {
      request.signal?.throwIfAborted();
      if (error instanceof InputError) throw error;
      await this.close();
    }
    return this.note('cpu', await request.onCpu());
  }

  /** Records where a result came from. */
  note<T>(backend: Backend, result: T): T {
    this.lastBackend = backend;
    return result;
  }

  async close(): Promise<void> {
    const { device } = this;
    this.device = Promise.resolve(undefined);
    await (await device?.catch(() => undefined))?.close();
  }

  private open(): Promise<Device | undefined> {
    return (this.device ??= this.find());
  }

  private async choose({ kind, sample }: Request): Promise<Device | undefined> {
    if (this.isForced) return this.open();
    const small = sample();
    const device = small && (await this.open());
    if (!device) return undefined;
    if (!this.verdicts.has(kind)) this.verdicts.set(kind, winsTrial(device, small));
    return (await this.verdicts.get(kind)) ? device : undefined;
  }
}
