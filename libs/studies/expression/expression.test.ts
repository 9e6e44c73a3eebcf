import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Message } from '../../model/message.ts';
import { type Expression, ExpressionFault, parseExpression, type Value } from './expression.ts';

const VALUES = new Map<string, Value>([
  ['h', 430],
  ['concrete', 'B25'],
  ['высота_2', 3],
  ['section.bars.0.diameter', 20],
  ['spans', [6000, 4500]],
  ['none', []],
  ['lost', NaN],
  [
    'price',
    new Map<string, Value>([
      ['B25', 95],
      ['20', 2.47],
      ['0.3', 0],
      ['rows', [[1, 2]]],
    ]),
  ],
]);

function parsed(text: string): Expression {
  const expression = parseExpression(text);
  if ('code' in expression) throw new Error(expression.message);
  return expression;
}

function outcome(text: string): { value: Value } | Message {
  const expression = parseExpression(text);
  if ('code' in expression) return expression;
  try {
    return { value: expression.evaluate((name) => VALUES.get(name) ?? name) };
  } catch (error) {
    if (error instanceof ExpressionFault) return error.fault;
    throw error;
  }
}

test.each<[string, Value]>([
  ['1 + 2 * 3 - 8 / 4 / 2 - 1', 5],
  ['-2^2', -4],
  ['2^3**2', 512],
  ['2^-1', 0.5],
  ['1e-3 + .5', 0.501],
  ['−2 × высота_2·h ≤ 0', true],
  ['400 < h < 420', false],
  ['400 < h <= 430 != 5', true],
  ['0.1 + 0.2 <= 0.3', true],
  ['0.1 + 0.2 > 0.3', false],
  ['0.1 + 0.2 == 0.3', true],
  ['1e-20 > 0', true],
  ['not h > 500 and false or true', true],
  ['true or 1 / 0 > 1', true],
  ['false and 1 / 0 > 1', false],
  ['if(concrete == "B25", 1, 1 / 0)', 1],
  ["concrete != 'or'", true],
  ['"=" == "="', true],
  ['price[concrete]', 95],
  ['price[section.bars.0.diameter]', 2.47],
  ['price[0.1 + 0.2]', 0],
  ['price["rows"][0][1]', 2],
  ['-spans[1]', -4500],
  ['sum(spans, 500)', 11000],
  ['max(spans)', 6000],
  ['min(3, 1, 2)', 1],
  ['hypot(3, 4)', 5],
  ['pow(2,3)', 8],
  ['ceil(h / 2, 50)', 250],
  ['ceil(0.1 + 0.2, 0.1)', 0.3],
  ['floor(0.3, 0.1)', 0.3],
  ['floor(4.35 * 100)', 435],
  ['floor(-0.5)', -1],
  ['ceil(-0.5)', 0],
  ['round(1.005, 0.01)', 1.01],
  ['round(-2.5)', -3],
  ['round(2.49)', 2],
  ['atan2(1, 0) == pi / 2 == asin(1) == acos(0) == 2 * atan(1)', true],
  ['sin(pi / 6) == cos(pi / 3) == tan(pi / 4) / 2', true],
  ['ln(exp(2)) == log10(100) == sqrt(abs(-4))', true],
  [Array(1000).fill('1').join('+'), 1000],
])('%# has its value', (text, value) => {
  expect(outcome(text), text).toEqual({ value });
});

test.each<[string, string, number?]>([
  [' ', 'empty'],
  ['1'.repeat(2001), 'tooLong'],
  ['('.repeat(1000), 'tooDeep', 66],
  ['-'.repeat(1000), 'tooDeep', 66],
  ['h = 3', 'spelling', 3],
  ['a && b', 'spelling', 3],
  ['h > 1 AND h < 2', 'spelling', 7],
  ['h²', 'spelling', 2],
  ['5 % 2', 'character', 3],
  ['"B25', 'openQuote', 1],
  ['2 * (h + 1', 'openBracket', 5],
  ['(h]', 'unexpected', 3],
  ['h +', 'unfinished', 4],
  ['h * * 2', 'valueExpected', 5],
  ['2 (h)', 'operatorExpected', 3],
  ['1.2.3', 'operatorExpected', 4],
  ['1e999', 'hugeNumber', 1],
  ['h * 1,5', 'decimalComma', 6],
  ['sqrt(2,5)', 'decimalComma', 7],
  ['max(0,5 * h, 200)', 'ambiguousComma', 6],
  ['ceil(h * 1,5)', 'ambiguousComma', 11],
  ['h + 2 m', 'unit', 7],
  ['200мм', 'unit', 4],
  ['log(h)', 'log', 1],
  ['constructor(1)', 'unknownFunction', 1],
  ['if(true, 1)', 'argumentCount', 1],
  ['min()', 'argumentCount', 1],
  ['1 + concrete', 'numberExpected', 5],
  ['concrete < "B30"', 'numberExpected', 10],
  ['if(h, 1, 2)', 'conditionExpected', 4],
  ['concrete == 25', 'incomparable', 10],
  ['h[0]', 'notIndexable', 2],
  ['price["__proto__"]', 'missingKey', 6],
  ['spans[2]', 'missingItem', 6],
  ['spans[0.5]', 'missingItem', 6],
  ['spans["length"]', 'numberExpected', 6],
  ['1 / (1 / 0)', 'divisionByZero', 8],
  ['min(1, sqrt(-1))', 'notFinite', 8],
  ['10^400', 'notFinite', 3],
  ['lost', 'notFinite', 1],
  ['max(none)', 'notFinite', 1],
  ['round(h, 0)', 'step', 1],
])('%# is refused as expected', (text, code, position) => {
  expect(outcome(text), text).toMatchObject({ code: `expression.${code}`, params: position ? { position } : {} });
});

test('names are whole paths, without constants or functions, and no name is special', () => {
  const { names } = parsed('pi * max(spans.0, a.b.1.c) + spans.0 + __proto__ + constructor.name + notes');
  expect(names).toEqual(['spans.0', 'a.b.1.c', '__proto__', 'constructor.name', 'notes']);
});

test("the reader's own error passes through", () => {
  const read = () => {
    throw new RangeError();
  };
  expect(() => parsed('1 + h').evaluate(read)).toThrow(RangeError);
});

test('any text gives a finite value or a complete message', () => {
  const word = fc.constantFrom(
    ...VALUES.keys(),
    ...'0 2 1e308 "B25" true + - * / ^ < == and not ( ) [ ] , . max( if( ceil( ln('.split(' '),
    ' ',
  );
  const { formula } = fc.letrec<{ formula: string }>((tie) => ({
    formula: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(...VALUES.keys(), '0', '-2', '0.5', '1e308', 'true'),
      fc
        .tuple(
          fc.constantFrom('(A * B)', '(A / B)', '(A ^ B)', '(A == B)', 'A[B]', 'round(A, B)', 'sum(A, B)'),
          tie('formula'),
          tie('formula'),
        )
        .map(([form, a, b]) => form.replace(/[AB]/g, (slot) => (slot === 'A' ? a : b))),
    ),
  }));
  const texts = fc.oneof(fc.string({ unit: 'binary' }), fc.string(), fc.string({ unit: word }), formula);
  const property = fc.property(texts, (text) => {
    const result = outcome(text);
    if ('code' in result) expect(result.message).not.toContain('undefined');
    else if (typeof result.value === 'number') expect(Number.isFinite(result.value)).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 4000 });
});
