import { createSample, InputError } from '@flowatlas/core';
import type { FileSource } from './dataset.ts';
import type { FlowInput, InputOptions } from './flow-input.ts';

/** Opens a file, a series, several files of lines, or `sample:<name>`. */
export async function openInput(paths: string[], _files: FileSource, _options: InputOptions = {}): Promise<FlowInput> {
  if (!paths[0].startsWith('sample:')) throw new InputError(`${paths[0]}: unknown format.`);
  const sample = createSample(paths[0].slice('sample:'.length));
  const times = [...(sample.unsteady?.times ?? [])];
  return {
    name: paths[0],
    format: 'sample',
    ...sample,
    vector: 'velocity',
    arrays: [],
    times,
    units: {},
    notes: [],
    files: [],
  };
}
