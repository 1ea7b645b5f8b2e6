import type { LineSet } from '@flowatlas/core';
import { type Frame, frameOf, writeInFrame } from '../distances/frame.ts';
import { DEFAULT_THRESHOLD_IN_DIAGONALS, type DistanceOptions, type Measure } from '../distances/measures.ts';
import { isSummarised } from '../distances/summaries.ts';
import { type Device, MOST_STEPS } from './device.ts';

/** Points that one thread measures from. */
const RUN = 16;
/** Points along one side of a tile. */
const GROUP_POINTS = Math.sqrt(MOST_STEPS);
const GROUP_LINES = 512;

/** What a thread makes of its closest-point distances. The first two take only those above the threshold. */
const Reduction = { sum: 0, count: 1, greatest: 2, least: 3 } as const;

/**
 * Measures one run of points against one line. `runs` holds each run's first point and length; `targets` holds the
 * same for each line, and its longest step. A point that is far from being the closest rules out as many of the
 * next as cannot make up the difference.
 */
const CLOSEST = `function (points, runs, runCount, others, targets, reduction, threshold) {
  const line = Math.floor((this.thread.x + 0.5) / runCount);
  const runAt = 2 * (this.thread.x - line * runCount);
  const lineAt = 3 * line;
  const runLength = runs[runAt + 1];
  const first = targets[lineAt];
  const size = targets[lineAt + 1];
  const stride = targets[lineAt + 2];
  let nearest = 0;
  let result = 0;
  if (reduction === ${Reduction.least}) result = 1000;
  for (let i = 0; i < runLength; i++) {
    const own = 3 * (runs[runAt] + i);
    const x = points[own];
    const y = points[own + 1];
    const z = points[own + 2];
    let best = 1000;
    let place = nearest;
    let next = 0;
    while (place < size) {
      const at = 3 * (first + place);
      const dx = others[at] - x;
      const dy = others[at + 1] - y;
      const dz = others[at + 2] - z;
      const gap = Math.sqrt(dx * dx + dy * dy + dz * dz);
      if (gap < best) {
        best = gap;
        nearest = place;
      }
      place = next + Math.floor((gap - best) / stride);
      next = place + 1;
    }
    if (reduction === ${Reduction.sum} && best > threshold) result += best;
    if (reduction === ${Reduction.count} && best > threshold) result += 1;
    if (reduction === ${Reduction.greatest}) result = Math.max(result, best);
    if (reduction === ${Reduction.least}) result = Math.min(result, best);
  }
  return result;
}`;

/** Some lines as the kernel reads them. None is empty. */
interface Group {
  /** Each line's place among the rows or columns. */
  places: number[];
  points: Float32Array;
  targets: Float32Array;
  runs: Float32Array;
  /** The line of each run, as an index into `places`. */
  owners: number[];
}

const sizeOf = ({ offsets }: LineSet, line: number): number => offsets[line + 1] - offsets[line];

function createGroup(lines: LineSet, frame: Frame, ids: Uint32Array, places: number[], total: number): Group {
  const points = new Float32Array(3 * total);
  const [targets, runs, owners]: number[][] = [[], [], []];
  let first = 0;
  places.forEach((place, index) => {
    const size = sizeOf(lines, ids[place]);
    writeInFrame(lines, ids[place], frame, points, 3 * first);
    let stride = 1e-9;
    for (let at = 3 * first; at < 3 * (first + size - 1); at += 3) {
      stride = Math.max(
        stride,
        Math.hypot(points[at + 3] - points[at], points[at + 4] - points[at + 1], points[at + 5] - points[at + 2]),
      );
    }
    targets.push(first, size, 1.001 * stride);
    for (let from = 0; from < size; from += RUN) {
      runs.push(first + from, Math.min(RUN, size - from));
      owners.push(index);
    }
    first += size;
  });
  return { places, points, targets: Float32Array.from(targets), runs: Float32Array.from(runs), owners };
}

function createGroups(lines: LineSet, frame: Frame, ids: Uint32Array): Group[] {
  const parts: { places: number[]; total: number }[] = [];
  ids.forEach((id, place) => {
    const size = sizeOf(lines, id);
    if (size === 0) return;
    const last = parts.at(-1);
    if (!last || last.total + size > GROUP_POINTS || last.places.length === GROUP_LINES) {
      parts.push({ places: [place], total: size });
    } else {
      last.places.push(place);
      last.total += size;
    }
  });
  return parts.map(({ places, total }) => createGroup(lines, frame, ids, places, total));
}

