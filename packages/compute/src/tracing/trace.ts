import {
  diagonalOf,
  LineBuilder,
  LineEnd,
  type LineSet,
  perAxis,
  RectilinearGrid,
  StreamlineTracer,
  type TaskOptions,
  type TraceOptions,
  traceStreamlines,
  type VectorField,
} from '@flowatlas/core';
import type { Arena } from '../pool/heap.ts';
import type { Pool } from '../pool/pool.ts';
import { LineStore, type Points } from './line-store.ts';

/** As in assembly/trace.ts. */
const LANES = 16;
const SCRATCH = LANES * (4 + 208);
/** Fewer steps than this, or than one for so many grid points, do not pay for copying the field. */
const FEWEST_STEPS = 50_000;
const POINTS_PER_STEP = 64;
/** The largest field to copy, in points: 1.6 GB. */
const MOST_POINTS = 512 ** 3;
/** Room for points in one round of jobs, which the next round uses again; and the most steps of one line in it. */
const ROUND_POINTS = 2 ** 18;
const MOST_STEPS = 2 ** 16;
/** A little more than the share of a cell within which core's tracer takes a line as closed. */
const GATE_SHARE = 0.035;
/** Below this speed, its square is lost in single precision. */
const LEAST_SPEED = 1e-17;

type Options = TraceOptions & TaskOptions;

/**
 * As core's `traceStreamlines`. Many fixed steps through a plain uniform grid are taken on the pool, with the vectors
 * in single precision; core's tracer takes each line's last steps, and every line that may close a loop.
 */
export async function traceOnPool(
  pool: Pool,
  field: VectorField,
  seeds: ArrayLike<number>,
  options: Options,
): Promise<LineSet> {
  const { grid } = field;
  const { step = 0, direction = 'both', maxLength = 4 * diagonalOf(field.bounds) } = options;
  const ways = direction === 'both' ? 2 : 1;
  const steps = Math.min(MOST_STEPS, Math.floor((maxLength / step) * (1 + 1e-13)));
  const seedCount = seeds.length / 3;
  const isPlain = grid instanceof RectilinearGrid && grid.kind === 'uniform' && grid.flatAxis === null && !grid.masked;
  const isWorthIt = seedCount * ways * steps >= Math.max(FEWEST_STEPS, grid.pointCount / POINTS_PER_STEP);
  const isFixed = step > 0 && options.maxSteps === undefined && !field.sphere && field.motionScale === 1;
  if (!(isPlain && isFixed && isWorthIt && grid.pointCount <= MOST_POINTS))
    return traceStreamlines(field, seeds, options);

  return pool.withArena(async (arena) => {
    const room = ways * steps + 1;
    const round = Math.min(seedCount, LANES * Math.max(4, Math.floor(ROUND_POINTS / room / LANES)));
    const plan = addPlan(arena, grid, step, options.minSpeed ?? 1e-12 * field.topSpeed);
    // The kernel loads four floats at a time.
    const vectors = arena.allocate(4 * field.vectors.length + 4);
    const [starts, counts] = [arena.allocate(24 * round), arena.allocate(4 * ways * round)];
    const [positions, speeds, times] = [24, 4, 4].map((bytes) => arena.allocate(bytes * room * round));
    const doubles = (address: number, length: number): Float64Array =>
      new Float64Array(arena.floats(address, 0).buffer, address, length);
    arena.floats(vectors, field.vectors.length).set(field.vectors);

    const finisher = new Finisher(field, { ...options, step, direction, maxLength }, seedCount);
    for (let first = 0; first < seedCount; first += round) {
      const count = Math.min(round, seedCount - first);
      const own = new Float64Array(3 * count).map((_, i) => seeds[3 * first + i]);
      doubles(starts, own.length).set(own);
      const args = [plan, vectors, starts, ways * count, ways, direction === 'backward' ? -1 : 1, steps];
      const jobs = Math.ceil((ways * count) / LANES);
      await pool.run('traceLanes', jobs, [...args, positions, speeds, times, counts], {
        signal: options.signal,
        scratch: SCRATCH,
      });
      const values = { speed: arena.floats(speeds, room * count), time: arena.floats(times, room * count) };
      const points = { positions: doubles(positions, 3 * room * count), values };
      const taken = new Int32Array(arena.words(counts, ways * count));
      finisher.store.expect(
        count,
        taken.reduce((sum, one) => sum + one + 2, 0),
      );
      for (let seed = 0; seed < count; seed++) {
        const downstream = direction === 'backward' ? 0 : taken[ways * seed];
        const upstream = direction === 'forward' ? 0 : taken[ways * seed + ways - 1];
        if (upstream < 0 || downstream < 0) finisher.traceWhole(own.subarray(3 * seed));
        else finisher.finish(points, room * seed + (direction === 'forward' ? 0 : steps), upstream, downstream);
      }
      options.onProgress?.((first + count) / seedCount);
    }
    return finisher.store.build();
  });
}

