import type { Bounds, Vec3 } from '../bounds.ts';
import { InputError } from '../errors.ts';
import type { UnsteadyField } from '../field/unsteady-field.ts';
import type { VectorField } from '../field/vector-field.ts';
import * as flows from './flows.ts';
import { fieldFromFormula, type Formula, unsteadyFromFormula } from './formula.ts';

/** A built-in field. */
export interface Sample {
  name: string;
  description: string;
  formula: Formula;
  bounds: Bounds;
  dims: Vec3;
  /** Present if the sample changes in time. */
  times?: number[];
}

export const DEFAULT_SAMPLE = 'tornado';

const box = (...max: Vec3): Bounds => ({ min: [0, 0, 0], max });
const timesUpTo = (end: number, steps: number): number[] =>
  Array.from({ length: steps + 1 }, (_, i) => (end * i) / steps);
const TURN = 2 * Math.PI;

// prettier-ignore
export const SAMPLES: readonly Sample[] = [
  { name: 'tornado', description: 'A funnel round a bent core', formula: flows.tornado, bounds: box(1, 1, 1), dims: [64, 64, 64] },
  { name: 'five-points', description: 'Two spirals, two saddles and a source', formula: flows.fivePoints, bounds: box(1, 1, 1), dims: [51, 51, 51] },
  { name: 'two-swirls', description: 'Two swirls that never mix', formula: flows.twoSwirls, bounds: box(2, 1, 1), dims: [95, 48, 48] },
  { name: 'abc', description: 'The chaotic Arnold–Beltrami–Childress flow', formula: flows.abc, bounds: box(TURN, TURN, TURN), dims: [64, 64, 64] },
  { name: 'sheet', description: 'From one corner of a cube to the other', formula: flows.sheet, bounds: box(1, 1, 1), dims: [49, 49, 49] },
  { name: 'octants', description: 'Eight sources that feed one sink', formula: flows.octants, bounds: { min: [-1, -1, -1], max: [1, 1, 1] }, dims: [65, 65, 65] },
  { name: 'plane', description: 'Spirals and saddles in 2D', formula: flows.planePoints, bounds: box(1.5, 1, 0), dims: [181, 121, 1] },
  { name: 'double-gyre', description: 'Two swaying gyres in 2D, over time', formula: flows.doubleGyre, bounds: box(2, 1, 0), dims: [129, 65, 1], times: timesUpTo(10, 40) },
  { name: 'moving-tornado', description: 'The tornado as its core wanders', formula: flows.tornado, bounds: box(1, 1, 1), dims: [48, 48, 48], times: timesUpTo(6, 24) },
];

/** A sample by name. For one that changes in time, `field` is its first step. */
export function createSample(name: string): { field: VectorField; unsteady?: UnsteadyField } {
  const sample = SAMPLES.find((candidate) => candidate.name === name);
  if (!sample) {
    throw new InputError(`there is no sample "${name}". Choose one of ${SAMPLES.map((one) => one.name).join(', ')}.`);
  }
  const { formula, bounds, dims, times } = sample;
  if (!times) return { field: fieldFromFormula(formula, bounds, dims) };
  const unsteady = unsteadyFromFormula(formula, bounds, dims, times);
  return { field: unsteady.first, unsteady };
}
