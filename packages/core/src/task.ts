/** What every long computation accepts. */
export interface TaskOptions {
  /** Stops the work; the call then throws the signal's reason. */
  signal?: AbortSignal;
  /** Receives the finished share, from 0 to 1. */
  onProgress?: (done: number) => void;
}

/** The options for one part of a task, which spans `from` to `to` of its progress. */
export function subtask({ signal, onProgress }: TaskOptions, from: number, to: number): TaskOptions {
  return { signal, onProgress: onProgress && ((done) => onProgress(from + done * (to - from))) };
}