/** Lays out what assembly/trace.ts calls the plan, and returns its address. */
function addPlan(arena: Arena, { bounds, dims, cellDims }: RectilinearGrid, step: number, minSpeed: number): number {
  const edges = perAxis((axis) => (bounds.max[axis] - bounds.min[axis]) / cellDims[axis]);
  const cellSize = (edges[0] + edges[1] + edges[2]) / 3;
  const plan = new Float32Array(34);
  plan.set([...cellDims, 1]);
  new Uint32Array(plan.buffer).set([12, 12 * dims[0], 12 * dims[0] * dims[1]], 4);
  plan.set(
    edges.map((edge) => step / edge),
    8,
  );
  plan.set(
    edges.map((edge) => edge / cellSize),
    12,
  );
  new Float64Array(plan.buffer).set(
    [...bounds.min, ...edges, step, Math.max(minSpeed, LEAST_SPEED) ** 2, GATE_SHARE],
    8,
  );
  return arena.add(plan);
}

/** Completes the kernel's lines with core's tracer. */
class Finisher {
  readonly store: LineStore;
  private readonly field: VectorField;
  private readonly options: TraceOptions & Required<Pick<TraceOptions, 'step' | 'direction' | 'maxLength'>>;
  private readonly builder = new LineBuilder();

  constructor(field: VectorField, options: Finisher['options'], lineCount: number) {
    this.field = field;
    this.options = options;
    this.store = new LineStore(lineCount);
  }

  traceWhole(seed: Float64Array): void {
    const line = this.trace(seed, this.options);
    this.store.add(line, 0, line.offsets[1]);
    this.store.endLine(line.ends![0] as LineEnd, line.ends![1] as LineEnd);
  }

  /** The kernel took `upstream` steps before the point `seed`, and `downstream` after it. */
  finish(points: Points, seed: number, upstream: number, downstream: number): void {
    const upstreamEnd = this.addTail(points, seed - upstream, upstream, 'backward');
    this.store.add(points, seed - upstream, seed + downstream + 1);
    this.store.endLine(upstreamEnd, this.addTail(points, seed + downstream, downstream, 'forward'));
  }

  private addTail(points: Points, from: number, steps: number, direction: 'forward' | 'backward'): LineEnd {
    const { options } = this;
    if (options.direction !== 'both' && options.direction !== direction) return LineEnd.open;
    const maxLength = options.maxLength - steps * options.step;
    if (maxLength <= 1e-12 * options.maxLength) return LineEnd.length;
    const tail = this.trace(points.positions.subarray(3 * from), { ...options, direction, maxLength });
    // The tail's own seed is its first point downstream and its last upstream.
    const way = direction === 'forward' ? 1 : 0;
    this.store.add(tail, way, tail.offsets[1] - 1 + way, points.values.time[from]);
    return tail.ends![way] as LineEnd;
  }

  private trace(seed: Float64Array, options: TraceOptions): LineSet {
    const { builder } = this;
    if (builder.lineCount > 0) builder.dropLine();
    new StreamlineTracer(this.field, options).trace(seed[0], seed[1], seed[2], builder);
    return builder.view();
  }
}
