import { expect, test } from 'vitest';
import { countUnexplored } from './unexplored.ts';

// Lines 0 and 1 make node 4, lines 2 and 3 make node 5, and node 6 is the root.
const tree = {
  leafCount: 4,
  children: Int32Array.of(0, 1, 2, 3, 4, 5),
  sizes: Uint32Array.of(1, 1, 1, 1, 2, 2, 4),
  heights: new Float32Array(3),
};
const features = [{ lines: [0, 2] }, { lines: [1] }, { lines: [3] }, { lines: [] }];
const inClusters = (visited, refined) => [...countUnexplored(tree, features, visited, refined).subarray(4)];

test('a feature counts in every cluster that holds its best line', () => {
  expect(inClusters([], [])).toEqual([2, 1, 3]);
});

test('opening a feature, or refining until it is alone, explores it', () => {
  expect(inClusters([1], [])).toEqual([1, 1, 2]);
  expect(inClusters([], [6])).toEqual([2, 0, 2]);
  expect(inClusters([], [6, 4])).toEqual([0, 0, 0]);
});
