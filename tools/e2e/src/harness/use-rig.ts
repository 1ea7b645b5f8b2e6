import { afterAll, afterEach, expect } from 'vitest';
import { Rig } from './rig.ts';

/** A rig for one test file. Pages close after each test, or with `keepPages` after the last. A page error fails the test. */
export function useRig({ keepPages = false } = {}): Rig {
  const rig = new Rig();
  afterEach(() => (keepPages ? expect(rig.errors.splice(0)).toEqual([]) : rig.reset()));
  afterAll(() => rig.close());
  return rig;
}

/** `expect.poll`, with the patience that a busy machine needs. */
export function eventually<T>(read: () => T | Promise<T>): ReturnType<typeof expect.poll<T | Promise<T>>> {
  return expect.poll(read, { timeout: 90_000, interval: 100 });
}
