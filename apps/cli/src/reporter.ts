import type { TaskOptions } from '@flowatlas/core';

const BAR_WIDTH = 24;
/** Milliseconds between redraws on a terminal, and between lines in a log. */
const REDRAW_INTERVAL = 80;
const LOG_INTERVAL = 5000;

/** Text from a file, made safe for a terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');
}

/** Progress and notes, on standard error. */
export class Reporter {
  private readonly isQuiet: boolean;
  private readonly isTerminal = !!process.stderr.isTTY;
  private lastDrawn = performance.now();

  constructor({ quiet }: { quiet?: boolean }) {
    this.isQuiet = !!quiet;
  }

  note(message: string): void {
    if (!this.isQuiet) process.stderr.write(`${this.isTerminal ? '\r\x1b[K' : ''}${printable(message)}\n`);
  }

  /** Draws a bar. `done` runs from 0 to 1. */
  progress(label: string, done: number): void {
    const now = performance.now();
    const isDue = this.isTerminal
      ? done === 0 || now - this.lastDrawn > REDRAW_INTERVAL
      : now - this.lastDrawn > LOG_INTERVAL;
    if (this.isQuiet || !isDue) return;
    this.lastDrawn = now;
    const share = Math.min(1, Math.max(0, done));
    const bar = '█'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
    const line = `${bar} ${String(Math.floor(100 * share)).padStart(3)} %  ${label}`;
    process.stderr.write(
      this.isTerminal ? `\r\x1b[K${line.slice(0, (process.stderr.columns || 80) - 1)}` : `${line}\n`,
    );
  }

  finished(label: string, outcome: string): void {
    this.lastDrawn = performance.now();
    this.note(`✓ ${label} (${outcome})`);
  }

  /** Runs one step of a command under a bar. */
  async step<Result>(label: string, work: (task: TaskOptions) => Result | Promise<Result>): Promise<Result> {
    const start = performance.now();
    this.progress(label, 0);
    const result = await work({ onProgress: (done) => this.progress(label, done) });
    this.finished(label, `${((performance.now() - start) / 1000).toFixed(1)} s`);
    return result;
  }
}
