import type { Embedding } from '@flowatlas/embedding';
import { defineLayer } from '../layer.ts';

/** Each line of `LINES` as a point in three dimensions, with its segment. About 37 bytes a line. */
export const EMBEDDING = defineLayer<Embedding>('embedding', { columns: { coordinates: 3 } });
