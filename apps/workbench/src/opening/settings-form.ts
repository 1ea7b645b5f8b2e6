import { InputError } from '@flowatlas/core';
import type { JobSettings } from '../building/job.ts';
import { parseLineCount } from './job-link.ts';

/** The build options as they are typed. Empty leaves one to the pipeline. */
export type SettingsForm = Record<'lines' | 'vector' | 'time' | 'level' | 'timeUnit' | 'dims', string> &
  Pick<JobSettings, 'backend'>;

export function emptyForm(): SettingsForm {
  return { lines: '', vector: '', time: '', level: '', timeUnit: '', dims: '', backend: 'auto' };
}

export function settingsOf({ lines, vector, time, level, timeUnit, dims, backend }: SettingsForm): JobSettings {
  const number = (name: string, text: string): number | undefined => {
    if (!Number.isFinite(Number(text))) throw new InputError(`The ${name} must be a number, or empty.`);
    return text.trim() === '' ? undefined : Number(text);
  };
  return {
    lines: parseLineCount(lines),
    vector: vector.trim() || undefined,
    time: number('time', time),
    level: number('level', level),
    timeUnit: timeUnit.trim() || undefined,
    dims: dims.match(/[^\s,x×]+/g)?.map((part) => number('size', part) ?? 0),
    backend,
  };
}
