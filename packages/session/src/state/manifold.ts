/** The keys of the embedding viewer. */
export const MANIFOLD_KEYS = {};
