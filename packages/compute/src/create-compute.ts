import { InputError, lineCountOf, type LineSet, perAxis } from '@flowatlas/core';
import { allocateBlock, checkedIds, checkVolume, checkWhole } from './checks.ts';
import type { Compute, ComputeOptions } from './compute.ts';
import { measureBlock, measurePairs } from './distances/blocks.ts';
import { checkDistanceOptions, type DistanceOptions } from './distances/measures.ts';
import { findNeighbours } from './distances/neighbours.ts';
import { Survey } from './distances/survey.ts';
import { loadMatrix } from './loaded-matrix.ts';
import { Pool } from './pool/pool.ts';
import { blurOnPool } from './volumes/blur.ts';
import { entropyOnPool } from './volumes/entropy.ts';
import { planBlur, stepsOf } from './volumes/gaussian.ts';

/** Readies the kernels. Threads start when there is first work enough for them. */
export async function createCompute({ threads }: ComputeOptions = {}): Promise<Compute> {
  const pool = await Pool.create(threads);

  function withSurvey<T>(lines: LineSet, options: DistanceOptions, work: (survey: Survey) => Promise<T>): Promise<T> {
    checkDistanceOptions(options);
    options.signal?.throwIfAborted();
    return pool.withArena((arena) => work(new Survey(pool, arena, lines, options)));
  }

  async function block(lines: LineSet, rows: Uint32Array, columns: Uint32Array, options: DistanceOptions) {
    const out = allocateBlock(rows.length, columns.length);
    await withSurvey(lines, options, (survey) => measureBlock(survey, rows, columns, out, options));
    return out;
  }

  return {
    get threads() {
      return pool.threadCount;
    },
    lastBackend: 'cpu',
    async distanceMatrix(lines, options = {}) {
      const all = new Uint32Array(lineCountOf(lines)).map((_, id) => id);
      return { count: all.length, values: await block(lines, all, all, options) };
    },
    async distancesBetween(lines, rows, columns, options = {}) {
      return block(lines, checkedIds(rows, lineCountOf(lines)), checkedIds(columns, lineCountOf(lines)), options);
    },
    async pairDistances(lines, pairs, options = {}) {
      if (pairs.length % 2 !== 0) throw new InputError(`there are ${pairs.length} ids. Give two for each pair.`);
      const ids = checkedIds(pairs, lineCountOf(lines));
      return withSurvey(lines, options, (survey) => measurePairs(survey, ids, options));
    },
    async nearestNeighbours(lines, degree, options = {}) {
      checkWhole('number of neighbours', degree);
      return withSurvey(lines, options, (survey) => findNeighbours(survey, degree, options));
    },
    async blur(values, dims, sigma, options = {}) {
      checkVolume(values, dims);
      if (!sigma.every((width) => width >= 0)) {
        throw new InputError(`the blur's widths are ${sigma.join(', ')}. Give three of 0 or more.`);
      }
      return blurOnPool(pool, values, stepsOf(dims, planBlur(dims, sigma)), options);
    },
    async localEntropy(bins, dims, radius, options = {}) {
      checkVolume(bins, dims);
      const radii = perAxis((axis) => {
        const reach = typeof radius === 'number' ? radius : radius[axis];
        checkWhole('radius', reach);
        return Math.min(reach, dims[axis] - 1);
      });
      return entropyOnPool(pool, bins, dims, radii, options);
    },
    loadMatrix: ({ count, values }) => loadMatrix(pool, count, values),
    close: () => pool.close(),
  };
}
