/** The keys of the even lines and the arrows. */
export const FIGURES_KEYS = {};
