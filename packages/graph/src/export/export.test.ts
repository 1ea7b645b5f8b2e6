import Graph from 'graphology';
import { parse } from 'graphology-gexf';
import { describe, expect, it } from 'vitest';
import { sampleGraph } from '../graphs.fixture.ts';
import { encodeGexf } from './gexf.ts';
import { encodeGraphJson, serializeLevel, toGraphology } from './level.ts';

const { graph } = await sampleGraph('double-gyre', 20, { regionLevels: 2 });

describe('a level', () => {
  it('as JSON is what Graphology exports, with only R-R edges directed', () => {
    const level = toGraphology(graph, 1);
    const read = Graph.from(JSON.parse([...encodeGraphJson(serializeLevel(graph, 1))].join('')));
    expect(read.export()).toEqual(level.export());
    expect(new Set(level.mapEdges((edge, { kind }) => `${kind} ${level.isDirected(edge)}`))).toEqual(
      new Set(['RR true', 'LL false', 'LR false']),
    );
  });

  it('as GEXF reads back in another parser', () => {
    const level = toGraphology(graph);
    const read = parse(Graph, [...encodeGexf(serializeLevel(graph))].join(''));
    const edgesOf = (one: Graph): unknown =>
      one.mapEdges((edge, { kind, weight, neighbours }, from, to) => [
        kind,
        weight,
        neighbours,
        from,
        to,
        one.isDirected(edge),
      ]);
    expect(edgesOf(read)).toEqual(edgesOf(level));
    expect(
      read.mapNodes((key, { kind, lines, bounds, timeSpan }) => [
        key,
        kind,
        ...[lines, bounds, timeSpan].map((text) => JSON.parse(text)),
      ]),
    ).toEqual(level.mapNodes((key, { kind, lines, bounds, timeSpan }) => [key, kind, lines, bounds, timeSpan]));
  });
});
