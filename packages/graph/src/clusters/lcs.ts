/**
 * Lengths of longest common subsequences between one pattern and many other sequences.
 * A row of the usual table is held as one bit an entry, so one addition moves 32 entries on (Crochemore et al., 2001),
 * and symbols that the pattern lacks cost nothing.
 */
export class SubsequenceMatcher {
  /** Where a symbol's mask starts in `masks`, or −1 if the pattern lacks it. */
  private readonly maskOf: Int32Array;
  /** For each symbol of the pattern, a bit at every place where it stands. */
  private masks = new Int32Array(0);
  private row = new Int32Array(0);
  private pattern: Uint32Array = new Uint32Array(0);

  /** Symbols are whole numbers below `symbolCount`. */
  constructor(symbolCount: number) {
    this.maskOf = new Int32Array(symbolCount).fill(-1);
  }

  setPattern(pattern: Uint32Array): void {
    const { maskOf } = this;
    for (let i = 0; i < this.pattern.length; i++) maskOf[this.pattern[i]] = -1;
    this.pattern = pattern;
    const words = (pattern.length + 31) >> 5;
    let size = 0;
    for (let i = 0; i < pattern.length; i++) {
      if (maskOf[pattern[i]] >= 0) continue;
      maskOf[pattern[i]] = size;
      size += words;
    }
    if (size > this.masks.length) this.masks = new Int32Array(2 * size);
    if (words > this.row.length) this.row = new Int32Array(2 * words);
    const masks = this.masks.fill(0, 0, size);
    for (let i = 0; i < pattern.length; i++) masks[maskOf[pattern[i]] + (i >> 5)] |= 1 << (i & 31);
  }

  lengthWith(other: Uint32Array): number {
    const { maskOf, masks, row } = this;
    const words = (this.pattern.length + 31) >> 5;
    row.fill(-1, 0, words);
    let length = 0;
    for (let i = 0; i < other.length; i++) {
      const mask = maskOf[other[i]];
      if (mask < 0) continue;
      let carry = 0;
      for (let word = 0; word < words; word++) {
        const bits = row[word];
        const matches = bits & masks[mask + word];
        const sum = (bits + matches + carry) | 0;
        carry = (matches | (bits & ~sum)) >>> 31;
        row[word] = sum | (bits & ~matches);
      }
      // A carry leaves the row exactly when the subsequence grows.
      length += carry;
    }
    return length;
  }
}
