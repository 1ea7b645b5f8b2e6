import { ARROWS } from '@flowatlas/atlas';
import type { Plugin } from '../plugin.ts';

export const plugin: Plugin = {
  id: 'arrows',
  label: 'Arrows',
  kind: 'mode',
  order: 20,
  layer: ARROWS,
  load: () => import('./ArrowsSection.vue'),
};
