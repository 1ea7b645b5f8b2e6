// Node's modules are fetched at run time, so that a bundle for browsers meets no import of them.
import { type Thread, THREAD_SOURCE, type ThreadEvents } from './thread.ts';

export function isNode(): boolean {
  return typeof globalThis.process?.getBuiltinModule === 'function';
}

export function countNodeCores(): number {
  return process.getBuiltinModule('node:os').availableParallelism();
}

export function startNodeThread({ onReply, onFailure }: ThreadEvents): Thread {
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  const source = `const port = process.getBuiltinModule('node:worker_threads').parentPort;
    port.on('message', (${THREAD_SOURCE})((reply) => port.postMessage(reply)));`;
  // The parent's loaders and preloads would only slow the start.
  const worker = new Worker(source, { eval: true, execArgv: [], env: {} });
  worker.on('message', onReply).on('error', onFailure);
  return {
    post: (message) => worker.postMessage(message),
    setBusy: (isBusy) => (isBusy ? worker.ref() : worker.unref()),
    end: () => worker.terminate(),
  };
}
