import * as is from './checks.ts';

/** The version of the document, of session files and of links. */
export const SESSION_FORMAT = 1;

/** A camera is a few numbers whose meaning is its viewer's own. */
export const isCameras = is.dictionary(is.list(is.number(), 64));
export type Camera = readonly number[];

export const isView = is.object({
  /** The keys that were set, including any that only another version of a viewer knows. */
  state: is.dictionary((value): value is unknown => is.json(value)),
  /** By viewer name. */
  cameras: isCameras,
});

/** All that it takes to show the same picture again. */
export type View = is.Checked<typeof isView>;
