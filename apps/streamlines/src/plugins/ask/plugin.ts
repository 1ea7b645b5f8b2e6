import type { Plugin } from '../plugin.ts';

export const plugin: Plugin = {
  id: 'ask',
  label: 'Ask with a click',
  kind: 'overlay',
  order: 20,
  load: () => import('./AskSection.vue'),
};
