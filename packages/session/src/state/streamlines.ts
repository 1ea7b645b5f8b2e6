/** The keys of the streamline viewer. */
export const STREAMLINES_KEYS = {};
