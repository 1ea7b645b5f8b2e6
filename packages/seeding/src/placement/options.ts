import { InputError } from '@flowatlas/core';

export const PLACEMENT_METRICS = ['similarity', 'euclidean', 'error'] as const;
export type PlacementMetric = (typeof PLACEMENT_METRICS)[number];

/** A factor above 0 on the separation at a point. */
export type Spacing = (x: number, y: number, z: number) => number;

export interface PlacementOptions {
  /** What decides where lines go. `error` starts from `euclidean` and lowers its error. Default `similarity`. */
  metric?: PlacementMetric;
  /** The gap between parallel lines (d_sep), as a share of the domain's shortest side. Give this or `count`. */
  separation?: number;
  /** How many lines to place; the separation is found. With neither, 100 lines are placed. */
  count?: number;
  /** How much nearer lines of different shape may come (α). Default 3; `euclidean` is 0. */
  shapeWeight?: number;
  /** The length over which shapes are compared (w), in separations. Default 2. */
  window?: number;
  /** How near a line may come to itself (d_selfsep), in separations. Default 0.1. */
  selfSeparation?: number;
  /** Shorter lines are dropped, unless they are closed loops. In separations; default 2. */
  minLength?: number;
  /** No line grows longer. In diagonals of the domain; default 4. */
  maxLength?: number;
  /** Varies the separation, and all that is measured in it, from place to place. */
  spacing?: Spacing;
  /** Passes of falling separation, each stored as a level. `separation` and `count` are the last one's. Default 1. */
  levels?: number;
  /** Each level's separation over the next one's. Default 1.5. */
  levelRatio?: number;
  /** For `error`: the most total length, as a multiple of that of the Euclidean lines. At least 1; default 1.08. */
  lengthBudget?: number;
  /** For `error`: rounds of improvement. Default 80 in 2D and 30 in 3D. */
  rounds?: number;
  /** Seeds the order of the seeds. Default 1. */
  seed?: number;
}

export type Settings = Required<Omit<PlacementOptions, 'separation' | 'count' | 'spacing'>>;

/** Fills in the defaults and checks the ranges. */
export function settingsOf(options: PlacementOptions, dimension: number): Settings {
  const { metric = 'similarity', window = 2, seed = 1 } = options;
  if (!PLACEMENT_METRICS.includes(metric)) {
    throw new InputError(`there is no metric "${metric}". Choose one of ${PLACEMENT_METRICS.join(', ')}.`);
  }
  if (options.count !== undefined && options.separation !== undefined) {
    throw new InputError('both a count and a separation are given, but each sets the other. Give one of them.');
  }
  const shapeWeight = within('shape weight', options.shapeWeight ?? 3, 0, 100);
  const settings: Settings = {
    metric,
    shapeWeight: metric === 'similarity' ? shapeWeight : 0,
    window: within('window', window, 0, 50),
    selfSeparation: within('self-separation', options.selfSeparation ?? 0.1, 0.01, 1),
    minLength: within('least length', options.minLength ?? 2, 0, 1000),
    maxLength: within('greatest length', options.maxLength ?? 4, 0.01, 1000),
    levels: within('number of levels', options.levels ?? 1, 1, 12, true),
    levelRatio: within('ratio between levels', options.levelRatio ?? 1.5, 1.01, 4),
    lengthBudget: within('length budget', options.lengthBudget ?? 1.08, 1, 10),
    rounds: within('number of rounds', options.rounds ?? (dimension === 2 ? 80 : 30), 0, 100_000, true),
    seed,
  };
  if (metric === 'error' && settings.levels > 1) {
    throw new InputError(
      'the error metric moves lines, so its levels would not nest. Use one level or another metric.',
    );
  }
  return settings;
}

export function within(name: string, value: number, least: number, most: number, isWhole = false): number {
  if (value >= least && value <= most && (!isWhole || Number.isInteger(value))) return value;
  throw new InputError(`the ${name} is ${value}. Give a ${isWhole ? 'whole ' : ''}number from ${least} to ${most}.`);
}
