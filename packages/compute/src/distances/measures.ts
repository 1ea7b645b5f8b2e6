import { InputError, type TaskOptions } from '@flowatlas/core';

/** The ways to measure how far apart two lines are. The manual's page on distances defines each. */
export const MEASURES = [
  'mcp',
  'hausdorff',
  'thresholded',
  'thresholded-shorter',
  'thresholded-longer',
  'minimum',
  'endpoint',
  'feature',
] as const;
export type Measure = (typeof MEASURES)[number];

export interface DistanceOptions extends TaskOptions {
  /** Default `mcp`, the mean distance to the other line's closest point, averaged both ways. */
  measure?: Measure;
  /** Lets every distance be off by at most this share of its exact value, to save time. Default 0. */
  tolerance?: number;
  /**
   * The thresholded measures average only closest-point distances above this length (τ in Rössl and Theisel).
   * Default 5 % of the diagonal of the box round the lines.
   */
  threshold?: number;
}

export const DEFAULT_THRESHOLD_IN_DIAGONALS = 0.05;

/** Whether a measure averages over all points, and so needs the closest point to every one. */
export function isMean(measure: Measure): boolean {
  return measure === 'mcp' || measure.startsWith('thresholded');
}

export function checkDistanceOptions({ measure = 'mcp', tolerance = 0, threshold = 0 }: DistanceOptions): void {
  if (!MEASURES.includes(measure)) {
    throw new InputError(`there is no distance measure "${measure}". Choose one of ${MEASURES.join(', ')}.`);
  }
  if (!(tolerance >= 0 && tolerance < 1)) {
    throw new InputError(`the tolerance is ${tolerance}. Give a share from 0 to below 1, such as 0.01 for 1 %.`);
  }
  if (!(threshold >= 0)) throw new InputError(`the threshold is ${threshold}. Give a length of 0 or more.`);
}
