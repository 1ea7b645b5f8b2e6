import type { LoadedMatrix } from '@flowatlas/compute';

/** A loaded matrix times each of some vectors, in one call to the threads. */
export async function multiplyEach(matrix: LoadedMatrix, vectors: readonly Float64Array[]): Promise<Float64Array[]> {
  const { count } = matrix;
  const block = new Float32Array(vectors.length * count);
  vectors.forEach((vector, i) => block.set(vector, i * count));
  const products = await matrix.multiply(block);
  return vectors.map((_, i) => products.subarray(i * count, (i + 1) * count));
}
