import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { build, defaultClientConditions } from 'vite';
import { beforeAll, describe, expect, it } from 'vitest';
import type { ComputePage } from './compute-page/main.ts';
import type { Kernel } from './compute-page/probe.ts';
import { scratchFolder } from './harness/index.ts';
import { useRig } from './harness/use-rig.ts';

declare const computePage: ComputePage;
/** What the page has asked of its GPUs, and ways to take each away. */
declare const watch: { webgpu: number; webgl2: number; losses: (() => void)[] };

const ISOLATED = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };
const KERNELS: Kernel[] = [
  'blur',
  'large blur',
  'entropy',
  'block',
  'mcp',
  'hausdorff',
  'minimum',
  'thresholded-longer',
];

/** Counts the browser's own draw and dispatch calls, so that the tests need not take `lastBackend` on trust. */
const WATCH = `globalThis.watch = { webgpu: 0, webgl2: 0, losses: [] };
  const before = (type, name, note) => {
    const call = type.prototype[name];
    type.prototype[name] = function (...args) { note(this); return call.apply(this, args); };
  };
  before(GPUComputePassEncoder, 'dispatchWorkgroups', () => watch.webgpu++);
  before(WebGL2RenderingContext, 'drawArrays', () => watch.webgl2++);
  before(GPUDevice, 'createShaderModule', (device) => watch.losses.push(() => device.destroy()));
  before(WebGL2RenderingContext, 'linkProgram', (gl) => watch.losses.push(() => gl.getExtension('WEBGL_lose_context')?.loseContext()));`;

const rig = useRig();
let site: string;

beforeAll(async () => {
  site = scratchFolder();
  await build({
    root: join(import.meta.dirname, 'compute-page'),
    configFile: false,
    logLevel: 'error',
    resolve: { conditions: ['@flowatlas/source', ...defaultClientConditions] },
    worker: { format: 'es' },
    build: { outDir: site, emptyOutDir: true },
  });
});

async function open(headers?: Record<string, string>): Promise<{ page: Page; requests: string[] }> {
  const { url, requests } = await rig.host({ '/': site }, headers);
  const page = await rig.open(url);
  await page.evaluate(WATCH);
  return { page, requests };
}

describe('the CPU back end in a browser', () => {
  const same = (threads: number) => KERNELS.map(() => ({ backend: 'cpu', threads, difference: 0 }));

  it('shares memory between threads on an isolated page, also from a worker', async () => {
    const { page } = await open(ISOLATED);
    expect(await page.evaluate((all) => computePage.probe({ threads: 3 }, all), KERNELS)).toEqual(same(3));
    expect(await page.evaluate((all) => computePage.probeInWorker({ threads: 2 }, all), KERNELS)).toEqual(same(2));
  });

  it('works on one thread where there is no shared memory', async () => {
    const { page } = await open();
    expect(await page.evaluate(() => typeof SharedArrayBuffer)).toBe('undefined');
    expect(await page.evaluate((all) => computePage.probe({ threads: 3 }, all), KERNELS)).toEqual(same(1));
  });

  it('works on one thread where a policy forbids workers', async () => {
    const { page } = await open({ ...ISOLATED, 'Content-Security-Policy': "worker-src 'none'" });
    expect(await page.evaluate(() => computePage.probe({ threads: 2 }, ['mcp']))).toEqual(same(1).slice(0, 1));
    expect(rig.errors.splice(0).filter((error) => !/Content Security Policy/.test(error))).toEqual([]);
  });

  it('is chosen over a GPU in software, without fetching gpu.js', async () => {
    const { page, requests } = await open();
    expect(await page.evaluate(() => computePage.chooseForLargeWork())).toBe('cpu');
    expect(requests.filter((path) => path.includes('gpu-library'))).toEqual([]);
  });
});

describe.each(['webgpu', 'webgl2'] as const)('the %s back end', (backend) => {
  it('really runs each kernel, and agrees with the CPU', async () => {
    const { page, requests } = await open();
    const { outcomes, calls } = await page.evaluate(
      async ([backend, kernels]) => {
        const calls = [0];
        return { outcomes: await computePage.probe({ backend }, kernels, () => calls.push(watch[backend])), calls };
      },
      [backend, KERNELS] as const,
    );
    KERNELS.forEach((kernel, i) => {
      expect(outcomes[i].backend, kernel).toBe(backend);
      expect(calls[i + 1], kernel).toBeGreaterThan(calls[i]);
      expect(outcomes[i].difference, kernel).toBeLessThan(1e-5);
    });
    expect(requests.filter((path) => path.includes('gpu-library'))).toHaveLength(1);
  });

  it('runs in a worker, and leaves the cheap measures to the CPU', async () => {
    const { page } = await open();
    const outcomes = await page.evaluate(
      (backend) => computePage.probeInWorker({ backend }, ['blur', 'feature']),
      backend,
    );
    expect(outcomes.map((outcome) => outcome.backend)).toEqual([backend, 'cpu']);
    expect(outcomes[0].difference).toBeLessThan(1e-5);
  });

  it('hands over to the CPU when its context is lost', async () => {
    const { page } = await open();
    const outcomes = await page.evaluate(
      (backend) =>
        computePage.probe({ backend }, ['blur', 'blur', 'block'], () => watch.losses.forEach((lose) => lose())),
      backend,
    );
    expect(outcomes.map((outcome) => outcome.backend)).toEqual([backend, 'cpu', 'cpu']);
    expect(outcomes.slice(1).map((outcome) => outcome.difference)).toEqual([0, 0]);
  });
});
