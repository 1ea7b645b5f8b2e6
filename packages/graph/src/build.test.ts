import {
  fieldFromFormula,
  type Formula,
  InputError,
  joinLines,
  linesFromPoints,
  SAMPLES,
  tracePathlines,
  traceStreamlines,
  unsteadyFromFormula,
  type Vec3,
} from '@flowatlas/core';
import { describe, expect, it } from 'vitest';
import { buildFlowGraph } from './build.ts';
import { edgesAmong } from './edges.ts';
import { toGraphology } from './export/level.ts';
import type { FlowGraph } from './flow-graph.ts';
import { componentsOf, compute, graphOf, sampleGraph, scribbles, seedsIn, UNIT_CUBE } from './graphs.fixture.ts';
import { GraphLayout } from './layout/graph-layout.ts';
import { cellsOf } from './regions/cells.ts';
import { binVectors, cellEntropy } from './regions/entropy.ts';

const DIMS: Vec3 = [21, 21, 21];
/** Uniform, but for a twisting flow where x < 0.3. */
const stirred: Formula = (x, y, z) => (x < 0.3 ? [1, Math.sin(20 * z), Math.cos(20 * y)] : [1, 0, 0]);
const regionsAt = (graph: FlowGraph, level: number): number[] =>
  graph.nodesAt(level).filter((node) => node < graph.regionCount);
const widthOf = (graph: FlowGraph, region: number): number =>
  graph.boundsOf(region).max[0] - graph.boundsOf(region).min[0];

async function graphOfFormula(formula: Formula, count: number): Promise<FlowGraph> {
  const field = fieldFromFormula(formula, UNIT_CUBE, DIMS);
  return graphOf(traceStreamlines(field, seedsIn(UNIT_CUBE, count)), { field, regionLevels: 3 });
}

describe('entropy', () => {
  it('tells vectors apart by direction and by magnitude', () => {
    const bins = binVectors(
      Float32Array.of(1, 0, 0, 0.99, 0.01, 0, 0.3, 0, 0, -1, 0, 0, 0, 1, 0, 0, 0, 0, NaN, 0, 0),
      1,
    );
    expect(bins[0]).toBe(bins[1]);
    expect(new Set(bins).size).toBe(6);
  });

  it('is that of a 2:3 mix where two directions take turns, and unknown where all is masked', async () => {
    const cells = cellsOf({ bounds: { min: [0, 0, 0], max: [1, 1, 0] }, wraps: false, depth: 3 });
    const vectors = Array.from({ length: 256 }, (_, i) => (i < 32 ? [NaN, 0, 0] : i % 2 ? [1, 0, 0] : [0, 1, 0]));
    const entropy = await cellEntropy([Float32Array.from(vectors.flat())], cells, compute);
    expect(entropy[4 * 8 + 4]).toBeCloseTo(-0.4 * Math.log2(0.4) - 0.6 * Math.log2(0.6), 3);
    expect(entropy[3]).toBeNaN();
  });
});

