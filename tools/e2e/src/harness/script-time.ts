import type { Page } from 'playwright-core';

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** Start and length on the thread's own clock, in microseconds. */
  tts?: number;
  tdur?: number;
  args?: { data?: { message?: string } };
}

const MARK = 'flowatlas step';
/** Promise callbacks count too: Vue does its work in them. */
const SCRIPT_EVENTS = ['FunctionCall', 'RunMicrotasks'];

/**
 * For each step, the milliseconds of processor time that the page's main thread spent in script. Neither a busy
 * machine's waiting nor drawing in software is part of it.
 */
export async function scriptTimes(page: Page, steps: (() => Promise<void>)[]): Promise<number[]> {
  const browser = page.context().browser()!;
  const mark = (): Promise<void> => page.evaluate((label) => console.timeStamp(label), MARK);
  await browser.startTracing(page, { categories: ['devtools.timeline', 'v8.execute'] });
  await mark();
  for (const step of steps) await step().then(mark);
  const events: TraceEvent[] = JSON.parse(String(await browser.stopTracing())).traceEvents;
  events.sort((a, b) => (a.tts ?? 0) - (b.tts ?? 0));

  const marks = events.filter(({ args }) => args?.data?.message === MARK);
  if (marks.length !== steps.length + 1 || marks[0].tts === undefined)
    throw new Error('The trace has no thread times.');
  const calls = events.filter(
    ({ name, pid, tid }) => SCRIPT_EVENTS.includes(name) && pid === marks[0].pid && tid === marks[0].tid,
  );
  return steps.map((_, step) => {
    let [total, counted] = [0, marks[step].tts!];
    for (const { tts = 0, tdur = 0 } of calls) {
      if (tts < marks[step].tts! || tts >= marks[step + 1].tts!) continue;
      // Calls nest, and each moment counts once.
      total += Math.max(0, tts + tdur - Math.max(tts, counted));
      counted = Math.max(counted, tts + tdur);
    }
    return total / 1000;
  });
}
