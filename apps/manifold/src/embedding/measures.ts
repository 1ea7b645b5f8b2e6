import type { Measure } from '@flowatlas/compute';

/** Each distance measure in the user's words. */
export const MEASURE_NAMES: Record<Measure, { label: string; hint: string }> = {
  hausdorff: { label: 'Hausdorff', hint: 'The farthest that either line gets from the other' },
  mcp: { label: 'Mean', hint: 'The mean distance to the closest point of the other line' },
  thresholded: { label: 'Parted, average', hint: 'The mean over the stretches where the lines have parted' },
  'thresholded-shorter': {
    label: 'Parted, shorter',
    hint: 'Where the lines have parted, the smaller of the two one-way means',
  },
  'thresholded-longer': {
    label: 'Parted, longer',
    hint: 'Where the lines have parted, the larger of the two one-way means',
  },
  minimum: { label: 'Minimum', hint: 'The least distance between the lines' },
  endpoint: { label: 'End points', hint: 'Start against start, and end against end' },
  feature: { label: 'Centre, spread', hint: "Nine numbers from each line's mean and covariance" },
};

export function isMeasure(name: string | null): name is Measure {
  return name !== null && Object.hasOwn(MEASURE_NAMES, name);
}
