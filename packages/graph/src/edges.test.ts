import { isJump, type LineSet } from '@flowatlas/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type Edge, edgesAmong, undirected } from './edges.ts';
import type { FlowGraph } from './flow-graph.ts';
import { graphOf, sampleGraph, scribbles } from './graphs.fixture.ts';
import { pathOf, skeletonOf } from './paths.ts';
import { plainLcs } from './plain.fixture.ts';

/** The regions that a line passes, in order, from clipping every segment against every region's box. */
function clippedSequences(graph: FlowGraph, lines: LineSet, regions: readonly number[]): number[][] {
  const boxes = regions.map((region) => {
    const { min, max } = graph.boundsOf(region);
    const [start, end] = graph.timeSpanOf(region) ?? [0, 0];
    return { region, low: [...min, start], high: [...max, end] };
  });
  const pointAt = (point: number): number[] => [
    ...lines.positions.subarray(3 * point, 3 * point + 3),
    graph.data.domain.timeRange ? lines.values.time[point] : 0,
  ];
  return Array.from({ length: graph.lineCount }, (_, line) => {
    const sequence: number[] = [];
    const add = (from: number[], to: number[]): void => {
      const hits = boxes.flatMap(({ region, low, high }) => {
        let [enter, leave] = [0, 1];
        for (let axis = 0; axis < 4 && enter < leave; axis++) {
          const run = to[axis] - from[axis];
          if (run === 0 && (from[axis] < low[axis] - 1e-12 || from[axis] > high[axis] + 1e-12)) return [];
          if (run === 0) continue;
          const [a, b] = [(low[axis] - from[axis]) / run, (high[axis] - from[axis]) / run];
          [enter, leave] = [Math.max(enter, Math.min(a, b)), Math.min(leave, Math.max(a, b))];
        }
        return enter < leave ? [{ region, enter }] : [];
      });
      for (const { region } of hits.sort((a, b) => a.enter - b.enter))
        if (region !== sequence.at(-1)) sequence.push(region);
    };
    const [first, last] = [lines.offsets[line], lines.offsets[line + 1] - 1];
    add(pointAt(first), pointAt(first));
    for (let point = first; point < last; point++)
      add(pointAt(isJump(lines, point) ? point + 1 : point), pointAt(point + 1));
    return sequence;
  });
}

const regionsOf = (graph: FlowGraph, nodes: readonly number[]): number[] =>
  nodes.filter((node) => node < graph.regionCount);
const listed = (edges: readonly Edge[]): string[] => edges.map((edge) => Object.values(edge).join(' ')).sort();

/** Checks the nodes' lines and every edge among them against the geometry. */
function recount(graph: FlowGraph, lines: LineSet, nodes: readonly number[], signatures: number[][]): void {
  const regions = regionsOf(graph, nodes);
  const clusters = nodes.filter((node) => !regions.includes(node));
  const ways = clippedSequences(graph, lines, regions);
  const expected = new Map<string, number>();
  const count = (name: string, by = 1): unknown => by > 0 && expected.set(name, (expected.get(name) ?? 0) + by);
  ways.forEach((way, line) => {
    const firstVisits = [...new Set(way)];
    firstVisits.forEach((a, i) => firstVisits.slice(i + 1).forEach((b) => count(`RR ${a} ${b}`)));
    const holders = clusters.filter((cluster) => graph.linesOf(cluster).includes(line));
    expect(holders).toHaveLength(1);
    for (const region of firstVisits) count(`LR ${holders[0]} ${region}`);
  });
  const own = clusters.map((cluster) => Array.from(graph.linesOf(cluster), (line) => signatures[line]));
  own.forEach((a, i) =>
    own.slice(0, i).forEach((b, j) => {
      const shared = [...new Set(a.flat())].filter((leaf) => b.some((signature) => signature.includes(leaf))).length;
      count(`LL ${clusters[j]} ${clusters[i]}`, a.length + b.length === 2 ? plainLcs(a[0], b[0]) : shared);
    }),
  );
  expect(listed(edgesAmong(graph, nodes).edges)).toEqual([...expected].map((entry) => entry.join(' ')).sort());

  const lists = (region: number): unknown => {
    const where = (test: (way: number[]) => boolean): Uint32Array =>
      Uint32Array.from(ways.keys()).filter((line) => test(ways[line]));
    return {
      lines: where((way) => way.includes(region)).join(),
      entering: where((way) => way.includes(region, 1)).join(),
      staying: where((way) => way.length === 1 && way[0] === region).join(),
      leaving: where((way) => way.slice(0, -1).includes(region)).join(),
    };
  };
  const found = regions.map((region) =>
    Object.fromEntries(
      Object.entries({ lines: graph.linesOf(region), ...graph.trafficOf(region) }).map(([name, ids]) => [
        name,
        ids.join(),
      ]),
    ),
  );
  expect(found).toEqual(regions.map(lists));
}

