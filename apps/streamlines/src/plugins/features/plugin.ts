import { FEATURES } from '@flowatlas/atlas';
import type { Plugin } from '../plugin.ts';

export const plugin: Plugin = {
  id: 'features',
  label: 'What is here',
  kind: 'overlay',
  order: 10,
  layer: FEATURES,
  load: () => import('./FeaturesSection.vue'),
};
