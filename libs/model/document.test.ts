import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { ModelDocument } from './document.ts';
import { PARSE_OPTIONS, toFaults } from './faults.ts';
import { label, quantity } from './fields.ts';
import { describeIssue, InputError } from './input-error.ts';

const length = quantity('length', { min: 10, max: 20000 }, '');
const schema = z
  .strictObject({
    name: label(''),
    width: length,
    spans: z.array(length).min(1).max(2),
    bar: z.strictObject({ count: z.int().min(1).max(9), face: z.enum(['top', 'bottom']).default('top') }),
    load: z.discriminatedUnion('type', [
      z.strictObject({ type: z.literal('point') }),
      z.strictObject({ type: z.literal('uniform') }),
    ]),
    weight: z.union([z.boolean(), z.strictObject({ factor: z.number() })]),
  })
  .partial();

function read(source) {
  try {
    const document = new ModelDocument(source);
    const { data, error } = schema.safeParse(document.data, PARSE_OPTIONS);
    return { data, issues: error ? document.errorFor(toFaults(error.issues)).issues : [] };
  } catch (error) {
    if (error instanceof InputError) return { issues: error.issues };
    throw error;
  }
}
const faultsOf = (source) => read(source).issues.map((issue) => describeIssue(issue, 'f'));

describe('a sound document', () => {
  it.each([
    ['YAML', 'name: 12\nwidth: 0.3 m\nspans: [300]'],
    ['JSON', '{"name":"12","width":"30 cm","spans":[300]}'],
    ['a mark and Windows line ends', '\uFEFFname: " 12 "\r\nwidth: 300\r\nspans: [300]\r\n'],
    ['old Mac line ends', 'name: 12\rwidth: 300\rspans: [300]\r'],
    ['an alias and a merge', '<<: { name: 12 }\nwidth: &w 300\nspans: [*w]'],
  ])('may use %s', (_, source) => expect(read(source).data).toEqual({ name: '12', width: 300, spans: [300] }));

  it('may reach both ends of a range', () => expect(read('spans: [1 cm, 20 m]').data.spans).toEqual([10, 20000]));
});

describe('a limit', () => {
  const nested = (depth, inside = '1') => '['.repeat(depth) + inside + ']'.repeat(depth);
  const aliased = (count) => `- &a 1\n${'- *a\n'.repeat(count - 1)}`;
  // The outer list, and then lists of 999 numbers.
  const copied = (values) => `[&a [${Array(999).fill(1)}], ${'*a, '.repeat(398)}${Array(values - 399_001).fill(1)}]`;

  it.each([
    ['depth', 32, nested, /more than 32 levels/],
    ['depth in block style', 32, (depth) => `${'- '.repeat(depth)}1`, /more than 32 levels/],
    ['depth through an alias', 32, (depth) => `- &a ${nested(20)}\n- ${nested(depth - 21, '*a')}`, /32 levels/],
    ['aliases', 10_000, aliased, /more than 10000 anchors and aliases/],
    ['values', 400_000, copied, /more than 400000 keys and values/],
  ])('on %s can be reached and not passed', (_, limit, write, message) => {
    expect(new ModelDocument(write(limit)).data).toBeInstanceOf(Array);
    expect(() => new ModelDocument(write(limit + 1))).toThrow(message);
  });

  it('stops the reading where it is passed', () => {
    expect(faultsOf('['.repeat(1 << 20))).toEqual(['f:1:35: is nested more than 32 levels deep']);
  });
});

