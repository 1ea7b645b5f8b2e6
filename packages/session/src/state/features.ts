/** The keys of the flow's features. */
export const FEATURES_KEYS = {};
