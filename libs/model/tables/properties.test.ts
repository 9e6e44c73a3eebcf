import fc from 'fast-check';
import { expect, it } from 'vitest';
import { InputError } from '../input-error.ts';
import { readTable } from './read-table.ts';

/** The table, or the code of the refusal. Any other exception fails the test. */
function attempt(input, options) {
  try {
    return readTable(input, options);
  } catch (fault) {
    if (!(fault instanceof InputError)) throw fault;
    const [{ code, line, column, message }] = fault.issues;
    expect(Math.min(line, column)).toBeGreaterThanOrEqual(1);
    expect(message).not.toContain('undefined');
    return code;
  }
}

const number = fc.record({
  sign: fc.constantFrom('', '-'),
  whole: fc.oneof(fc.nat(999), fc.nat(99_999), fc.nat(99_999_999)),
  fraction: fc.oneof(fc.constant(''), fc.stringMatching(/^\d{3}$/), fc.stringMatching(/^\d{1,5}$/)),
});
const numbers = fc
  .integer({ min: 1, max: 4 })
  .chain((width) => fc.array(fc.array(number, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 4 }));
const style = fc.record({
  marks: fc.constantFrom('.', '.,', '. ', ".'", ',', ',.', ', ', ',\u00a0', ',\u202f'),
  minus: fc.constantFrom('-', '−'),
  separator: fc.constantFrom(',', ';', '\t'),
  quoted: fc.boolean(),
  end: fc.constantFrom('\n', '\r\n', '\r', '\n\n'),
  title: fc.constantFrom('', 'Tower\n\n', '# by hand, checked; twice\n'),
  encoding: fc.constantFrom('utf8', 'utf16le'),
});

function write(rows, { marks: [decimal, group = ''], minus, separator, quoted, end, title, encoding }) {
  const spell = ({ sign, whole, fraction }) =>
    (sign && minus) + String(whole).replace(/\B(?=(\d{3})+$)/g, group) + (fraction && decimal + fraction);
  const cells = [rows[0].map((_, i) => `Сила ${i}`), ...rows.map((row) => row.map(spell))];
  const text = cells.map((row) => row.map((cell) => (quoted ? `"${cell}"` : cell)).join(separator)).join(end);
  return Buffer.from(title + text, encoding);
}

const valueOf = ({ sign, whole, fraction }) => Number(`${sign}${whole}.${fraction}`) + 0;

it('reads numbers in any national style rightly, or refuses them', () => {
  let read = 0;
  const property = fc.property(numbers, style, (rows, chosen) => {
    const { marks, separator, quoted } = chosen;
    // The one thing that is taken on trust: in a file with commas between its cells, `1.250` is decimal.
    fc.pre(marks !== ',.' || separator !== ',');

    const table = attempt(write(rows, chosen));
    if (typeof table === 'string') {
      const isBroken = separator === ',' && !quoted && marks.includes(',');
      expect(isBroken ? [table] : ['table.ambiguous-number']).toContain(table);
      return;
    }
    expect(table.rows).toEqual(rows.map((row) => row.map(valueOf)));
    read++;
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
  expect(read).toBeGreaterThan(750);
});

it('gives a well-formed table or an InputError for any text and any bytes', () => {
  const piece = fc.constantFrom(...',,;;\t\n\n\n\r"" #.-()[]01'.split(''), '250', 'a', 'N', 'kN', 'м', 'e5', 'sep=');
  const input = fc.oneof(fc.string({ unit: piece, maxLength: 40, size: 'max' }), fc.uint8Array());
  const options = fc.record({ headerless: fc.boolean(), decimal: fc.constantFrom('.', ',', undefined) });
  const property = fc.property(input, options, (file, chosen) => {
    const table = attempt(file, chosen);
    if (typeof table === 'string') return;
    expect(JSON.parse(JSON.stringify(table))).toEqual(table);
    expect(table.lines).toHaveLength(table.rows.length);
    expect(table.columns.map(({ name }) => name)).not.toContain('');
    for (const row of table.rows) expect(row).toHaveLength(table.columns.length);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
