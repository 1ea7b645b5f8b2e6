export interface SliderRange {
  min: number;
  max: number;
  step: number;
  /** Equal distances are equal ratios. Needs `min` above zero. */
  log: boolean;
}

/** Positions along a logarithmic track. */
export const LOG_POSITIONS = 1000;

export function positionOf(value: number, { min, max, log }: SliderRange): number {
  if (!log) return value;
  return max > min ? (LOG_POSITIONS * Math.log(Math.max(value, min) / min)) / Math.log(max / min) : 0;
}

export function valueAt(position: number, range: SliderRange): number {
  const { min, max, log } = range;
  return log ? snap(min * (max / min) ** (position / LOG_POSITIONS), range) : position;
}

/** One arrow key on a logarithmic track: a hundredth of it, and never less than a step. */
export function nudge(value: number, direction: number, range: SliderRange): number {
  const moved = valueAt(positionOf(value, range) + (direction * LOG_POSITIONS) / 100, range);
  return moved === value ? snap(value + direction * range.step, range) : moved;
}

function snap(value: number, { min, max, step }: SliderRange): number {
  if (value >= max) return max;
  return Math.min(max, Math.max(min, Number((Math.round(value / step) * step).toPrecision(12))));
}
