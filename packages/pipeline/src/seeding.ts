import type { SaliencyMap } from '@flowatlas/atlas';
import { type LineSet, selectLines, subtask, tracePathlines, traceStreamlines } from '@flowatlas/core';
import { seedByScore, seedUntilCovered } from '@flowatlas/seeding';
import { instantsOf } from './instants.ts';
import { defaultLengthOf, METHODS } from './seeding-methods.ts';
import type { StageContext } from './stage.ts';

/** The count where none is given and the seeding cannot stop by itself. */
const DEFAULT_COUNT = { flat: 400, solid: 1000, unsteady: 1200 };

/** An atlas's lines: streamlines, or pathlines through the seeds of several instants. */
export async function traceSeeded(context: StageContext, saliency: SaliencyMap): Promise<LineSet> {
  const { input, noiseFloor } = context;
  const { seeding = 'saliency', seed, maxLength, lines: asked } = context.options;
  const { unsteady } = input;
  const field = input.field!;
  const length = maxLength ?? defaultLengthOf(field, context.voxels());
  const steady = { maxLength: length, minSpeed: noiseFloor || undefined, seed, ...subtask(context, 0, 1) };
  if (typeof seeding !== 'string') {
    const lines = unsteady ? await tracePathlines(unsteady, seeding, steady) : traceStreamlines(field, seeding, steady);
    return withoutPoints(lines);
  }
  if (!unsteady && seeding === 'saliency') {
    if (asked) return seedByScore(field, saliency, asked, steady).lines;
    const { lines, seeds, coverage } = seedUntilCovered(field, saliency, steady);
    context.note(
      `Seeding stopped at ${seeds.length / 3} lines, with ${Math.floor(100 * coverage)} % of the salient regions covered.`,
    );
    return lines;
  }
  const total = asked ?? DEFAULT_COUNT[unsteady ? 'unsteady' : field.flatAxis === null ? 'solid' : 'flat'];
  const seeds: number[] = [];
  const startTimes: number[] = [];
  for await (const instant of instantsOf(context)) {
    if (!unsteady) return (await METHODS[seeding](instant, total, steady, context)).lines;
    const { index, count, time } = instant;
    const share = Math.round((total - startTimes.length) / (count - index));
    if (share < 1 || instant.field.topSpeed === 0) continue;
    const options = { ...steady, seed: seed + index, ...subtask(context, index / count / 2, (index + 1) / count / 2) };
    for (const value of (await METHODS[seeding](instant, share, options, context)).seeds) seeds.push(value);
    while (3 * startTimes.length < seeds.length) startTimes.push(time);
  }
  return withoutPoints(
    await tracePathlines(unsteady!, seeds, { startTimes, maxLength: length, ...subtask(context, 0.5, 1) }),
  );
}

/** Drops the lines that never left their seed. */
function withoutPoints(lines: LineSet): LineSet {
  const ids = [...lines.offsets.keys()].filter((line) => lines.offsets[line + 1] - lines.offsets[line] > 1);
  return selectLines(lines, ids);
}
