import type { Atlas } from '@flowatlas/atlas';
import type { Component } from 'vue';

/** What a folder under plugins/ exports from its plugin.ts, as `plugin`. That file loads with the page: keep it small. */
export interface Plugin {
  /** Stored in sessions, so it never changes. */
  id: string;
  label: string;
  /** A mode replaces the bundles while it is chosen. An overlay is there in every mode. */
  kind: 'mode' | 'overlay';
  /** Lower comes first. */
  order: number;
  /** The plug-in is offered once the atlas has this layer. */
  layer?: { name: string };
  /** A further condition for offering it. */
  isOffered?(atlas: Atlas): boolean;
  /** Its part of the panel. The component calls `useViewer()`, and is mounted for as long as the plug-in is active. */
  load(): Promise<{ default: Component }>;
}
