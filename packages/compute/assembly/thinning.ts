// Stands a few equally weighted samples in for a line's points, with what it takes to bound the error of a mean
// distance taken from them. The manual's page on distances derives the bounds.
import { finish, layOut, Line } from './line';

// @inline
function coordinate(line: Line, point: i32, axis: usize): f64 {
  return <f64>load<f32>(line.points + axis * line.stride + 4 * point);
}

/** How much of point i, taken as the span from i to i + 1, falls to a sample that covers `width` points. */
// @inline
function overlap(point: i32, sample: i32, width: f64): f64 {
  return min<f64>(point + 1, (sample + 1) * width) - max<f64>(point, sample * width);
}

/** The integral of a ramp that rises from 0 to 1 over `width`. */
// @inline
function rampIntegral(to: f64, width: f64): f64 {
  return to <= 0 ? 0 : to < width ? (to * to) / (2 * width) : to - width / 2;
}

/** The weight of the samples after `sample` in the linear blend that stands for a point. */
// @inline
function weightBeyond(point: i32, sample: i32, samples: i32, width: f64): f64 {
  if (sample >= samples - 1) return 0;
  const from = point - (sample + 0.5) * width;
  return rampIntegral(from + 1, width) - rampIntegral(from, width);
}

// @inline
function raise(at: usize, value: f64): void {
  if (<f32>value > load<f32>(at)) store<f32>(at, <f32>value);
}

/** Puts each sample at the centroid of its points, and starts its squared reach at three times their variance. */
function placeSamples(thin: Line, line: Line, width: f64): void {
  for (let sample = 0; sample < <i32>thin.count; sample++) {
    const first = <i32>(sample * width);
    const end = min(<i32>line.count, <i32>ceil((sample + 1) * width));
    let variance: f64 = 0;
    for (let axis: usize = 0; axis < 3; axis++) {
      const origin = coordinate(line, first, axis);
      let sum: f64 = 0;
      let squares: f64 = 0;
      for (let point = first; point < end; point++) {
        const offset = coordinate(line, point, axis) - origin;
        const weighted = overlap(point, sample, width) * offset;
        sum += weighted;
        squares += weighted * offset;
      }
      store<f32>(thin.points + axis * thin.stride + 4 * sample, <f32>(origin + sum / width));
      variance += (squares - (sum * sum) / width) / width;
    }
    store<f32>(thin.points + 3 * thin.stride + 4 * sample, <f32>(3 * variance));
  }
}

/** Finds the bend, and raises each squared reach to cover the spread of the blends that its sample is part of. */
function measureBlends(thin: Line, line: Line, width: f64, spreads: usize): void {
  const samples = <i32>thin.count;
  const reaches = thin.points + 3 * thin.stride;
  let bend: f64 = 0;
  memory.fill(spreads, 0, 8 * samples);
  for (let point = 0; point < <i32>line.count; point++) {
    // A point's span is shorter than a sample's, so it meets at most three of them.
    const a = max(0, <i32>floor(point / width - 0.5));
    const b = min(a + 1, samples - 1);
    const c = min(a + 2, samples - 1);
    const toC = weightBeyond(point, b, samples, width);
    const toB = weightBeyond(point, a, samples, width) - toC;
    let miss: f64 = 0;
    let spread: f64 = 0;
    for (let axis: usize = 0; axis < 3; axis++) {
      const origin = coordinate(thin, a, axis);
      const atB = coordinate(thin, b, axis) - origin;
      const atC = coordinate(thin, c, axis) - origin;
      const blend = toB * atB + toC * atC;
      const gap = coordinate(line, point, axis) - origin - blend;
      miss += gap * gap;
      spread += toB * atB * atB + toC * atC * atC - blend * blend;
    }
    bend += sqrt(miss);
    store<f64>(spreads + 8 * a, load<f64>(spreads + 8 * a) + (1 - toB - toC) * spread);
    store<f64>(spreads + 8 * b, load<f64>(spreads + 8 * b) + toB * spread);
    store<f64>(spreads + 8 * c, load<f64>(spreads + 8 * c) + toC * spread);
    raise(reaches + 4 * a, spread);
    raise(reaches + 4 * b, spread);
    if (toC > 0) raise(reaches + 4 * c, spread);
  }
  for (let sample = 0; sample < samples; sample++) {
    raise(reaches + 4 * sample, (1.5 * load<f64>(spreads + 8 * sample)) / width);
  }
  thin.bend = <f32>(bend / <f64>line.count);
}

/** Makes `thin` from `count` samples of a line. `scratch` needs eight bytes for each. */
export function thinLine(thin: Line, line: Line, count: usize, scratch: usize): void {
  layOut(thin, count);
  if (count === line.count) memory.copy(thin.points, line.points, 3 * line.stride);
  else {
    const width = <f64>line.count / <f64>count;
    placeSamples(thin, line, width);
    measureBlends(thin, line, width, scratch);
  }
  // A reach is divided by, so it is at least one unit, which is far below the precision of the points.
  const reaches = thin.points + 3 * thin.stride;
  for (let at = reaches; at < reaches + 4 * count; at += 4) store<f32>(at, sqrt(max<f32>(1, load<f32>(at))));
  finish(thin);
}
