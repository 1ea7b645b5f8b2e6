import { fieldFromFormula, type Formula } from '@flowatlas/core';
import { expect, test } from 'vitest';
import { sliceThrough } from '../figure/slice.ts';
import { spotNoise } from './spot-noise.ts';

const bounds = { min: [0, 0, 0], max: [1, 1, 1] } satisfies Parameters<typeof sliceThrough>[0];
const slice = sliceThrough(bounds, 1, 0.5, 100 ** 2);
const noiseOf = (formula: Formula) => spotNoise(fieldFromFormula(formula, bounds, [11, 3, 11]), slice);
const correlation = (noise: Float32Array, shift: number) =>
  noise.reduce((sum, value, i) => sum + value * (noise[i + shift] ?? 0), 0) / noise.length;

test('spots are drawn out along the flow in the plane of the slice', () => {
  const alongX = noiseOf(() => [1, 5, 0]);
  const alongZ = noiseOf(() => [0, 5, 1]);
  expect(correlation(alongX, 5)).toBeGreaterThan(0.7);
  expect(Math.abs(correlation(alongX, 5 * slice.width))).toBeLessThan(0.2);
  expect(correlation(alongZ, 5 * slice.width)).toBeGreaterThan(0.7);
  expect(Math.abs(correlation(alongZ, 5))).toBeLessThan(0.2);
});

test('masked fluid has no texture', () => {
  const noise = noiseOf((x) => [x < 0.45 ? NaN : 1, 0, 0]);
  expect(noise.filter((_, i) => i % slice.width < 45).every((value) => value === 0)).toBe(true);
  expect(noise.filter((_, i) => i % slice.width > 55).every((value) => Math.abs(value) > 0)).toBe(true);
});
