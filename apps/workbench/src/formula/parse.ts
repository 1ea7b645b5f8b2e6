import { InputError } from '@flowatlas/core';

export type Expression = (x: number, y: number, z: number, t: number) => number;

export const LONGEST_FORMULA = 1000;

const VALUES = new Map<string, Expression>([
  ['x', (x) => x],
  ['y', (_x, y) => y],
  ['z', (_x, _y, z) => z],
  ['t', (_x, _y, _z, t) => t],
  ['pi', () => Math.PI],
  ['π', () => Math.PI],
  ['e', () => Math.E],
]);

const { abs, acos, asin, atan, atan2, ceil, cos, cosh, exp, floor, hypot, log, log10, max, min, pow } = Math;
const { sign, sin, sinh, sqrt, tan, tanh } = Math;
const ONE_ARGUMENT = {
  sin,
  cos,
  tan,
  asin,
  acos,
  atan,
  sinh,
  cosh,
  tanh,
  exp,
  log,
  ln: log,
  log10,
  sqrt,
  abs,
  sign,
  floor,
  ceil,
};
const TWO_ARGUMENTS = { atan2, hypot, min, max, pow };
const FUNCTIONS = new Map<string, (a: number, b: number) => number>(
  Object.entries({ ...ONE_ARGUMENT, ...TWO_ARGUMENTS }),
);
export const FUNCTION_NAMES = [...FUNCTIONS.keys()];

const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[a-z_]\w*|\*\*|\S/giu;
/** What formulas copied from a paper have. */
const SPELLINGS = new Map(Object.entries({ '**': '^', '−': '-', '·': '*', '×': '*' }));

/**
 * Reads arithmetic in x, y, z and t into a tree of closures; no text is ever run as code.
 * `^` binds tightest and to the right, so -x^2 is -(x^2). A factor may follow another directly, as in 2x or 2 sin(y).
 */
export function parseFormula(text: string): { evaluate: Expression; usesTime: boolean } {
  if (text.length > LONGEST_FORMULA) throw new InputError(`It is longer than ${LONGEST_FORMULA} characters.`);
  const tokens = [...text.matchAll(TOKEN)].map(({ 0: word, index }) => ({
    word: SPELLINGS.get(word) ?? word.toLowerCase(),
    column: index + 1,
  }));
  let at = 0;
  const next = (): string => tokens[at]?.word ?? '';
  const take = (word: string): boolean => next() === word && ++at > 0;
  const expected = (what: string): InputError => {
    const token = tokens[at];
    return new InputError(
      `Expected ${what} ${token ? `at character ${token.column}, not "${token.word}"` : 'at the end'}.`,
    );
  };
  const require = (word: string): void => {
    if (!take(word)) throw expected(`"${word}"`);
  };

  function sum(): Expression {
    let result = product();
    while (next() === '+' || next() === '-') {
      const [a, factor, b] = [result, tokens[at++].word === '+' ? 1 : -1, product()];
      result = (x, y, z, t) => a(x, y, z, t) + factor * b(x, y, z, t);
    }
    return result;
  }

  function product(): Expression {
    for (let result = signed(); ;) {
      const a = result;
      const isQuotient = take('/');
      if (!isQuotient && !take('*') && !/^[a-zπ(]/.test(next())) return a;
      const b = signed();
      result = isQuotient
        ? (x, y, z, t) => a(x, y, z, t) / b(x, y, z, t)
        : (x, y, z, t) => a(x, y, z, t) * b(x, y, z, t);
    }
  }

  function signed(): Expression {
    if (take('+')) return signed();
    const isNegated = take('-');
    const a = isNegated ? signed() : atom();
    if (isNegated) return (x, y, z, t) => -a(x, y, z, t);
    if (!take('^')) return a;
    const b = signed();
    return (x, y, z, t) => a(x, y, z, t) ** b(x, y, z, t);
  }

  function atom(): Expression {
    const word = next();
    if (take('(')) {
      const inner = sum();
      require(')');
      return inner;
    }
    const number = /^\.?\d/.test(word) ? Number(word) : undefined;
    const value = number === undefined ? VALUES.get(word) : () => number;
    const apply = FUNCTIONS.get(word);
    if (!value && !apply && /^[a-z_]/.test(word)) {
      throw new InputError(`"${word}" is not known. Use x, y, z, t, pi, e or a function, with * between them.`);
    }
    if (!value && !apply) throw expected('a number, a name or "("');
    at++;
    return value ?? call(apply!, word in TWO_ARGUMENTS);
  }

  function call(apply: (a: number, b: number) => number, hasTwo: boolean): Expression {
    require('(');
    const a = sum();
    if (hasTwo) require(',');
    const b: Expression = hasTwo ? sum() : () => 0;
    require(')');
    return (x, y, z, t) => apply(a(x, y, z, t), b(x, y, z, t));
  }

  const evaluate = sum();
  if (at < tokens.length) throw expected('an operator');
  return { evaluate, usesTime: tokens.some(({ word }) => word === 't') };
}
