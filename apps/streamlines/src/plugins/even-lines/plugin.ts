import { EVEN_LINES } from '@flowatlas/atlas';
import type { Plugin } from '../plugin.ts';

export const plugin: Plugin = {
  id: 'even-lines',
  label: 'Even lines',
  kind: 'mode',
  order: 10,
  layer: EVEN_LINES,
  load: () => import('./EvenLinesSection.vue'),
};
