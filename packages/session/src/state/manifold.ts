import * as is from '../checks.ts';
import { key } from './key.ts';

/** The keys of the embedding viewer. */
export const MANIFOLD_KEYS = {
  /** How many segments the lines are cut into; null for the number that the embedding opens with. */
  segmentCount: key(is.nullable(is.integer(1, 36)), null),
  /**
   * The segment of each line as one base-36 digit, while they are not among the atlas's own cuts.
   * It lets viewers that compute no embedding show the same segments.
   */
  segmentLabels: key(is.nullable(is.text(1_000_000)), null),
  /** The distance measure; null for the atlas's own. */
  manifoldMeasure: key(is.nullable(is.text()), null),
  /** The fall-off of similarity (ρ) in the field's length unit; null has it chosen. */
  manifoldRho: key(is.nullable(is.number(Number.MIN_VALUE)), null),
  /** The line ids of each re-embedded selection, outermost first. The last is shown. */
  manifoldSubsets: key(is.list(is.list(is.integer()), 32), []),
  /** How many segments the re-embedded lines are cut into on their own; null keeps the segments of the whole. */
  manifoldSubsetSegments: key(is.nullable(is.integer(1, 35)), null),
  /** Whether only the first two axes are shown; null does so for a 2D field. */
  manifoldFlat: key(is.nullable(is.boolean), null),
};

/** The cuts of an atlas's embedding layer. */
interface Cuts {
  cuts: Uint8Array;
  cutCosts: readonly number[];
  segmentCount: number;
}

/** The segment of each line and their number, as the session has them now. */
export function currentSegments(
  { cuts, cutCosts, segmentCount }: Cuts,
  state: { segmentCount: number | null; segmentLabels: string | null },
): { segments: Uint8Array; count: number } {
  const lineCount = cuts.length / cutCosts.length;
  if (state.segmentLabels?.length === lineCount) {
    const segments = Uint8Array.from(state.segmentLabels, (digit) => parseInt(digit, 36));
    return { segments, count: segments.reduce((most, segment) => Math.max(most, segment), 0) + 1 };
  }
  const count = Math.min(cutCosts.length, state.segmentCount ?? segmentCount);
  return { segments: cuts.subarray((count - 1) * lineCount, count * lineCount), count };
}
