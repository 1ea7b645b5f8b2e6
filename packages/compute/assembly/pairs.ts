// Jobs that turn line ids into distances. An entry depends only on its two lines, never on the job that finds it.
import { hausdorff, minimum } from './extremes';
import { total, wordAt } from './lanes';
import { Line, lineAt, summaryOf } from './line';
import { estimateMean, meanFromWays, measureWays, vouch } from './means';
import { Measure, Survey } from './survey';

/** The squared distance between four floats of two summaries. */
// @inline
function summaryGap(a: Line, b: Line, at: usize): f32 {
  const gap = f32x4.sub(v128.load(summaryOf(a) + at), v128.load(summaryOf(b) + at));
  return total(f32x4.mul(gap, gap));
}

function distanceToEmpty(survey: Survey, a: Line, b: Line): f32 {
  return a.count === b.count ? 0 : survey.diagonal;
}

/** `there` and `back` are the ways between the lines if a sweep has found them, and otherwise 0. */
function measurePair(survey: Survey, first: usize, second: usize, there: usize, back: usize, scratch: usize): f32 {
  if (first === second) return 0;
  const a = lineAt(survey.lines, min(first, second));
  const b = lineAt(survey.lines, max(first, second));
  if (a.count === 0 || b.count === 0) return distanceToEmpty(survey, a, b);
  switch (survey.measure) {
    case Measure.Hausdorff:
      return hausdorff(a, b, survey.tolerance, scratch);
    case Measure.Minimum:
      return minimum(a, b, scratch);
    case Measure.Endpoint:
      return sqrt(max(summaryGap(a, b, 0), summaryGap(a, b, 16)));
    case Measure.Feature:
      return sqrt(summaryGap(a, b, 0) + summaryGap(a, b, 16) + summaryGap(a, b, 32));
  }
  if (there !== 0) return meanFromWays(survey, first, second, there, back, scratch);
  measureWays(survey, survey.thinned !== 0, first, second, scratch);
  return meanFromWays(survey, first, second, scratch, scratch + 8, scratch);
}

// @inline
function inOwnUnit(survey: Survey, distance: f32): f32 {
  return <f32>(<f64>distance * survey.unit);
}

/**
 * Job: `size` entries of a block, row by row. A block whose rows are its columns is filled from its lower half.
 * `toRows` and `toColumns` are the sweeps' results, or 0.
 */
export function measureBlock(
  job: usize,
  scratch: usize,
  survey: Survey,
  rows: usize,
  height: usize,
  columns: usize,
  width: usize,
  toRows: usize,
  toColumns: usize,
  size: usize,
  out: usize,
): void {
  const end = min(height * width, (job + 1) * size);
  for (let entry = job * size, row = entry / width, column = entry % width; entry < end; entry++, column++) {
    if (column === width) {
      column = 0;
      row++;
    }
    if (rows === columns && column > row) continue;
    const mirrored = column * height + row;
    const there = toRows !== 0 ? toRows + 8 * entry : 0;
    const found = measurePair(
      survey,
      wordAt(rows, row),
      wordAt(columns, column),
      there,
      toColumns + 8 * mirrored,
      scratch,
    );
    store<f32>(out + 4 * entry, inOwnUnit(survey, found));
    if (rows === columns) store<f32>(out + 4 * mirrored, inOwnUnit(survey, found));
  }
}

/** Job: `size` of `count` pairs of ids. */
export function measurePairs(
  job: usize,
  scratch: usize,
  survey: Survey,
  pairs: usize,
  count: usize,
  size: usize,
  out: usize,
): void {
  for (let pair = job * size; pair < min(count, (job + 1) * size); pair++) {
    const found = measurePair(survey, wordAt(pairs, 2 * pair), wordAt(pairs, 2 * pair + 1), 0, 0, scratch);
    store<f32>(out + 4 * pair, inOwnUnit(survey, found));
  }
}

/** Job: as `measurePairs`, but only estimates. For the means. */
export function estimatePairs(
  job: usize,
  scratch: usize,
  survey: Survey,
  pairs: usize,
  count: usize,
  size: usize,
  out: usize,
): void {
  for (let pair = job * size; pair < min(count, (job + 1) * size); pair++) {
    const a = lineAt(survey.lines, wordAt(pairs, 2 * pair));
    const b = lineAt(survey.lines, wordAt(pairs, 2 * pair + 1));
    const found = a.count === 0 || b.count === 0 ? distanceToEmpty(survey, a, b) : estimateMean(survey, a, b, scratch);
    store<f32>(out + 4 * pair, inOwnUnit(survey, found));
  }
}

/** Whether the thinned copies of two lines are enough to meet the tolerance. */
export function isVouchedFor(survey: Survey, a: usize, b: usize, scratch: usize): bool {
  if (lineAt(survey.lines, a).count === 0 || lineAt(survey.lines, b).count === 0) return true;
  measureWays(survey, true, a, b, scratch);
  return vouch(survey, a, b, scratch, scratch + 8) >= 0;
}
