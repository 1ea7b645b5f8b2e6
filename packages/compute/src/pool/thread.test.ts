import { expect, test, vi } from 'vitest';
import { THREAD_SOURCE } from './thread.ts';

test('a thread that has missed a growth of the memory catches up before its jobs', () => {
  const memory = { buffer: { byteLength: 1 }, grow: vi.fn(() => (memory.buffer.byteLength = 2)) };
  const seen: number[] = [];
  class Instance {
    exports = { look: () => seen.push(memory.buffer.byteLength) };
  }
  const handle = new Function('WebAssembly', `return ${THREAD_SOURCE}`)({ Instance })(() => {});
  handle({ module: {}, memory });
  for (const byteLength of [1, 2, 2])
    handle({ kernel: 'look', jobs: 1, args: [], next: new Int32Array(1), byteLength });
  expect(seen).toEqual([1, 2, 2]);
  expect(memory.grow.mock.calls).toEqual([[0]]);
});
