import { diagonalOf } from '../bounds.ts';
import { InputError } from '../errors.ts';
import type { UnsteadyField } from '../field/unsteady-field.ts';
import type { VectorField } from '../field/vector-field.ts';
import { LineBuilder } from '../lines/line-builder.ts';
import { LineEnd, type LineSet } from '../lines/line-set.ts';
import type { TaskOptions } from '../task.ts';
import { type Particle, ParticleMover } from './particle-mover.ts';
import { checkTraceOptions, type Direction } from './streamlines.ts';

export interface PathlineOptions extends TaskOptions {
  /** When each seed is released. Default: the first time, or the last if the direction is `backward`. */
  startTimes?: ArrayLike<number>;
  /** With or against time. Default `both`. */
  direction?: Direction;
  /** The longest arc from the seed in each direction, in the field's unit. Default 50 domain diagonals. */
  maxLength?: number;
  /** The arc length that an RK4 step aims for. By default the step adapts. */
  step?: number;
}

/**
 * One pathline for each x, y, z in `seeds`, in seed order, with its `time` in the field's own unit.
 * All particles cross one interval of time together, so only two steps are held at once.
 */
export async function tracePathlines(
  field: UnsteadyField,
  seeds: ArrayLike<number>,
  options: PathlineOptions = {},
): Promise<LineSet> {
  checkTraceOptions(options);
  const { times, first } = field;
  const { direction = 'both', maxLength = 50 * diagonalOf(first.bounds), step, signal, onProgress } = options;
  const last = times.length - 1;
  const mover = new ParticleMover(field, maxLength, step);
  const release = (): Particle[] =>
    Array.from({ length: seeds.length / 3 }, (_, i) => {
      const time = options.startTimes?.[i] ?? times[direction === 'backward' ? last : 0];
      if (!(time >= times[0] && time <= times[last])) {
        throw new InputError(`seed ${i + 1} starts at time ${time}. Choose one from ${times[0]} to ${times[last]}.`);
      }
      return mover.release(seeds[3 * i], seeds[3 * i + 1], seeds[3 * i + 2], time);
    });

  let crossed = 0;
  const sweep = async (sign: 1 | -1): Promise<Particle[]> => {
    const particles = release();
    let held: { step: number; field: VectorField } | undefined;
    for (let from = sign > 0 ? 0 : last, to = from + sign; to >= 0 && to <= last; from = to, to += sign) {
      signal?.throwIfAborted();
      const moving = particles.filter(({ end, time }) => end === LineEnd.open && sign * (times[to] - time) > 0);
      if (moving.length > 0) {
        const start = held?.step === from ? held.field : await field.loadStep(from);
        held = { step: to, field: await field.loadStep(to) };
        mover.enter(start, times[from], held.field, times[to]);
        for (const particle of moving) mover.move(particle);
      }
      onProgress?.(++crossed / (direction === 'both' ? 2 * last : last));
    }
    return particles;
  };
  const ahead = direction === 'backward' ? undefined : await sweep(1);
  const behind = direction === 'forward' ? undefined : await sweep(-1);

  const lines = new LineBuilder();
  release().forEach((seed, i) => {
    const past = behind?.[i].track ?? [];
    const future = ahead?.[i].track ?? [];
    const add = (track: number[], at: number): void =>
      lines.addPoint(track[at], track[at + 1], track[at + 2], track[at + 3], track[at + 4]);
    // Both tracks start with the seed, unless they never began.
    for (let at = past.length - 5; at >= (future.length > 0 ? 5 : 0); at -= 5) add(past, at);
    for (let at = 0; at < future.length; at += 5) add(future, at);
    if (past.length + future.length === 0) lines.addPoint(seed.x, seed.y, seed.z, 0, seed.time);
    const endOf = (particle?: Particle): LineEnd => (particle ? particle.end || LineEnd.time : LineEnd.open);
    lines.endLine(endOf(behind?.[i]), endOf(ahead?.[i]));
  });
  return lines.build(first.period);
}
