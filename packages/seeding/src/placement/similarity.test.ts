import { expect, test } from 'vitest';
import { flat } from './fields.fixture.ts';
import { shapeDifference, Window } from './similarity.ts';
import { Track, TrackTracer } from './track.ts';

/** The window of width 0.28 at a point of uniform flow, whose eight points are 0.04 apart. */
function windowAt(x: number, y: number, u: number, v: number): Window {
  const tracer = new TrackTracer(
    flat(() => [u, v, 0]),
    () => 0.03,
  );
  const [track, window] = [new Track(), new Window()];
  tracer.begin(track, x, y, 0);
  for (const arc of [-0.14, 0.14]) tracer.reachArc(track, arc);
  window.cover(track, 0, 0, 0.28);
  return window;
}

const OFFSETS = [-0.14, -0.1, -0.06, -0.02, 0.02, 0.06, 0.1, 0.14];
const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;

test('the shape term is 0 for parallel lines, and has its closed form for crossing and opposed ones', () => {
  const versus = (u: number, v: number) => shapeDifference(windowAt(0.5, 0.5, 1, 0), windowAt(0.5, 0.6, u, v), 0.1, 0);
  expect(versus(2, 0)).toBeCloseTo(0, 12);
  expect(versus(0, 1)).toBeCloseTo(mean(OFFSETS.map((s) => Math.abs(Math.hypot(s, 0.1 + s) - 0.1))), 12);
  expect(versus(-1, 0)).toBeCloseTo(mean(OFFSETS.map((s) => Math.hypot(2 * s, 0.1) - 0.1)), 12);
});

test('at the edge of the domain only the points that both windows have count', () => {
  const shape = shapeDifference(windowAt(0.03, 0.5, 1, 0), windowAt(0.03, 0.6, -1, 0), 0.1, 0);
  expect(shape).toBeCloseTo(Math.hypot(0.04, 0.1) - 0.1, 9);
});
