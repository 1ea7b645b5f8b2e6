import { InputError } from '@flowatlas/core';

/** What an input may hold. Anything larger is refused before memory is set aside for it. */
export const LIMITS = {
  /** Bytes of one file, before or after decompression, and of one array: the longest array that Node 20 has. */
  bytes: 2 ** 32 - 1,
  /** Points of a grid, or of all lines. A 640³ grid fits. */
  points: 2 ** 28,
  /** Cells of an unstructured mesh. */
  cells: 100_000_000,
  /** Steps of a series, and pieces or blocks of one data set. */
  parts: 100_000,
  /** The size of a coordinate, which must fit a 32-bit float with room to spare. */
  coordinate: 1e30,
  /** How deep files may name other files. */
  nesting: 16,
} as const;

export const COPY_AGAIN = 'Copy or export the file again.';

const grouped = (count: number): string => count.toLocaleString('en-US');

/** Returns a count that a file declares, once it is known to be whole and within `limit`. `what` is a plural. */
export function checkCount(count: number, what: string, limit: number = LIMITS.points): number {
  if (!Number.isInteger(count) || count < 0) {
    throw new InputError(`the file is damaged: it declares ${count} ${what}. ${COPY_AGAIN}`);
  }
  if (count > limit) {
    throw new InputError(
      `it declares ${grouped(count)} ${what}, and the limit is ${grouped(limit)}. Export a part or a coarser version, or copy the file again if it is damaged.`,
    );
  }
  return count;
}

/** Checks a declared size against the bytes that are there. */
export function checkBytes(needed: number, present: number, what: string): void {
  if (needed >= 0 && needed <= present) return;
  throw new InputError(
    `the file is cut short or damaged: ${what} needs ${grouped(needed)} bytes and ${grouped(Math.max(0, present))} are there. ${COPY_AGAIN}`,
  );
}

export interface ArrayType<T> {
  new (length: number): T;
  readonly BYTES_PER_ELEMENT: number;
}

/** A typed array whose length comes from a file. Call `checkBytes` first where the file must hold the values. */
export function allocate<T>(type: ArrayType<T>, length: number, what: string): T {
  checkCount(length, `values for ${what}`, Math.floor(LIMITS.bytes / type.BYTES_PER_ELEMENT));
  try {
    return new type(length);
  } catch {
    throw new InputError(
      `there is not enough memory for ${what} (${grouped(length * type.BYTES_PER_ELEMENT)} bytes). Export a part or a coarser version.`,
    );
  }
}
