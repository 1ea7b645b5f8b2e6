import type { JobName } from './kernels.ts';

/** Jobs that threads share out among themselves. */
export interface Batch {
  id: number;
  kernel: JobName;
  jobs: number;
  args: number[];
  /** This thread's own room. */
  scratch: number;
  /** In shared memory: the number of the next job that no thread has taken. */
  next: Int32Array;
  /** The memory's size. V8 may not tell a thread of growth that falls into its start, and growing by 0 makes it look. */
  byteLength: number;
}

export type ThreadMessage = Batch | { module: WebAssembly.Module; memory: WebAssembly.Memory };

/** A sign of progress, or with `isDone` the last word on a batch. */
export interface Reply {
  id: number;
  isDone?: boolean;
  error?: string;
}

export interface Thread {
  post(message: ThreadMessage): void;
  /** Whether the thread keeps the process alive. */
  setBusy(isBusy: boolean): void;
  end(): Promise<unknown>;
}

export interface ThreadEvents {
  onReply(reply: Reply): void;
  onFailure(error: Error): void;
}

/**
 * What a thread runs: a function from a way to reply to a message handler. It is text, so that it needs no file of
 * its own and no bundler or minifier can change it.
 */
export const THREAD_SOURCE = `(reply) => {
  let kernels, shared;
  return ({ module, memory, id, kernel, jobs, args, scratch, next, byteLength }) => {
    shared ??= memory;
    if (module) return void (kernels = new WebAssembly.Instance(module, { env: { memory } }).exports);
    try {
      if (shared.buffer.byteLength < byteLength) shared.grow(0);
      for (let job, told = Date.now(); (job = Atomics.add(next, 0, 1)) < jobs; ) {
        kernels[kernel](job, scratch, ...args);
        if (Date.now() - told < 100) continue;
        told = Date.now();
        reply({ id });
      }
      reply({ id, isDone: true });
    } catch (error) {
      reply({ id, isDone: true, error: String(error) });
    }
  };
}`;

export function startWebThread({ onReply, onFailure }: ThreadEvents): Thread {
  const source = `const handle = (${THREAD_SOURCE})((reply) => postMessage(reply)); onmessage = ({ data }) => handle(data);`;
  const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  const worker = new Worker(url);
  worker.onmessage = ({ data }: MessageEvent<Reply>) => onReply(data);
  worker.onerror = (event) => {
    event.preventDefault();
    onFailure(new Error(event.message || 'the worker did not start'));
  };
  return {
    post: (message) => worker.postMessage(message),
    setBusy: () => {},
    end: async () => {
      worker.terminate();
      URL.revokeObjectURL(url);
    },
  };
}
