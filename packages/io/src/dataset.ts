import type { Grid, LineSet, Sphere, Surface } from '@flowatlas/core';

export type NumberArray =
  Float32Array | Float64Array | Int8Array | Uint8Array | Int16Array | Uint16Array | Int32Array | Uint32Array;

/** Named values as a file holds them, the components of each point or cell side by side. */
export interface DataArray {
  name: string;
  components: number;
  association: 'point' | 'cell';
  values: NumberArray;
  unit?: string;
  /** Whether the file itself marks this array as its vector. */
  isActiveVector?: boolean;
}

/** What a reader finds in a file, before a vector is chosen. Array order matches the grid's points and cells. */
export interface Dataset {
  /** The format, in words for the user. */
  format: string;
  /** Absent if the file holds only lines. */
  grid?: Grid;
  arrays: DataArray[];
  /** Ready-made lines. */
  lines?: LineSet;
  /** Walls that the file names as such. */
  walls?: Surface;
  lengthUnit?: string;
  sphere?: Sphere;
}

/** Where readers get bytes, so that they run unchanged in Node and in a browser. Paths use forward slashes. */
export interface FileSource {
  /** A whole file. Throws an `InputError` that names it if it is missing or unreadable. */
  read(path: string): Promise<Uint8Array>;
  /** The names in a folder. */
  list(folder: string): Promise<string[]>;
}

export interface ReadContext {
  path: string;
  /** The file's content, already gunzipped. */
  bytes: Uint8Array;
  /** The bytes of a file that this one names, relative to it. */
  readBeside(reference: string): Promise<Uint8Array>;
  /** The dataset of a file that this one names, relative to it, in any format. Refuses reference cycles. */
  openBeside(reference: string): Promise<Dataset>;
  /** The files given with `--with`. */
  companions: { path: string; bytes: Uint8Array }[];
  warn(message: string): void;
}

/** One format. Its `InputError`s name the cause and the mend; the caller adds the file's name. */
export interface Reader {
  /** Whether this is the format, by content first and by the lower-case file name where content says little. */
  matches(bytes: Uint8Array, name: string): boolean;
  read(context: ReadContext): Promise<Dataset>;
}
