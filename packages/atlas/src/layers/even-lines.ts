import type { Lattice, LineSet } from '@flowatlas/core';
import type { PlacementLevel } from '@flowatlas/seeding';
import { defineLayer } from '../layer.ts';
import { restoreLines, type StoredLines, storeLines } from './stored-lines.ts';

export interface EvenLevel extends PlacementLevel {
  /** The error in direction, from 0 to 2, averaged over the field's grid points. */
  meanError: number;
  /** That error on the layer's lattice. NaN is masked or still. */
  errors: Float32Array;
}

export interface EvenLines {
  /** The finest level. These are not the lines of `LINES`, and have ids of their own. */
  lines: LineSet;
  /** Coarsest first. */
  levels: EvenLevel[];
  lattice: Lattice;
}

/** Streamlines placed by similarity at several densities, in the field's first step if it varies. */
export const EVEN_LINES = defineLayer<EvenLines, Omit<EvenLines, 'lines'> & { lines: StoredLines }>('even-lines', {
  columns: { positions: 3, ends: 2, ranges: 2 },
  toStored: (value) => ({ ...value, lines: storeLines(value.lines) }),
  fromStored: (stored) => ({ ...stored, lines: restoreLines(stored.lines) }),
});
