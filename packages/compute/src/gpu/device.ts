import type { Backend } from '../compute.ts';

export type GpuBackend = Exclude<Backend, 'cpu'>;

/** A GPU that runs gpu.js kernels. They are given as text, which a minifier cannot spoil. */
export interface Device {
  readonly backend: GpuBackend;
  /** The kernel's value for each `this.thread.x` below `length`. Throws if the GPU has been lost. */
  run(source: string, length: number, args: (Float32Array | number)[]): Promise<Float32Array>;
  close(): Promise<void>;
}

/** Kernels count in single precision. Below this many threads, they can still divide a thread's number exactly. */
export const MOST_THREADS = 2 ** 20;
/** The longest array that they can index. */
export const MOST_VALUES = 2 ** 24;
/** Inner-loop steps in one dispatch. A driver resets a GPU that stays busy for seconds. */
export const MOST_STEPS = 2 ** 28;

/** What is used of gpu.js, whose own declarations would make it a dependency of ours. */
interface LibraryKernel {
  (...args: (Float32Array | number)[]): Promise<Float32Array> | Float32Array;
  kernel: { constructor: { mode?: string } };
  setOutput(size: number[]): void;
}
type Library = new (settings: object) => {
  createKernel(source: string, settings: object): LibraryKernel;
  destroy(): Promise<void>;
};

interface AdapterInfo {
  isFallbackAdapter?: boolean;
  architecture?: string;
  description?: string;
}

const SOFTWARE = /swiftshader|llvmpipe|lavapipe|softpipe|software|basic render|warp/i;

async function hasWebGpu(needsHardware: boolean): Promise<boolean> {
  const { gpu } = (globalThis.navigator ?? {}) as {
    gpu?: { requestAdapter(): Promise<{ info?: AdapterInfo } | null> };
  };
  const adapter = await gpu?.requestAdapter().catch(() => null);
  if (!adapter || !needsHardware) return !!adapter;
  const { isFallbackAdapter, architecture, description } = adapter.info ?? {};
  return !isFallbackAdapter && !SOFTWARE.test(`${architecture} ${description}`);
}

function release(context: WebGL2RenderingContext): void {
  context.getExtension('WEBGL_lose_context')?.loseContext();
}

function openWebGl(needsHardware: boolean): WebGL2RenderingContext | undefined {
  const settings = { alpha: false, depth: false, antialias: false, failIfMajorPerformanceCaveat: needsHardware };
  const context = globalThis.OffscreenCanvas && new OffscreenCanvas(2, 2).getContext('webgl2', settings);
  if (!context) return undefined;
  const name = context.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? context.RENDERER;
  const isSoftware = SOFTWARE.test(context.getParameter(name));
  if (context.getExtension('EXT_color_buffer_float') && !(needsHardware && isSoftware)) return context;
  return void release(context);
}

/** The GPU behind an interface, if there is one. gpu.js is fetched only then. */
export async function openDevice(backend: GpuBackend, needsHardware: boolean): Promise<Device | undefined> {
  const context = backend === 'webgl2' ? openWebGl(needsHardware) : undefined;
  if (!(backend === 'webgl2' ? context : await hasWebGpu(needsHardware))) return undefined;
  const { GPU } = (await import('../../generated/gpu-library.js')) as { GPU: Library };
  const gpu = new GPU({ mode: backend, canvas: context?.canvas, context });
  const kernels = new Map<string, LibraryKernel>();

  async function dispatch(source: string, length: number, args: (Float32Array | number)[]): Promise<Float32Array> {
    if (!kernels.has(source)) {
      const argumentTypes = args.map((arg) => (typeof arg === 'number' ? 'Float' : 'Array'));
      const fixed = { precision: 'single', tactic: 'precision', loopMaxIterations: MOST_VALUES, asyncMode: true };
      kernels.set(
        source,
        gpu.createKernel(source, { ...fixed, argumentTypes, dynamicOutput: true, dynamicArguments: true }),
      );
    }
    const kernel = kernels.get(source)!;
    kernel.setOutput([length]);
    const values = await kernel(...args);
    // A lost WebGL context gives zeros, and gpu.js may turn to JavaScript by itself.
    if (context?.isContextLost() || kernel.kernel.constructor.mode === 'cpu') throw new Error('the GPU was lost.');
    return values;
  }

  // A kernel has one output buffer, so dispatches take turns.
  let queue: Promise<unknown> = Promise.resolve();
  return {
    backend,
    run(source, length, args) {
      const result = queue.then(() => dispatch(source, length, args));
      queue = result.catch(() => {});
      return result;
    },
    async close() {
      await queue;
      // This fails only on a GPU that is gone already.
      await gpu.destroy().catch(() => {});
      if (context) release(context);
    },
  };
}