function recountAll(graph: FlowGraph, lines: LineSet): void {
  const signatures = clippedSequences(graph, lines, regionsOf(graph, graph.nodesAt(graph.levelCount - 1)));
  expect(signatures.map((_, line) => [...graph.signatureOf(graph.clusterOf(line))])).toEqual(signatures);
  for (let level = 0; level < graph.levelCount; level++) recount(graph, lines, graph.nodesAt(level), signatures);
  const isOpen = (node: number): boolean => node % 3 === 0 && graph.childrenOf(node).length > 0;
  const mixed = graph.nodesAt(0).flatMap((node) => (isOpen(node) ? [...graph.childrenOf(node)] : [node]));
  recount(graph, lines, mixed, signatures);
}

describe('signatures, lists and weights at every level', () => {
  it('equal a recount for random polylines with long segments', async () => {
    await fc.assert(
      fc.asyncProperty(fc.nat(), fc.integer({ min: 2, max: 14 }), fc.boolean(), async (seed, count, wraps) => {
        const lines = { ...scribbles(seed, count), period: wraps ? 1 : undefined };
        recountAll(await graphOf(lines, { regionLevels: 2 }), lines);
      }),
      { numRuns: 12 },
    );
  });

  it.each(['five-points', 'plane', 'double-gyre', 'moving-tornado'])('equal a recount in %s', async (name) => {
    const { graph, lines } = await sampleGraph(name, 14, { regionLevels: name === 'moving-tornado' ? 3 : 2 });
    recountAll(graph, lines);
  });
});

describe('edges', async () => {
  const { graph } = await sampleGraph('tornado', 60);
  const nodes = graph.nodesAt(1);
  const all = edgesAmong(graph, nodes);

  it('between two regions add up to the lines that they share', () => {
    const merged = undirected(edgesAmong(graph, graph.nodesAt(0)).edges).filter(({ kind }) => kind === 'RR');
    const shared = ({ source, target }: Edge): number =>
      graph.linesOf(source).filter((line) => graph.linesOf(target).includes(line)).length;
    expect(merged.length).toBeGreaterThan(100);
    expect(merged.map(({ weight }) => weight)).toEqual(merged.map(shared));
  });

  it('past the limit keep their weights and each node’s heaviest, and say so', () => {
    const few = edgesAmong(graph, nodes, { maxEdges: 50 });
    const name = ({ kind, source, target, weight }: Edge): string =>
      `${kind} ${kind === 'LL' ? [source, target].sort() : [source, target]} ${weight}`;
    const known = new Set(all.edges.map(name));
    const heaviest = (edges: Edge[], node: number): number =>
      Math.max(0, ...edges.filter((edge) => edge.kind !== 'LL' && edge.source === node).map(({ weight }) => weight));
    expect([all.thinned, few.thinned]).toEqual([[], ['RR', 'LL', 'LR']]);
    expect(few.edges.length).toBeLessThan(all.edges.length / 5);
    expect(few.edges.filter((edge) => !known.has(name(edge)))).toEqual([]);
    expect(new Set(few.edges.map(name)).size).toBe(few.edges.length);
    expect(nodes.map((node) => heaviest(few.edges, node))).toEqual(nodes.map((node) => heaviest(all.edges, node)));
  });
});

describe('a path', () => {
  it('counts the lines that step from region to region, which are neighbours', async () => {
    const lines = scribbles(5, 12);
    const graph = await graphOf(lines, { regionLevels: 2 });
    const regions = regionsOf(graph, graph.nodesAt(0));
    const ways = clippedSequences(graph, lines, regions);
    const pairs = ways.flatMap((way) => [...new Set(way.slice(1).map((region, i) => `${way[i]} ${region}`))]);
    const { steps } = pathOf(graph, ways.keys(), regions);
    expect(steps.flatMap(({ source, target, weight }) => Array(weight).fill(`${source} ${target}`)).sort()).toEqual(
      pairs.sort(),
    );
    expect(steps.every(({ source, target }) => graph.areNeighbours(source, target))).toBe(true);
  });

  it('has as its skeleton the heaviest links that make no loop', () => {
    const link = (source: number, target: number, weight: number) => ({ source, target, weight });
    const links = [link(0, 1, 5), link(1, 2, 2), link(2, 0, 4), link(2, 3, 1), link(7, 8, 1)];
    expect(skeletonOf(links)).toEqual([links[0], links[2], links[3], links[4]]);
  });
});
