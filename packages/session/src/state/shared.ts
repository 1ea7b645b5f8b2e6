import * as is from '../checks.ts';
import { key } from './key.ts';
import { isSelection } from './selection.ts';

const isClusterList = is.list(is.integer());

/** What more than one viewer reads. Clusters are nodes of the bundle tree. */
export const SHARED_KEYS = {
  selection: key(is.nullable(isSelection), null),

  /** How many clusters the bundle tree is cut into; null for the atlas's opening count. */
  clusterCount: key(is.nullable(is.integer(1)), null),
  /** Clusters split further than the count gives, in the order of splitting. */
  refinedClusters: key(isClusterList, []),
  /** Clusters kept whole though the count would split them. */
  collapsedClusters: key(isClusterList, []),
  /** Whether `density` or `linesPerCluster` thins the clusters, or only their boundary lines are drawn. */
  densityMode: key(is.oneOf('share', 'number', 'boundary'), 'share'),
  /** The share of each cluster's lines that is drawn; null lets the viewer choose. */
  density: key(is.nullable(is.number(0, 1)), null),
  linesPerCluster: key(is.nullable(is.integer()), null),

  /**
   * `cluster`, `segment`, `embedding`, `speed`, `saliency`, `time`, `length`, `distortion`, or `scalar:<name>`.
   * Null, or one that a viewer cannot draw, gives that viewer's own default.
   */
  colorBy: key(is.nullable(is.text()), null),

  hiddenClusters: key(isClusterList, []),

  /** The current time, in the atlas's unit; null shows all times at once. */
  time: key(is.nullable(is.number()), null),
};
