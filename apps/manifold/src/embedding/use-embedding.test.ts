import { createCompute } from '@flowatlas/compute';
import { InputError, linesFromPoints } from '@flowatlas/core';
import { embedLines, embedSubset } from '@flowatlas/embedding';
import { createSession, currentSegments, selectionOf, type Session } from '@flowatlas/session';
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { effectScope, nextTick } from 'vue';
import { type Embedder, type LiveEmbedding, useEmbedding } from './use-embedding.ts';

const compute = await createCompute({ threads: 1 });
afterAll(() => compute.close());

/** Three groups of ten. Every other line runs backwards, which only the end-point measure sees. */
const lines = linesFromPoints(
  Array.from({ length: 30 }, (_, i) =>
    (i % 2 ? [0, 90] : [90, 0]).map((z) => [9 * Math.floor(i / 10) + Math.sin(i), Math.cos(i), z]),
  ),
);
const stored = await embedLines(lines, compute);
const embedder: Embedder = (ids, options, task) => embedSubset(lines, ids, compute, { ...options, ...task });

function start(embed = embedder): { session: Session; live: LiveEmbedding; settled(): Promise<void> } {
  const session = createSession('test');
  const scope = effectScope();
  const live = scope.run(() => useEmbedding(stored, session, embed))!;
  onTestFinished(() => {
    scope.stop();
    session.close();
  });
  const settled = async (): Promise<void> => {
    await new Promise((resolve) => setTimeout(resolve));
    await vi.waitUntil(() => live.progress.value === undefined, 60_000);
    await nextTick();
  };
  return { session, live, settled };
}

const range = (count: number): number[] => [...Array(count).keys()];

describe('useEmbedding', () => {
  it('re-embeds nested selections, and goes back without computing again', async () => {
    const embed = vi.fn(embedder);
    const { session, live, settled } = start(embed);
    for (const count of [20, 5]) {
      session.update({ selection: selectionOf(range(count), { source: 'test' }) });
      live.reembed();
      await settled();
      expect([...live.shown.value.ids]).toEqual(range(count));
    }
    for (const count of [20, 30]) {
      live.goBack();
      await settled();
      expect(live.shown.value.embedding.segments).toHaveLength(count);
    }
    expect(embed).toHaveBeenCalledTimes(2);
    expect(live.shown.value.embedding).toBe(stored);
  });

  it('tells other viewers the segments of another measure, and of a part cut on its own', async () => {
    const { session, live, settled } = start();
    const shared = (): number[] => [...currentSegments(stored, session.state).segments];
    session.update({ manifoldMeasure: 'endpoint', segmentCount: 2 });
    await settled();
    expect(shared()).toEqual(range(30).map((line) => (line + shared()[0]) % 2));
    session.update({ manifoldMeasure: null, manifoldSubsets: [range(20)], manifoldSubsetSegments: 2 });
    await settled();
    expect([0, 10, 20].map((first) => new Set(shared().slice(first, first + 10)).size)).toEqual([1, 1, 1]);
    expect([shared()[0] + shared()[10], shared()[20]]).toEqual([1, 2]);
    live.goBack();
    await settled();
    expect(session.state.segmentLabels).toBeNull();
  });

  it('explains a selection that is too small, and keeps its picture when the work fails', async () => {
    const { session, live, settled } = start(() => Promise.reject(new InputError('it broke.')));
    session.update({ selection: selectionOf([1, 2, 999], { source: 'test' }) });
    await settled();
    live.reembed();
    expect(live.fault.value).toMatch(/at least 3 lines/);
    session.update({ manifoldMeasure: 'mcp' });
    await settled();
    expect([live.fault.value, live.shown.value.embedding]).toEqual(['it broke.', stored]);
  });

  it('drops a job that is overtaken, and passes over a measure or ids that it does not know', async () => {
    const signals: AbortSignal[] = [];
    const { session, live, settled } = start((_ids, _options, { signal }) => new Promise(() => signals.push(signal!)));
    session.update({ manifoldMeasure: 'mcp' });
    await vi.waitUntil(() => signals.length > 0, 60_000);
    session.update({ manifoldMeasure: 'constructor', manifoldSubsets: [[1, 1, 1, 500, 600]] });
    await settled();
    expect(signals.map((signal) => signal.aborted)).toEqual([true]);
    expect(live.shown.value.embedding).toBe(stored);
  });
});
