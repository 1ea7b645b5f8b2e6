import type { Bundles } from '@flowatlas/clustering';
import { defineLayer } from '../layer.ts';

export interface BundlesLayer extends Bundles {
  /** The share by which the line distances may be off; 0 if they are exact. */
  tolerance: number;
}

export const BUNDLES = defineLayer<BundlesLayer>('bundles', { columns: { children: 2 } });
