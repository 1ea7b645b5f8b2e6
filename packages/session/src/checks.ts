/** Says whether a value from a peer, a link or a file is a T. */
export type Check<T> = (value: unknown) => value is T;
export type Checked<C> = C extends Check<infer T> ? T : never;

type Shape = Record<string, Check<unknown>>;
type OptionalKeys<S extends Shape> = { [K in keyof S]: undefined extends Checked<S[K]> ? K : never }[keyof S];
type ObjectOf<S extends Shape> = { readonly [K in Exclude<keyof S, OptionalKeys<S>>]: Checked<S[K]> } & {
  readonly [K in OptionalKeys<S>]?: Checked<S[K]>;
};

/** Enough for the id of every line of the largest atlas. */
const LONGEST_LIST = 1_000_000;

export const boolean: Check<boolean> = (value) => typeof value === 'boolean';

/** A finite number from `min` to `max`. */
export function number(min = -Infinity, max = Infinity): Check<number> {
  return (value): value is number => Number.isFinite(value) && (value as number) >= min && (value as number) <= max;
}

export function integer(min = 0, max = 2 ** 31 - 1): Check<number> {
  const inRange = number(min, max);
  return (value): value is number => inRange(value) && Number.isInteger(value);
}

export function text(longest = 200): Check<string> {
  return (value): value is string => typeof value === 'string' && value.length <= longest;
}

export function oneOf<const T extends readonly (string | number)[]>(...choices: T): Check<T[number]> {
  return (value): value is T[number] => choices.includes(value as string | number);
}

export function nullable<T>(check: Check<T>): Check<T | null> {
  return (value): value is T | null => value === null || check(value);
}

/** A property of an `object` that may be left out. */
export function optional<T>(check: Check<T>): Check<T | undefined> {
  return (value): value is T | undefined => value === undefined || check(value);
}

export function list<T>(check: Check<T>, longest = LONGEST_LIST): Check<readonly T[]> {
  return (value): value is T[] => Array.isArray(value) && value.length <= longest && value.every((item) => check(item));
}

export function pair<T>(check: Check<T>): Check<[T, T]> {
  const isList = list(check);
  return (value): value is [T, T] => isList(value) && value.length === 2;
}

export function triple<T>(check: Check<T>): Check<[T, T, T]> {
  const isList = list(check);
  return (value): value is [T, T, T] => isList(value) && value.length === 3;
}

/** An object with these properties. Others are let through, so that a later version can add some. */
export function object<S extends Shape>(shape: S): Check<ObjectOf<S>> {
  const checks = Object.entries(shape);
  return (value): value is ObjectOf<S> => isPlain(value) && checks.every(([name, check]) => check(value[name]));
}

/** An object with any property names. */
export function dictionary<T>(check: Check<T>): Check<Readonly<Record<string, T>>> {
  return (value): value is Record<string, T> => isPlain(value) && Object.values(value).every((item) => check(item));
}

/** Any JSON. A document can also hold bytes, big integers and shared types, which no file or link could carry. */
export function json(value: unknown, depth = 0): value is unknown {
  if (Array.isArray(value) || isPlain(value)) {
    return depth < 16 && Object.values(value).every((item) => json(item, depth + 1));
  }
  return value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

function isPlain(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}