describe('a fault', () => {
  it.each([
    ['width: -3', 'f:1:8: width: must be above zero, not -3 mm'],
    ['width: 0.3', 'f:1:8: width: must be from 10 to 20000 mm, not 0.3 mm; a bare number is in mm'],
    ['width: 300 m', 'f:1:8: width: must be at most 20000 mm, not 300000 mm'],
    ['width: 0.3 cm', 'f:1:8: width: must be at least 10 mm, not 3 mm'],
    ['width: 3 kN', 'f:1:8: width: must be a length, in mm or the like, but "kN" is not'],
    ['width: .nan', 'f:1:8: width: must be a finite number, not NaN'],
    ['width: [3]', 'f:1:1: width: must be a number or text, not a list'],
    ['name: a\nwidth:', 'f:2:7: width: must be a number or text, not empty'],
    ['name: a\r\n\r\nwidht: 300', 'f:3:1: widht: is not a known key; did you mean `width`?'],
    ['colour: red', 'f:1:1: colour: is not a known key'],
    ['{ width: 30,5 }', 'f:1:13: 5: is not a known key; inside brackets a comma separates items'],
    ['spans:\n  - 6 m\n  - six', 'f:3:5: spans.1: must be a number, or a number with a unit'],
    ['spans: 6 m', 'f:1:8: spans: must be a list, not "6 m"'],
    ['spans: []', 'f:1:1: spans: needs at least 1 item(s)'],
    ['spans: [10, 10, 10]', 'f:1:1: spans: may have at most 2 items'],
    ['name: a\nbar:\n  face: top', 'f:2:1: bar.count: is required'],
    ['bar: { count: 2.5 }', 'f:1:15: bar.count: must be a whole number, not 2.5'],
    ['bar: { count: 10 }', 'f:1:15: bar.count: must be at most 9, not 10'],
    ['bar: { count: 1, face: up }', 'f:1:24: bar.face: must be one of top, bottom, not "up"'],
    ['load: { type: wind }', 'f:1:15: load.type: must be one of point, uniform, not "wind"'],
    ['load: {}', 'f:1:1: load.type: is required: one of point, uniform'],
    ['weight: no', 'f:1:9: weight: must be true or false or a set of keys and values, not "no"'],
    ['weight: { factor: x }', 'f:1:19: weight.factor: must be a number, not "x"'],
    ['name: " "', 'f:1:7: name: must not be empty'],
    ['name: "a\\nb"', 'f:1:7: name: must be one line of text'],
    ['- 1', 'f:1:1: must be a set of keys and values, not a list'],
    ['# nothing\n', 'f:1:1: the file holds no model'],
    ['width: 20\nwidth: 30', 'f:2:1: width: is given twice'],
    ['bar:\n\tcount: 1', 'f:2:1: is indented with a tab'],
    ['name:\u00a0a\nwidth: 30', 'f:1:6: has a no-break space'],
    ['name: a\nwidth: *w', 'f:2:8: the alias *w needs an anchor &w before it'],
    ['spans: &s [*s]', 'f:1:12: the alias *s lies inside its own anchor'],
    ['[a]: 1', 'f:1:1: a key must be a name'],
    ['name: &k width\nwidth: 20\n*k : 30', 'f:3:1: width: is given twice'],
    ['<<: 1', 'f:1:1: cannot be read as YAML or JSON: Merge'],
    ['name: a\n]]]', 'f:2:1: cannot be read as YAML or JSON'],
    ['spans: [1,,,2]', 'f:1:11: cannot be read as YAML or JSON: Unexpected ,'],
    ['width: 20\n---\nwidth: 30', 'f:2:1: the file holds more than one model'],
  ])('in %j is placed and explained', (source, start) => {
    expect(faultsOf(source).map((fault) => fault.slice(0, start.length))).toEqual([start]);
  });

  it('is listed with the others in the order of the file', () => {
    const { issues } = read('spans: [1, 2]\nwidth: 0\nname: []');
    expect(issues.map(({ field }) => field)).toEqual(['spans.0', 'spans.1', 'width', 'name']);
  });

  it('is one of at most fifty', () => {
    expect(faultsOf(Array.from({ length: 80 }, (_, i) => `key${i}: 1`).join('\n'))).toHaveLength(50);
  });

  it('is raised by aliases that multiply without bound', () => {
    const levels = Array.from({ length: 9 }, (_, i) => `a${i + 1}: &a${i + 1} [${Array(9).fill(`*a${i}`)}]`);
    expect(faultsOf(['a0: &a0 [1]', ...levels].join('\n'))).toEqual([
      expect.stringMatching(/more than 400000 keys and values/),
    ]);
  });

  it('names only the line where there is no file', () => {
    expect(new InputError(read('\nbar: {}').issues).message).toBe('line 2: bar.count: is required');
  });
});
