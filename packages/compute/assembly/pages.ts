const PAGE = 4096;

/**
 * Job: has the system map `bytes` of fresh memory, counting back from `end`. Another thread may be filling it from the
 * front, so no value is changed, and going its way would only double its page faults.
 */
export function touchPages(job: i32, _scratch: usize, end: usize, bytes: usize): void {
  if (!ASC_FEATURE_THREADS) return;
  // V8 reads before its atomic "add" and "or", which would map each page twice.
  for (let done: usize = PAGE; done <= bytes; done += PAGE) atomic.cmpxchg<i32>(end - bytes * job - done, 0, 0);
}
