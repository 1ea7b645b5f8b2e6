/** Milliseconds. */
const DURATION = 420;
/** The share of that time over which the lines' starts are spread. */
const STAGGER = 0.55;

/** Takes line widths to new values: lines leave from the last kept to the first, and come back in the other order. */
export class Thinning {
  private readonly from: Float32Array;
  private readonly to: Float32Array;
  private readonly delays: Float32Array;
  private progress = 0;

  constructor(from: Float32Array, to: Float32Array, ranks: Float32Array) {
    this.from = from.slice();
    this.to = to;
    const moving = ranks.filter((_, line) => from[line] !== to[line]);
    const low = moving.reduce((least, rank) => Math.min(least, rank), 1);
    const spread = moving.reduce((most, rank) => Math.max(most, rank), 0) - low;
    this.delays = ranks.map((rank, line) => {
      // A line that is already on its way goes on at once, or a dragged slider would hold it up for ever.
      if (!(spread > 0) || from[line] === to[line] || (from[line] > 0 && from[line] < 1)) return 0;
      const place = (rank - low) / spread;
      return STAGGER * (to[line] > from[line] ? place : 1 - place);
    });
  }

  /** Writes the widths as they are so many milliseconds later. False once they have arrived. */
  advance(widths: Float32Array, milliseconds: number): boolean {
    const { from, to, delays } = this;
    const progress = (this.progress += milliseconds / DURATION);
    for (let line = 0; line < widths.length; line++) {
      const share = Math.max(0, (progress - delays[line]) / (1 - STAGGER));
      widths[line] = share >= 1 || progress >= 1 ? to[line] : from[line] + share * (to[line] - from[line]);
    }
    return progress < 1;
  }
}
