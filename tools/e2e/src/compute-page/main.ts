import { chooseForLargeWork, type Outcome, probe } from './probe.ts';

function probeInWorker(...args: Parameters<typeof probe>): Promise<Outcome[]> {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  worker.postMessage(args);
  return new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)));
}

const computePage = { probe, probeInWorker, chooseForLargeWork };
Object.assign(globalThis, { computePage });

export type ComputePage = typeof computePage;
