import fc from 'fast-check';
import { expect, it } from 'vitest';
import { defaultCuts, LEAST_SHARE, moveCut, paneBoxes } from './arrangement.ts';

it('gives the first pane the most room', () => {
  const [first, ...rest] = paneBoxes(defaultCuts(3)).map(({ width, height }) => width * height);
  expect(first).toBeGreaterThan(rest[0] + rest[1]);
});

it('fills the area with panes of a usable size, however the cuts are dragged', () => {
  const drags = fc.array(fc.tuple(fc.nat(), fc.double({ min: -1, max: 2, noNaN: true })));
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 6 }), drags, (count, moves) => {
      const cuts = moves.reduce((now, [index, share]) => moveCut(now, index % now.length, share), defaultCuts(count));
      const boxes = paneBoxes(cuts);
      expect(boxes).toHaveLength(count);
      expect(boxes.reduce((sum, { width, height }) => sum + width * height, 0)).toBeCloseTo(1, 12);
      expect(Math.min(...boxes.flatMap(({ width, height }) => [width, height]))).toBeGreaterThan(LEAST_SHARE - 1e-9);
    }),
  );
});
