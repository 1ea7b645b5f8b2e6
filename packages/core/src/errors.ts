/**
 * Something the user can mend: a damaged file, an option out of range, a field with no flow.
 * The message names the cause and the mend, and is shown as it is, without a stack trace.
 */
export class InputError extends Error {
  override name = 'InputError';
}