/** The one-way distance to each line of `to` (rows) from each of `from` (columns). */
async function measureWays(
  device: Device,
  from: Group,
  to: Group,
  measure: Measure,
  threshold: number,
): Promise<Float64Array> {
  const { owners } = from;
  const width = from.places.length;
  const reduce = async (
    reduction: number,
    start: number,
    join: (a: number, b: number) => number,
  ): Promise<Float64Array> => {
    const args = [
      from.points,
      from.runs,
      owners.length,
      to.points,
      to.targets,
      reduction,
      measure === 'mcp' ? -1 : threshold,
    ];
    const ways = new Float64Array(width * to.places.length).fill(start);
    (await device.run(CLOSEST, owners.length * to.places.length, args)).forEach((value, thread) => {
      const way = Math.floor(thread / owners.length) * width + owners[thread % owners.length];
      ways[way] = join(ways[way], value);
    });
    return ways;
  };
  if (measure === 'hausdorff') return reduce(Reduction.greatest, 0, Math.max);
  if (measure === 'minimum') return reduce(Reduction.least, Infinity, Math.min);
  const add = (a: number, b: number): number => a + b;
  const sums = await reduce(Reduction.sum, 0, add);
  if (measure === 'mcp') return sums.map((sum, way) => sum / from.targets[3 * (way % width) + 1]);
  const counts = await reduce(Reduction.count, 0, add);
  return sums.map((sum, way) => sum / Math.max(1, counts[way]));
}

function joinWays(measure: Measure, there: number, back: number): number {
  if (measure === 'hausdorff' || measure === 'thresholded-longer') return Math.max(there, back);
  return measure === 'minimum' || measure === 'thresholded-shorter' ? Math.min(there, back) : (there + back) / 2;
}

/** The summarised measures are too cheap to be worth the transfer. */
export function canMeasureOnGpu(lines: LineSet, measure: Measure): boolean {
  return (
    !isSummarised(measure) && lines.offsets.every((end, i) => i === 0 || end - lines.offsets[i - 1] <= GROUP_POINTS)
  );
}

/** Fills `out` with the distances from `rows` to `columns`. They are exact, whatever the tolerance. */
export async function measureOnGpu(
  device: Device,
  lines: LineSet,
  rows: Uint32Array,
  columns: Uint32Array,
  out: Float32Array,
  options: DistanceOptions,
): Promise<Float32Array> {
  const frame = frameOf(lines, 0);
  const { measure = 'mcp', threshold = DEFAULT_THRESHOLD_IN_DIAGONALS * frame.diagonal } = options;
  const limit = Math.min(threshold, frame.diagonal) / frame.unit;
  const isSymmetric = rows === columns;
  const downs = createGroups(lines, frame, rows);
  const acrosses = isSymmetric ? downs : createGroups(lines, frame, columns);
  // Only the entries of empty lines keep these values.
  const isEmpty = (id: number): boolean => sizeOf(lines, id) === 0;
  rows.forEach((row, i) => {
    columns.forEach(
      (column, j) => (out[i * columns.length + j] = isEmpty(row) === isEmpty(column) ? 0 : frame.diagonal),
    );
  });
  const tiles = downs.flatMap((down, i) =>
    acrosses.slice(0, isSymmetric ? i + 1 : Infinity).map((across) => [down, across]),
  );
  for (const [tile, [down, across]] of tiles.entries()) {
    options.signal?.throwIfAborted();
    const toRows = await measureWays(device, across, down, measure, limit);
    const toColumns = down === across ? toRows : await measureWays(device, down, across, measure, limit);
    down.places.forEach((row, i) => {
      across.places.forEach((column, j) => {
        const distance =
          frame.unit * joinWays(measure, toRows[i * across.places.length + j], toColumns[j * down.places.length + i]);
        out[row * columns.length + column] = distance;
        if (isSymmetric) out[column * columns.length + row] = distance;
      });
    });
    options.onProgress?.((tile + 1) / tiles.length);
  }
  return out;
}
