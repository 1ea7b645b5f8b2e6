import { expect, it } from 'vitest';
import { LOG_POSITIONS, nudge, positionOf, valueAt } from './slider-scale.ts';

const range = { min: 1, max: 100, step: 1, log: true };

it('puts the geometric mean in the middle, and every value where it can be read back', () => {
  expect(valueAt(LOG_POSITIONS / 2, range)).toBe(10);
  for (let value = 1; value <= 100; value++) expect(valueAt(positionOf(value, range), range)).toBe(value);
});

it('moves at least one step for a key, and stops at the ends', () => {
  for (let value = 1; value < 100; value++) expect(nudge(value, 1, range)).toBeGreaterThan(value);
  expect([nudge(1, -1, range), nudge(100, 1, range)]).toEqual([1, 100]);
});
