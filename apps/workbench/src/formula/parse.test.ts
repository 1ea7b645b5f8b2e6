import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EXAMPLE_SPEC, formulaInput } from './formula-input.ts';
import { parseFormula } from './parse.ts';

const valueOf = (text: string): number => parseFormula(text).evaluate(2, 3, 5, 7);

describe('parseFormula', () => {
  it.each([
    ['1 - 2 - 3', -4],
    ['8 / 4 / 2', 1],
    ['-x^2', -4],
    ['x^y^2', 512],
    ['x**-1', 0.5],
    ['2x + y z', 19],
    ['2(x + 1)(t - z)', 12],
    ['1e-1 * .5E2 + 2e', 5 + 2 * Math.E],
    ['SIN(π/2) − ln(e) · 3', -2],
    ['atan2(y, x) + max(z, t)', Math.atan2(3, 2) + 7],
  ])('%s', (text, value) => expect(valueOf(text)).toBeCloseTo(value, 12));

  it('agrees with a random tree that is printed with only the brackets it needs', () => {
    type Term = { text: string; value: number; level: number };
    const operations: [string, number, (a: number, b: number) => number][] = [
      ['+', 1, (a, b) => a + b],
      ['-', 1, (a, b) => a - b],
      ['*', 2, (a, b) => a * b],
      ['/', 2, (a, b) => a / b],
    ];
    const wrap = (term: Term, level: number): string => (term.level < level ? `(${term.text})` : term.text);
    const { term } = fc.letrec<{ term: Term }>((tie) => ({
      term: fc.oneof(
        { maxDepth: 5 },
        fc.constantFrom<Term>(
          { text: 'x', value: 2, level: 3 },
          { text: 'z', value: 5, level: 3 },
          { text: '-0.3', value: -0.3, level: 3 },
        ),
        fc.tuple(tie('term'), fc.constantFrom(...operations), tie('term')).map(([a, [sign, level, apply], b]) => ({
          text: `${wrap(a, level)} ${sign} ${wrap(b, level + 1)}`,
          value: apply(a.value, b.value),
          level,
        })),
      ),
    }));
    fc.assert(
      fc.property(term, ({ text, value }) => Object.is(valueOf(text), value)),
      { numRuns: 300 },
    );
  });

  it.each([
    ['', 'at the end'],
    ['x +* y', 'character 4'],
    ['(x', 'Expected ")"'],
    ['sin x', 'Expected "("'],
    ['atan2(x)', 'Expected ","'],
    ['1 2', 'an operator'],
    ['xy', '"xy" is not known'],
    ['constructor(1)', 'is not known'],
    ['x.constructor', 'an operator'],
    ['alert(1)', 'is not known'],
    ['('.repeat(5000), 'longer than'],
  ])('refuses "%.20s"', (text, message) => expect(() => valueOf(text)).toThrow(message));
});

describe('formulaInput', () => {
  it('is flat without w, unsteady with t, and masked where it has no value', async () => {
    const { field, unsteady } = formulaInput({ ...EXAMPLE_SPEC, u: 'x + t', v: '0 sqrt(y)', w: '' });
    expect(field?.flatAxis).toBe(2);
    expect(field?.probe([0.5, -1, 0])).toBeFalsy();
    expect((await unsteady!.loadStep(unsteady!.times.length - 1)).probe([0.5, 1, 0])?.[0]).toBeCloseTo(10.5, 4);
  });

  it('names the entry at fault', () => {
    expect(() => formulaInput({ ...EXAMPLE_SPEC, v: 'q' })).toThrow(/^v: /);
    expect(() => formulaInput({ ...EXAMPLE_SPEC, ranges: EXAMPLE_SPEC.ranges.with(1, ['x', '1']) })).toThrow(
      'range of y',
    );
    expect(() => formulaInput({ ...EXAMPLE_SPEC, u: '0', v: '0', w: '' })).toThrow('nothing flows');
  });
});
