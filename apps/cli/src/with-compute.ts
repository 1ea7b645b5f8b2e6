import { type Compute, createCompute } from '@flowatlas/compute';

/** Runs work on a pool of threads, and ends them after it. */
export async function withCompute<Result>(
  { threads }: { threads?: number },
  work: (compute: Compute) => Promise<Result>,
): Promise<Result> {
  const compute = await createCompute({ threads });
  try {
    return await work(compute);
  } finally {
    await compute.close();
  }
}
