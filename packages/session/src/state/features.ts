import * as is from '../checks.ts';
import { key } from './key.ts';

const isPoint = is.triple(is.number());

/** The keys of the flow's features, and of the questions asked of lines. */
export const FEATURES_KEYS = {
  /** How many features, from the top of the list, are marked in the 3D view; null for the viewer's choice. */
  markedFeatures: key(is.nullable(is.integer()), null),
  /** Ids of the features that have been opened from the list. */
  visitedFeatures: key(is.list(is.integer(), 10_000), []),
  /** The line that others are compared with, and the distance within which they are selected. */
  likeLine: key(is.nullable(is.object({ line: is.integer(), distance: is.number(0) })), null),
  /** Seeds dropped in the 3D view. With `to`, a rake of seeds from one point to the other. */
  droppedSeeds: key(is.list(is.object({ from: isPoint, to: is.optional(isPoint) }), 200), []),
  seedsPerRake: key(is.integer(2, 100), 12),
};
