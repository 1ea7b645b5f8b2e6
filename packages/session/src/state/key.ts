import type { Check } from '../checks.ts';

/** One entry of the shared state. Its value is JSON, and is replaced whole. */
export interface Key<T> {
  check: Check<T>;
  /** The value until someone sets it, and in place of one that fails the check. */
  initial: T;
}

export function key<T>(check: Check<T>, initial: NoInfer<T>): Key<T> {
  return { check, initial };
}

export type StateOf<Table> = { readonly [Name in keyof Table]: Table[Name] extends Key<infer T> ? T : never };
