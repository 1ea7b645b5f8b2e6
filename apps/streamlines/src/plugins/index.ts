import type { Atlas } from '@flowatlas/atlas';
import type { Plugin } from './plugin.ts';

const FOUND = Object.values(import.meta.glob<Plugin>('./*/plugin.ts', { eager: true, import: 'plugin' }));

/** The plug-ins that can work on an atlas as it is now, in their order. */
export function pluginsFor(atlas: Atlas): Plugin[] {
  return FOUND.filter(
    ({ layer, isOffered }) => (!layer || atlas.status(layer) === 'ready') && (isOffered?.(atlas) ?? true),
  ).sort((one, other) => one.order - other.order);
}
