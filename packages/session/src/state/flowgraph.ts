import * as is from '../checks.ts';
import { key } from './key.ts';

const isShare = is.number(0, 1);

/** The keys of the graph viewer. Nodes go by their names in the graph, such as `R12` and `L3`. */
export const FLOWGRAPH_KEYS = {
  /** The nodes that show their children. */
  graphExpanded: key(is.list(is.text(), 2000), []),
  /** The level that the map starts from. */
  graphLevel: key(is.integer(0, 1), 0),
  /** The compound graph, or one of its two subgraphs. */
  graphShow: key(is.oneOf('both', 'line', 'region'), 'both'),
  /** `flow` runs from upstream on the left to downstream on the right. */
  graphArrangement: key(is.oneOf('map', 'flow'), 'map'),

  /** An edge is drawn if it weighs at least this share of the heaviest of its kind; null lets the viewer choose. */
  graphEdgeWeight: key(is.nullable(isShare), null),
  graphEdgeKinds: key(is.list(is.oneOf('LL', 'LR', 'RR'), 3), ['LL', 'LR', 'RR']),
  /** Whether regions that do not touch are linked too. */
  graphDistantEdges: key(is.boolean, false),
  /** What the node query asks about. */
  graphNodeMeasure: key(is.oneOf('weight', 'degree'), 'weight'),
  /** A node passes the query if its measure is at least this share of the largest of its kind. */
  graphNodeMinimum: key(isShare, 0),
  /** Whether only the nodes with features or much traffic are shown. */
  graphImportantOnly: key(is.boolean, false),

  /** How the paths of selected clusters are drawn: their spanning tree, every link, or every step with its direction. */
  graphPaths: key(is.oneOf('skeleton', 'all', 'directed'), 'skeleton'),
  /** Whether a selected child is shown against the lines of its parent. */
  graphParentContext: key(is.boolean, true),
  /** Whether the regions on a selected cluster's path are selected with it. */
  graphPathRegions: key(is.boolean, false),
  /** Whether regions at one place are linked across their time spans. */
  graphTimeLinks: key(is.boolean, false),
};
