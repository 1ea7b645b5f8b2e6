import type { FlowInput } from '@flowatlas/io';

/** The `whyNot` of a stage that needs a vector field. */
export function needsField(input: FlowInput): string | undefined {
  return input.field ? undefined : 'The input holds lines, and no vector field.';
}