describe('regions', () => {
  it('are small where the flow varies, and large where it does not', async () => {
    const graph = await graphOfFormula(stirred, 150);
    const leaves = regionsAt(graph, graph.levelCount - 1);
    const widths = (test: (x: number) => boolean): number[] => [
      ...new Set(
        leaves.filter((region) => test(graph.boundsOf(region).min[0])).map((region) => widthOf(graph, region)),
      ),
    ];
    expect([widths((x) => x < 0.25), widths((x) => x >= 0.5)]).toEqual([[1 / 16], [1 / 2]]);
  });

  it.each([
    ['plane', 4],
    ['tornado', 8],
    ['double-gyre', 8],
    ['moving-tornado', 16],
  ])('in %s have up to %i children, and are found by a point and a time', async (name, most) => {
    const { graph } = await sampleGraph(name, 150);
    const regions = Array.from({ length: graph.regionCount }, (_, region) => region);
    expect(Math.max(...regions.map((region) => graph.childrenOf(region).length))).toBe(most);
    const found = regions.map((region) => {
      const { min, max } = graph.boundsOf(region);
      const [start, end] = graph.timeSpanOf(region) ?? [0, 0];
      return graph.regionAt(
        min.map((low, axis) => (low + max[axis]) / 2) as Vec3,
        graph.levelOf(region),
        (start + end) / 2,
      );
    });
    expect(found).toEqual(regions);
  });

  it('are split only in the time spans in which the flow varies, reading each step once', async () => {
    const times = [0, 0.1, 0.5, 0.55, 1];
    const source = unsteadyFromFormula(
      (x, y, z, t) => (t > 0.52 ? stirred(x, y, z, t) : [1, 0, 0]),
      UNIT_CUBE,
      DIMS,
      times,
    );
    const lines = await tracePathlines(source, seedsIn(UNIT_CUBE, 80), { startTimes: Array(80).fill(0.6) });
    const loaded: number[] = [];
    const graph = await graphOf(lines, {
      field: { ...source, loadStep: (step) => (loaded.push(step), source.loadStep(step)) },
    });
    const split = regionsAt(graph, 0).filter((region) => graph.childrenOf(region).length > 0);
    expect(new Set(split.map((region) => graph.timeSpanOf(region)!.join()))).toEqual(new Set(['0.5,1']));
    expect(loaded).toEqual([1, 2, 3, 4]);
  });

  it('leave out what is masked', async () => {
    const graph = await graphOfFormula((x, y, z, t) => (y > 0.49 ? [NaN, NaN, NaN] : stirred(x, y, z, t)), 0);
    expect(graph.nodeCount).toBe(0);
    const field = fieldFromFormula((x, y, z, t) => (y > 0.49 ? [NaN, NaN, NaN] : stirred(x, y, z, t)), UNIT_CUBE, DIMS);
    const masked = await graphOf(traceStreamlines(field, seedsIn({ min: [0, 0, 0], max: [1, 0.44, 1] }, 40)), {
      field,
    });
    expect(Math.max(...regionsAt(masked, 0).map((region) => masked.boundsOf(region).max[1]))).toBe(0.5);
    expect(masked.data.regions.entropy.every(Number.isFinite)).toBe(true);
    expect(masked.regionAt([0.5, 0.9, 0.5])).toBe(-1);
  });

  it('touch across the seam of a map that wraps, and a jump crosses none between', async () => {
    const lines = {
      ...linesFromPoints([
        [
          [300, 5],
          [360, 10],
          [0, 10],
          [50, 12],
        ],
        [
          [180, 0],
          [181, 80],
        ],
      ]),
      period: 360,
    };
    const graph = await graphOf(lines, { entropyThreshold: -1 });
    const signature = [...graph.signatureOf(graph.clusterOf(0))];
    expect(
      signature.filter((region) => graph.boundsOf(region).min[0] > 60 && graph.boundsOf(region).max[0] < 290),
    ).toEqual([]);
    expect(signature.slice(1).every((region, i) => graph.areNeighbours(signature[i], region))).toBe(true);
  });
});

