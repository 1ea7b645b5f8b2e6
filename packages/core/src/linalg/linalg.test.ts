import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createRandom } from '../random.ts';
import { largestEigenpairs, type SymmetricOperator } from './largest-eigenpairs.ts';
import { symmetricEigen } from './symmetric-eigen.ts';
import { accumulate, dot, extendBasis, project, randomVector } from './vectors.ts';

/** A matrix with the given eigenvalues along random directions. */
function withSpectrum(values: number[], seed = 1): SymmetricOperator & { rows: Float64Array[] } {
  const size = values.length;
  const random = createRandom(seed);
  const basis: Float64Array[] = [];
  while (basis.length < size) extendBasis(basis, randomVector(size, random));
  const rows = basis.map((_, i) =>
    accumulate(
      new Float64Array(size),
      basis,
      values.map((value, at) => value * basis[at][i]),
    ),
  );
  return { size, rows, multiply: (vectors) => vectors.map((vector) => project(vector, rows)) };
}

describe('symmetricEigen', () => {
  it('recovers any spectrum at any scale, with orthonormal vectors', () => {
    const spectra = fc.array(fc.integer({ min: -4, max: 4 }), { minLength: 1, maxLength: 12 });
    fc.assert(
      fc.property(spectra, fc.constantFrom(1e-170, 1, 1e170), fc.nat(), (spectrum, scale, seed) => {
        const { rows, size } = withSpectrum(spectrum, seed);
        const { values, vectors } = symmetricEigen(
          rows.flatMap((row) => [...row].map((x) => x * scale)),
          size,
        );
        spectrum
          .toSorted((a, b) => b - a)
          .forEach((value, i) => {
            expect(values[i] / scale).toBeCloseTo(value, 10);
            project(vectors[i], rows).forEach((x, j) => expect(x).toBeCloseTo(value * vectors[i][j], 10));
            project(vectors[i], vectors).forEach((x, j) => expect(x).toBeCloseTo(i === j ? 1 : 0, 10));
          });
      }),
    );
  });

  it('takes a matrix that is diagonal already, or empty', () => {
    expect([...symmetricEigen([1, 0, 0, 0, 3, 0, 0, 0, 2], 3).values]).toEqual([3, 2, 1]);
    expect(symmetricEigen([], 0).vectors).toEqual([]);
  });
});

describe('largestEigenpairs', () => {
  it('finds repeated eigenvalues, and passes over negative ones of greater size', async () => {
    const top = [9, 9, 9, 5, 5, 5, 5, 5, 2, 1.9];
    const operator = withSpectrum([...top, -30, -12, ...Array.from({ length: 200 }, (_, i) => 1.5 * Math.cos(i))]);
    const { values, vectors } = await largestEigenpairs(operator, 10);
    top.forEach((value, i) => {
      expect(values[i] / value).toBeCloseTo(1, 4);
      expect(dot(vectors[i], project(vectors[i], operator.rows))).toBeCloseTo(value, 3);
    });
  });

  it('matches the closed form for a walk on a ring, given the range', async () => {
    const size = 300;
    const multiply = (vectors: readonly Float64Array[]): Float64Array[] =>
      vectors.map((x) => x.map((_, i) => (x[(i + 1) % size] + x[(i + size - 1) % size]) / 2));
    const { values } = await largestEigenpairs({ size, multiply, range: [-1, 1] }, 9, { tolerance: 1e-5 });
    values.forEach((value, i) => expect(value).toBeCloseTo(Math.cos((2 * Math.PI * Math.ceil(i / 2)) / size), 7));
  });

  it('copes with low rank, a zero matrix, and fewer rows than pairs', async () => {
    const lowRank = await largestEigenpairs(withSpectrum([4, 2, ...Array<number>(60).fill(0)]), 5);
    [4, 2, 0, 0, 0].forEach((value, i) => expect(lowRank.values[i]).toBeCloseTo(value, 6));
    expect([...(await largestEigenpairs(withSpectrum(Array<number>(40).fill(0)), 2)).values]).toEqual([0, 0]);
    expect((await largestEigenpairs(withSpectrum([1, -1]), 16)).values).toHaveLength(2);
  });

  it('refuses a matrix that is not finite', async () => {
    await expect(largestEigenpairs(withSpectrum([1, NaN, 2]), 1)).rejects.toThrow(/not finite/);
  });
});
