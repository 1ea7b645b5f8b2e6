import { diagonalOf, type Bounds, lineCountOf, lineLengths, type LineSet } from '@flowatlas/core';

/** The length of line, in domain diagonals, that fills a picture without clutter. A plane hides nothing. */
const INK = { flat: 110, deep: 190 };
const FEWEST_LINES = 36;
const MOST_LINES = 450;
const MOST_PATHLETS = 1200;
/** CSS pixels. */
const WIDTHS = { flat: { usual: 2, least: 1.1, most: 2.6 }, deep: { usual: 3.4, least: 1.7, most: 5 } };
/** A typical pathlet's length, in domain diagonals. */
const PATHLET_LENGTH = 0.06;

/** The measures of a line set from which the viewer chooses how much to draw, and how thickly. */
export class LineFacts {
  readonly count: number;
  /** In the file's unit. */
  readonly lengths: Float64Array;
  private readonly lines: LineSet;
  private readonly diagonal: number;
  private readonly kind: 'flat' | 'deep';

  constructor(lines: LineSet, bounds: Bounds, isFlat: boolean) {
    this.lines = lines;
    this.count = lineCountOf(lines);
    this.lengths = lineLengths(lines);
    this.diagonal = diagonalOf(bounds) || 1;
    this.kind = isFlat ? 'flat' : 'deep';
  }

  /** The share of the lines that the first picture shows, in whole percent where that is not too coarse. */
  openingShare(asPathlets: boolean): number {
    const meanLength = this.lengths.reduce((sum, length) => sum + length, 0) / this.count / this.diagonal;
    const fitting = Math.min(MOST_LINES, Math.max(FEWEST_LINES, INK[this.kind] / meanLength));
    const share = Math.min(1, (asPathlets ? MOST_PATHLETS : fitting) / this.count);
    return Number(share.toPrecision(share < 0.1 ? 1 : 2));
  }

  /** The tube width in pixels that suits the lines marked in `shown`: the more there is to draw, the thinner. */
  widthFor(shown: Uint8Array): number {
    const ink = this.lengths.reduce((sum, length, line) => sum + length * shown[line], 0) / this.diagonal;
    const { usual, least, most } = WIDTHS[this.kind];
    return Math.min(most, Math.max(least, usual * (INK[this.kind] / ink) ** 0.3));
  }

  /** The time in which a typical particle goes a pathlet's length, but at most a quarter of all the time. */
  pathletDuration([start, end]: readonly [number, number]): number {
    const { offsets, values } = this.lines;
    const paces = this.lengths
      .map((length, line) => (values.time[offsets[line + 1] - 1] - values.time[offsets[line]]) / length)
      .filter(Number.isFinite)
      .sort();
    return Math.min((end - start) / 4, (paces[paces.length >> 1] || Infinity) * PATHLET_LENGTH * this.diagonal);
  }
}
