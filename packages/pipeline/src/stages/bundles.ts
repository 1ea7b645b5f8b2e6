import { BUNDLES, type BundlesLayer, LINES } from '@flowatlas/atlas';
import { buildBundles, type LineDistances } from '@flowatlas/clustering';
import { boundsOf, diagonalOf, latticeOver, lineCountOf, type LineSet, resampleLines, subtask } from '@flowatlas/core';
import { DEFAULT_TOLERANCE } from '../options.ts';
import type { Stage, StageContext } from '../stage.ts';

/** Lines are compared at this many points per diagonal of their box. */
const POINTS_PER_DIAGONAL = 200;
const NEIGHBOURS = 12;
const LANDMARKS = 32;

export const stage: Stage<BundlesLayer> = {
  layer: BUNDLES,
  label: 'Grouping lines into bundles',
  needs: [LINES],
  uses: ['exact', 'linkage', 'denseLimit'],
  async run(context) {
    const { input, options } = context;
    const lines = await context.read(LINES);
    const tolerance = options.exact ? 0 : DEFAULT_TOLERANCE;
    const distances = await measureLines(evenlySampled(lines), tolerance, context);
    const lattice = input.field ? context.voxels() : latticeOver(boundsOf(lines.positions), 64 ** 3);
    return { ...buildBundles(lines, distances, lattice, { linkage: options.linkage, seed: options.seed }), tolerance };
  },
};

/** Lines as they are compared: a mean over points is a mean along the arc only if the points are evenly spaced. */
export function evenlySampled(lines: LineSet): LineSet {
  return resampleLines(lines, diagonalOf(boundsOf(lines.positions)) / POINTS_PER_DIAGONAL || 1);
}

async function measureLines(lines: LineSet, tolerance: number, context: StageContext): Promise<LineDistances> {
  const { compute, options } = context;
  const count = lineCountOf(lines);
  if (count <= options.denseLimit) return compute.distanceMatrix(lines, { tolerance, ...subtask(context, 0, 0.9) });
  context.note(`With over ${options.denseLimit} lines, bundles come from each line's nearest neighbours.`);
  const neighbours = await compute.nearestNeighbours(lines, NEIGHBOURS, { tolerance, ...subtask(context, 0, 0.7) });
  const width = Math.min(LANDMARKS, count);
  const landmarks = Uint32Array.from({ length: width }, (_, i) => Math.floor(((i + 0.5) * count) / width));
  const all = Uint32Array.from({ length: count }, (_, line) => line);
  const toLandmarks = await compute.distancesBetween(lines, all, landmarks, {
    tolerance,
    ...subtask(context, 0.7, 0.9),
  });
  return { count, neighbours, landmarks, toLandmarks };
}
