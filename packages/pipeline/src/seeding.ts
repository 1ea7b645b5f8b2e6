import type { SaliencyMap } from '@flowatlas/atlas';
import {
  diagonalOf,
  type LineSet,
  perAxis,
  selectLines,
  subtask,
  tracePathlines,
  traceStreamlines,
} from '@flowatlas/core';
import {
  curvatureMap,
  flowSaliency,
  type GuidedOptions,
  placeStreamlines,
  sampleHausdorff,
  seedByScore,
  type SeededLines,
  seedOnGrid,
  seedRandomly,
  seedUntilCovered,
} from '@flowatlas/seeding';
import { type Instant, instantsOf } from './instants.ts';
import type { Seeding } from './options.ts';
import type { StageContext } from './stage.ts';

/** How far a line runs each way from its seed, in domain diagonals. Longer lines in a closed room all look alike. */
const LINE_LENGTH = 1;
/** The count where none is given and the seeding cannot stop by itself. */
const DEFAULT_COUNT = { flat: 400, solid: 1000, unsteady: 1200 };

/** Seeds `count` streamlines in one instant of the input. */
type Method = (instant: Instant, count: number, options: GuidedOptions, context: StageContext) => Promise<SeededLines>;

const METHODS: Record<Seeding, Method> = {
  saliency: async ({ field, voxels }, count, options, { compute }) =>
    seedByScore(field, { ...voxels, values: await flowSaliency(voxels, compute) }, count, options),
  curvature: async ({ field, voxels }, count, options) =>
    seedByScore(field, { ...voxels, values: curvatureMap(voxels) }, count, options),
  random: async ({ field, voxels }, count, options) => seedRandomly(field, voxels, count, options),
  grid: async ({ field, voxels }, count, options) => seedOnGrid(field, voxels, count, options),
  async similarity({ field }, count, { seed, signal, onProgress }) {
    const { lines } = await placeStreamlines(field, { count, seed, signal, onProgress });
    return { lines, seeds: middlesOf(lines) };
  },
  async hausdorff({ field, index }, count, options, { options: { minDistance, seedPlanes }, note }) {
    const planes = seedPlanes?.map((six) => ({
      point: perAxis((axis) => six[axis]),
      normal: perAxis((axis) => six[3 + axis]),
    }));
    const sample = await sampleHausdorff(field, { ...options, planes, ...(minDistance ? { minDistance } : { count }) });
    if (index === 0)
      note(`Lines are at least ${Number(sample.minDistance.toPrecision(3))} apart (Hausdorff distance).`);
    return sample;
  },
};

/** An atlas's lines: streamlines, or pathlines through the seeds of several instants. */
export async function traceSeeded(context: StageContext, saliency: SaliencyMap): Promise<LineSet> {
  const { input, noiseFloor } = context;
  const { seeding = 'saliency', seed, maxLength, lines: asked } = context.options;
  const { unsteady } = input;
  const field = input.field!;
  const length = maxLength ?? LINE_LENGTH * diagonalOf(field.bounds);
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

function middlesOf({ positions, offsets }: LineSet): Float64Array {
  const middleOf = (line: number): number => Math.floor((offsets[line] + offsets[line + 1]) / 2);
  return Float64Array.from(
    { length: 3 * (offsets.length - 1) },
    (_, i) => positions[3 * middleOf(Math.floor(i / 3)) + (i % 3)],
  );
}
