import { linesFromPoints } from '@flowatlas/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { graphOf, sampleGraph, scribbles } from '../graphs.fixture.ts';
import { builtHierarchy, plainHierarchy, plainLcs, plainMcr } from '../plain.fixture.ts';
import { levelSizes } from './hierarchy.ts';
import { largestDistance } from './largest-distance.ts';
import { SubsequenceMatcher } from './lcs.ts';
import { RegionDistances } from './region-distance.ts';
import { LENGTH_WEIGHT } from './representatives.ts';

describe('the bit-parallel LCS', () => {
  it('equals dynamic programming, across word ends and with a reused matcher', () => {
    const matcher = new SubsequenceMatcher(6);
    const sequence = fc.uint32Array({ max: 5, maxLength: 140, size: 'max' });
    fc.assert(
      fc.property(sequence, sequence, (a, b) => {
        matcher.setPattern(a);
        expect(matcher.lengthWith(b)).toBe(plainLcs(a, b));
      }),
    );
  });

  it.each([31, 32, 33, 64])('finds all of a sequence of %i in itself', (length) => {
    const sequence = Uint32Array.from({ length }, (_, i) => i);
    const matcher = new SubsequenceMatcher(length);
    matcher.setPattern(sequence);
    expect([matcher.lengthWith(sequence), matcher.lengthWith(sequence.toReversed())]).toEqual([length, 1]);
  });
});

describe('the mean of closest region distances', () => {
  const cases = {
    '3D': () => graphOf(scribbles(1, 20), { regionLevels: 3 }),
    'space and time': async () => (await sampleGraph('double-gyre', 20)).graph,
    'a map that wraps': () => graphOf({ ...scribbles(2, 20), period: 1 }, { regionLevels: 3 }),
  };

  it.each(Object.entries(cases))('equals brute force, and its bounds hold: %s', async (_, build) => {
    const graph = await build();
    const distances = new RegionDistances(graph.data);
    const plain = plainMcr(graph);
    const sets = Array.from({ length: 20 }, (_, line) => new Set(graph.signatureOf(graph.clusterOf(line))));
    let largest = 0;
    for (let a = 0; a < 20; a++) {
      for (let b = 0; b < 20; b++) {
        const exact = plain(a, b);
        const shared = [...sets[a]].filter((region) => sets[b].has(region)).length;
        expect(distances.between(a, b, exact)).toBeCloseTo(exact, 12);
        expect(Math.max(distances.atLeast(a, b), distances.atLeastSharing(a, b, shared))).toBeLessThanOrEqual(exact);
        largest = Math.max(largest, exact);
      }
    }
    expect(largestDistance(distances, Uint32Array.from(sets.keys()))).toBeCloseTo(largest, 12);
  });
});

describe('the line hierarchy', () => {
  it.each([
    ['tornado', LENGTH_WEIGHT],
    ['tornado', 1],
    ['two-swirls', LENGTH_WEIGHT],
    ['five-points', LENGTH_WEIGHT],
    ['moving-tornado', LENGTH_WEIGHT],
  ])('is the one that comparing every pair gives: %s, length weight %f', async (name, lengthWeight) => {
    const { graph } = await sampleGraph(name, 70, { lengthWeight });
    const sizes = levelSizes(70);
    expect(builtHierarchy(graph, sizes.length)).toEqual(plainHierarchy(graph, sizes, lengthWeight));
  });

  it('has three to five levels, each with fewer nodes than the one below', () => {
    fc.assert(
      fc.property(fc.integer({ min: 10, max: 1e6 }), (count) => {
        const sizes = [count, ...levelSizes(count)];
        expect([3, 4, 5]).toContain(sizes.length);
        sizes.slice(1).forEach((size, i) => expect(size).toBeLessThan(sizes[i]));
      }),
    );
  });

  it('tells apart bundles of ready-made lines', async () => {
    const arc = (bundle: number, shift: number): number[][] =>
      Array.from({ length: 30 }, (_, i) => {
        const point = [10 * i, 150 + 100 * Math.sin(i / 9) + shift, 150 + shift];
        return [0, 1, 2].map((axis) => point[(axis + bundle) % 3]);
      });
    const lines = linesFromPoints(Array.from({ length: 60 }, (_, line) => arc(line % 3, line / 6)));
    const graph = await graphOf(lines, { topClusters: 3 });
    const clusters = graph.nodesAt(0).filter((node) => graph.kindOf(node) === 'line');
    expect(clusters.map((node) => [...new Set(graph.linesOf(node).map((line) => line % 3))]).sort()).toEqual([
      [0],
      [1],
      [2],
    ]);
  });
});
