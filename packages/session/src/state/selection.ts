import * as is from '../checks.ts';

const isCorner = is.triple(is.number());

const isRegion = is.object({
  /** The graph's name for the region. */
  id: is.text(),
  bounds: is.object({ min: isCorner, max: isCorner }),
  /** First and last time, in a flow that varies. */
  timeSpan: is.optional(is.pair(is.number())),
});

export const isSelection = is.object({
  /** Ids in the atlas's one line set, ascending. Every viewer publishes these, and shows them. */
  lines: is.list(is.integer()),
  /** Who made the selection, such as `streamlines`, `flowgraph`, `manifold` or `features`. */
  source: is.text(),
  /** The nodes of the bundle tree that were picked. */
  clusters: is.optional(is.list(is.integer())),
  /** The graph nodes that were picked, of either kind. */
  nodes: is.optional(is.list(is.text())),
  regions: is.optional(is.list(isRegion)),
  /** The id of the feature that the lines reveal. */
  feature: is.optional(is.integer()),
});

export type SelectedRegion = is.Checked<typeof isRegion>;
/** What is selected, and where it came from. It is one value, so two people's selections never mix. */
export type Selection = is.Checked<typeof isSelection>;

/** A selection of lines given in any order, with or without repeats. */
export function selectionOf(lines: Iterable<number>, origin: Omit<Selection, 'lines'>): Selection {
  return { ...origin, lines: Array.from(Uint32Array.from(new Set(lines)).sort()) };
}

/** 1 for each selected line and 0 for the others. Ids that the atlas does not have are left out. */
export function selectionMask(selection: Pick<Selection, 'lines'> | null, lineCount: number): Uint8Array {
  const mask = new Uint8Array(lineCount);
  for (const line of selection?.lines ?? []) if (line < lineCount) mask[line] = 1;
  return mask;
}
