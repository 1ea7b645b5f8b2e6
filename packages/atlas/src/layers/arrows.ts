import type { ArrowMap } from '@flowatlas/clustering';
import { defineLayer } from '../layer.ts';

/** The field (its first step, if it varies) as a tree of arrows, with the region that each stands for. */
export const ARROWS = defineLayer<ArrowMap>('arrows', { columns: { positions: 3, vectors: 3 } });
