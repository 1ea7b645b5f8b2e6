import { decodeText, Scanner } from '../text/index.ts';
import { isUnit } from '../units.ts';
import { Cells, type Dialect, DIALECTS } from './cells.ts';
import { coordinateColumns } from './column-names.ts';

/** What the first lines of a table show. */
export interface Layout {
  dialect: Dialect;
  /** Absent if the table has no header. */
  labels?: string[];
  /** The text above the first row. */
  preamble: string;
  /** The byte at which the rows start. */
  start: number;
  /** Cells in the first row. */
  width: number;
}

interface Line {
  from: number;
  to: number;
}

const SAMPLE_LINES = 1000;
const COMMENT = /^\s*(#+|%+|\/\/|!|(variables\s*=))?\s*/i;

export function isComment(bytes: Uint8Array, from: number): boolean {
  const first = bytes[from];
  const isMissingValue = bytes[from + 1] === 78 && (bytes[from + 2] === 47 || bytes[from + 2] === 86);
  return (first === 35 && !isMissingValue) || first === 37 || first === 33 || (first === 47 && bytes[from + 1] === 47);
}

function sampleLines(bytes: Uint8Array): Line[] {
  const scanner = new Scanner(bytes, 0, 1 << 22);
  const lines: Line[] = [];
  while (scanner.remaining > 0 && lines.length < SAMPLE_LINES) {
    const from = scanner.position;
    const to = scanner.skipLine();
    if (bytes.subarray(from, to).some((byte) => byte > 32)) lines.push({ from, to });
  }
  return lines;
}

/** The dialect under which the rows hold the most numbers, and then the least of anything else. */
function dialectOf(bytes: Uint8Array, rows: Line[]): Dialect {
  const scores = DIALECTS.map((dialect) => {
    const cells = new Cells(dialect);
    return rows.reduce((score, { from, to }) => {
      const numbers = cells.split(bytes, from, to).numberCount();
      const words = cells.texts().filter((text) => text !== '').length - numbers;
      return score + (numbers >= 2 ? numbers - 0.75 * Math.min(words, 1) : 0);
    }, 0);
  });
  return DIALECTS[scores.indexOf(Math.max(...scores))];
}

/** Puts units that stand as words of their own, as in `x [mm] y [mm]`, back with their names. */
function withUnits(words: string[]): string[] {
  return words.reduce<string[]>((labels, word) => {
    const isOpen = /[[(][^\])]*$/.test(labels.at(-1) ?? '');
    const isPart = labels.length > 0 && (isOpen || /^[[(]/.test(word) || isUnit(word));
    return isPart ? [...labels.slice(0, -1), `${labels.at(-1)} ${word}`] : [...labels, word];
  }, []);
}

/** The ways to read a line as a header. People do not always separate names as they do numbers. */
function readingsOf(text: string, dialect: Dialect): string[][] {
  const header = text.replace(COMMENT, '');
  // A tab at the start may stand after an empty first name.
  const bytes = new TextEncoder().encode(/^\s*([#%/!]|variables)/i.test(text) ? header : text);
  const readings = [dialect, ...DIALECTS].map((one) => new Cells(one).split(bytes, 0, bytes.length).texts());
  return [readings[0], withUnits(readings.at(-1)!), ...readings, header.trim().split(/\s{2,}/)];
}

export function layoutOf(bytes: Uint8Array): Layout | undefined {
  const lines = sampleLines(bytes);
  const plain = lines.filter(({ from }) => !isComment(bytes, from));
  const dialect = dialectOf(bytes, plain.slice(-200));
  const cells = new Cells(dialect);
  const shapes = plain
    .map((line) => {
      const numbers = cells.split(bytes, line.from, line.to).numberCount();
      const words = cells
        .texts()
        .filter((_, cell) => !cells.isNumber(cell) && cells.unusualNumber(cell) === undefined).length;
      const filled = cells.texts().filter((_, cell) => Number.isFinite(cells.unusualNumber(cell))).length;
      return { ...line, numbers: Math.max(numbers, filled), words, count: cells.count, width: cells.width };
    })
    .filter(({ numbers }) => numbers >= 2);
  if (shapes.length === 0) return undefined;
  const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];
  const usual = {
    count: median(shapes.map(({ count }) => count)),
    width: median(shapes.map(({ width }) => width)),
    words: median(shapes.map(({ words }) => words)),
  };
  const first = shapes.find(({ width, words }) => width >= usual.count && words <= usual.words) ?? shapes[0];

  const above = lines.filter(({ from }) => from < first.from);
  const texts = above.map(({ from, to }) => decodeText(bytes.subarray(from, Math.min(to, from + 100_000))));
  const fits = (labels: string[]): boolean =>
    labels.length >= usual.count && (labels.length <= usual.width || !cells.isSpaced);
  const preamble = texts.join('\n');
  const readings = texts.map((text) => readingsOf(text, dialect));
  // A header that does not fit the rows is still the header, so that the rows are refused and not misread.
  for (const test of [fits, () => true]) {
    for (let line = above.length - 1; line >= 0; line--) {
      const labels = readings[line].find((reading) => test(reading) && coordinateColumns(reading));
      if (!labels || (test !== fits && isComment(bytes, above[line].from))) continue;
      const units = readings[line + 1]?.find((reading) => reading.some((text) => isUnit(text.replace(/[[\]()]/g, ''))));
      const unitOf = (column: number): string => (units?.[column] ? ` [${units[column].replace(/[[\]()]/g, '')}]` : '');
      // Rows that look odd, such as one with a mistyped number, start the table too.
      const start =
        shapes.find(({ from, width }) => from > above[line].from && width >= usual.count)?.from ?? first.from;
      const odd = above
        .slice(line + (units ? 2 : 1))
        .find(
          ({ from, to }) =>
            !isComment(bytes, from) &&
            cells.split(bytes, from, to).numberCount() > 0 &&
            cells.count > 1 &&
            cells.isNumber(0),
        );
      return {
        dialect,
        labels: labels.map((label, column) => label + unitOf(column)),
        preamble,
        start: Math.min(start, odd?.from ?? start),
        width: usual.count,
      };
    }
  }
  const last = above.findLastIndex(({ from }) => !isComment(bytes, from));
  const labels = readings[last]?.[0];
  const isHeader =
    labels && fits(labels) && labels.length <= usual.width && !labels.some((label) => /^[-+]?[\d.,]+$/.test(label));
  return { dialect, labels: isHeader ? labels : undefined, preamble, start: first.from, width: usual.count };
}
