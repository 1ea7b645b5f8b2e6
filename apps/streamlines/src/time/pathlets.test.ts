import { linesFromPoints } from '@flowatlas/core';
import { expect, it } from 'vitest';
import { writePathlets } from './pathlets.ts';

/** One particle is released at time 10, and leaves at 16. */
const LINES = {
  ...linesFromPoints([
    [
      [0, 0],
      [1, 0],
      [2, 0],
    ],
  ]),
  values: { time: Float32Array.of(10, 12, 16) },
};

it.each([
  ['is whole with no time', null, [0, Infinity]],
  ['is absent before its release', 9, [0, 0]],
  ['has a stub at its release', 10, [0, 0.015]],
  ['trails its particle', 14, [0.5, 1.5]],
  ['runs out after the particle has left', 17, [1.5, 2]],
  ['is then gone', 20, [2, 2]],
])('a pathlet %s', (_name, time, span) => {
  const spans = new Float32Array(2);
  writePathlets(spans, LINES, time, 3);
  expect(spans).toEqual(Float32Array.from(span));
});