describe('the two swirls', () => {
  it('form two separate groups at every level, also with lines that touch the plane between them', async () => {
    const { formula, bounds } = SAMPLES.find(({ name }) => name === 'two-swirls')!;
    const field = fieldFromFormula(formula, bounds, [41, 21, 21]);
    const touching = linesFromPoints([
      [
        [0.9, 0.2, 0.5],
        [1, 0.6, 0.5],
      ],
      [
        [1, 0.6, 0.2],
        [1, 0.7, 0.2],
        [0.9, 0.9, 0.2],
      ],
    ]);
    const graph = await graphOf(
      joinLines([traceStreamlines(field, seedsIn(bounds, 100), { maxLength: 4 }), touching]),
      { field, regionLevels: 2 },
    );
    for (let level = 0; level < graph.levelCount; level++) {
      const nodes = graph.nodesAt(level);
      const sides = (node: number): boolean[] => [graph.boundsOf(node).min[0] < 1, graph.boundsOf(node).max[0] > 1];
      const { edges } = edgesAmong(graph, nodes);
      expect(edges.filter(({ source, target }) => `${sides(source)}` !== `${sides(target)}`)).toEqual([]);
      if (level === 0) expect(componentsOf(nodes, edges)).toHaveLength(2);
    }
    const placed = [...new GraphLayout(graph).place()];
    const xs = (isLeft: boolean): number[] =>
      placed.filter(([node]) => graph.boundsOf(node).min[0] < 1 === isLeft).map(([, { x }]) => x);
    expect(Math.max(...xs(true))).toBeLessThan(Math.min(...xs(false)));
  });
});

describe('odd input', () => {
  it('a uniform field gives a small valid graph', async () => {
    const graph = await graphOfFormula(() => [2, 0, 0], 200);
    const level = toGraphology(graph);
    expect(graph.regionCount).toBe(8);
    expect(level.order).toBeLessThanOrEqual(22);
    expect(
      level.filterNodes((_, { kind }) => kind === 'line').flatMap((key) => level.getNodeAttribute(key, 'lines')),
    ).toHaveLength(200);
  });

  it.each([
    [
      'one line',
      [
        [
          [0, 0, 0],
          [1, 2, 3],
        ],
      ],
    ],
    ['one point', [[[4, 4, 4]]]],
    [
      'a straight line twice',
      [
        [
          [0, 0],
          [1, 0],
        ],
        [
          [0, 0],
          [1, 0],
        ],
      ],
    ],
    [
      'an empty line',
      [
        [],
        [
          [0, 0],
          [1, 1],
        ],
      ],
    ],
  ])('%s gives a graph that can be laid out', async (_, points) => {
    const graph = await graphOf(linesFromPoints(points));
    const placed = new GraphLayout(graph).place(new Set(Array(graph.nodeCount).keys()));
    expect(placed.size).toBe(graph.nodeCount);
    expect([...placed.values()].every(({ x, y, size }) => Number.isFinite(x + y) && size > 0)).toBe(true);
    expect(points.map((_, line) => [...graph.linesOf(graph.clusterOf(line))])).toEqual(points.map((_, line) => [line]));
  });

  it('a millimetre far from the origin gives the same graph', async () => {
    const lines = scribbles(3, 30);
    const near = await graphOf(lines, { regionLevels: 3 });
    const far = await graphOf(
      { ...lines, positions: lines.positions.map((value) => 5000 + value / 1024) },
      { regionLevels: 3 },
    );
    expect([far.data.signatures, far.data.clusters]).toEqual([near.data.signatures, near.data.clusters]);
  });

  it('is refused with the cause and the mend', async () => {
    const lines = scribbles(1, 20);
    const graph = await graphOf(lines);
    expect(() => graph.nodesAt(9)).toThrow('the graph has no level 9. Choose one from 0 (coarsest) to 3 (finest).');
    expect(['R-1', 'L01', 'X1', '', `R${graph.regionCount}`, 'L999999'].map((key) => graph.nodeOf(key))).toEqual(
      Array(6).fill(-1),
    );
    const field = unsteadyFromFormula(stirred, UNIT_CUBE, [2, 2, 2], [0, 1]);
    for (const options of [
      { regionLevels: 6 },
      { topClusters: 0 },
      { entropyThreshold: NaN },
      { lengthWeight: -1 },
      { field },
    ]) {
      await expect(buildFlowGraph(lines, compute, options)).rejects.toThrow(InputError);
    }
    await expect(buildFlowGraph(lines, compute, { signal: AbortSignal.abort(new Error('stopped')) })).rejects.toThrow(
      'stopped',
    );
  });
});
