import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { parseModel } from '../../libs/analyses/index.ts';
import { readBarNotation } from '../../libs/model/bar-notation.ts';
import { decodeText } from '../../libs/model/decode.ts';
import { StudyFile } from '../../libs/studies/definition/study-file.ts';
import { compileStudy } from '../../libs/studies/study.ts';
import { example } from '../harness/client.ts';
import { refusalOf, resultOf, utf16, utf8, windows1251 } from './files.ts';

const BARS = 'count: 3, diameter: 20, axisDistance: 50, steel: A500';
const STIRRUPS = '{ legs: 2, diameter: 8, spacing: 150, steel: A240 }';
const BEAM = `kind: beam
name: Балка Б-1
spans: [3000]
supports: [pin, roller]
section:
  shape: { type: rectangle, width: 300, height: 500 }
  concrete: B25
  bars:
    - { face: bottom, ${BARS} }
  stirrups: ${STIRRUPS}
selfWeight: false
stages:
  - steps: 1
    loads:
      - { type: uniform, value: 26.5 }
      - { type: moment, value: -9.80665, at: 1500 }
`;
const clean = resultOf(BEAM);

function edited(from: string, to: string, source = BEAM): string {
  expect(source).toContain(from);
  return source.replace(from, to);
}

describe('a model gives the clean file’s result', () => {
  it.each<[string, Uint8Array]>([
    ['with a byte-order mark', utf8(`\uFEFF${BEAM}`)],
    ['in UTF-16', utf16(`\uFEFF${BEAM}`)],
    ['in UTF-16 without a mark', utf16(BEAM)],
    ['in UTF-16, big end first', Buffer.from(utf16(`\uFEFF${BEAM}`)).swap16()],
    ['in Windows-1251', windows1251(BEAM)],
    ['with CR LF', utf8(BEAM.replaceAll('\n', '\r\n'))],
    ['with CR', utf8(BEAM.replaceAll('\n', '\r'))],
    ['as JSON indented with tabs', utf8(JSON.stringify(parse(BEAM), null, '\t'))],
    ['as JSON on one line', utf8(JSON.stringify(parse(BEAM)))],
    ['in a Markdown fence', utf8(`\`\`\`yaml\n${BEAM}\`\`\`\n`)],
    ['in capitals', utf8(BEAM.replace(/[a-z]/g, (letter) => letter.toUpperCase()))],
  ])('%s', (_, bytes) => expect(resultOf(decodeText(bytes))).toEqual(clean));

  const bars = (text: string) => [BARS, `bars: ${text}, axisDistance: 50`];
  it.each([
    ...['В25', 'b25', 'B 25', 'в25'].map((text) => ['B25', text]),
    ...['А500С', 'a500c'].map((text) => ['A500', text]),
    ...['26.5 кН/м', '"26,5 кН/м"', '26 500 N/m', '26\u00a0500 Н/м'].map((text) => ['26.5', text]),
    ...['-1 тс·м', '−1 тс*м', '–1 tf-m'].map((text) => ['-9.80665', text]),
    ['[3000]', '[3 000]'],
    ['[3000]', '\n  - 3,0 м'],
    ['kind: beam', 'Kind: Beam'],
    ['[pin, roller]', '[Pin, ROLLER]'],
    ['type: rectangle, width', 'Type: RECTANGLE, Width'],
    ['selfWeight: false', 'selfweight: No'],
    ['count: 3', 'count: "3"'],
    ...['3Ø20 A500', '3ø20 А500С', '3⌀20А500С', '3Ф20 a500c', '3 ф 20 A500', '3∅20-A500', '3d20 A500'].map(bars),
    ['count: 3, diameter: 20', 'count: 3Ø20'],
    ['count: 3, diameter: 20', 'diameter: 3 Ø 20'],
    ['diameter: 20', 'diameter: Ø20'],
    ...['2Ø8/150 A240', 'Ø8 А240 шаг 150', 'Ф8@15 cm A240', '{ bars: 2Ø8/150, steel: A240 }'].map((text) => [
      STIRRUPS,
      text,
    ]),
  ])('with %s written as %j', (from, to) => expect(resultOf(edited(from, to))).toEqual(clean));

  it.each([
    ['C25/30', 'С25/30'],
    ['C25/30', 'c 25/30'],
    ['B12.5', 'В12,5'],
    ['{ fc: 19.6133 }', '{ fc: 200 кгс/см² }'],
    ['{ fc: 19.6133 }', '{ FC: 200 кг/см2 }'],
  ])('with the concrete %s written as %s', (plain, written) => {
    const [expected, found] = [plain, written].map((text) => resultOf(edited('B25', text)).summary);
    expect(found.crackingMoment.value).toBeCloseTo(expected.crackingMoment.value, 9);
  });

  it('as a frame, whose names keep their case', () => {
    const frame = example('frame-portal');
    const respelled = edited('count: 4, diameter: 22', 'bars: 4Ø22', edited('A: fixed', 'A: Fixed', frame));
    expect(parseModel(edited('direction: x', 'Direction: X', respelled)).data).toEqual(parseModel(frame).data);
    expect(refusalOf(() => parseModel(edited('from: A', 'from: a', frame)))).toContain('members.0.from');
  });

  it('as the headings of a study’s table', () => {
    const study = new StudyFile('kind: study\nmodel: beam.yaml\nsampling: table\ntable: sizes.csv');
    const outlineOf = (heading: string) =>
      compileStudy(study.define({ model: BEAM, table: utf8(`${heading}\n450`) })).outline;
    expect(outlineOf('SECTION.Shape.HEIGHT')).toEqual(outlineOf('section.shape.height'));
  });

  it('as a study', () => {
    const study = 'kind: study\nmodel: beam.yaml\nsampling: grid\nparameters: [{ path: spans.0, values: [1] }]';
    const respelled = study.replace(/kind|study|sampling|grid|path/g, (word) => word.toUpperCase());
    expect(new StudyFile(respelled).input).toEqual(new StudyFile(study).input);
  });
});

describe('what is ambiguous is refused with its cause', () => {
  it.each([
    ['26.5', '"1,250"', '"1,250" can mean 1.250 or 1250'],
    [
      '[3000]',
      '[6]',
      'model:3:9: spans.0: must be from 100 to 100000 mm, not 6 mm; a bare number is in mm; did you mean 6 m?',
    ],
    ['height: 500', 'height: 0.5', 'did you mean 0.5 m?'],
    ['B25', '{ fc: 20, E: 30 }', 'did you mean 30 GPa?'],
    ['B25', '{ fc: 20, E: 3e10 }', 'did you mean 3e10 Pa?'],
    ['B25', '{ fc: 250 }', 'did you mean 250 kgf/cm²?'],
    ['B25', '{ fc: 20, peakStrain: 2 }', 'did you mean 2 ‰?'],
    ['selfWeight: false', 'humidity: 0.6', 'did you mean 60 %?'],
    ['[3000]', '[3,5 m]', '3,5 m is read as two; if it is one number, write 3.5 m'],
    ['26.5', '26,5', 'inside brackets a comma separates items'],
    ['  concrete', '\tconcrete', 'model:7:1: is indented with a tab'],
    ['kind: beam', '// Floor\nkind: beam', 'a comment begins with #'],
    ['width: 300', 'width:300', 'put a space after the colon, as in `width: 300`'],
    ['width: 300', 'width: 300, Width: 400', 'is given twice'],
    ['count: 3, diameter: 20', 'bars: 2Ø20+1Ø16', 'has bars of several sizes'],
    ['count: 3, diameter: 20', 'bars: Ø12/200', 'gives a spacing, but the number of bars is needed'],
    ['count: 3', 'count: 3Ø25', 'gives `diameter`, which is also given, with another value'],
    [STIRRUPS, 'Ø8/15 A240', 'did you mean 15 cm?'],
    ['type: rectangle, width: 300', 'TYPE: rectangle, WIDTH: -3', 'model:6:36: section.shape.width'],
  ])('%s written as %j', (from, to, cause) => expect(refusalOf(() => parseModel(edited(from, to)))).toContain(cause));
});

describe('what is valid but unlikely gets a warning', () => {
  const warningsOf = (source: string) =>
    resultOf(source).warnings.flatMap(({ code, message }) => (code.startsWith('input.') ? [message] : []));

  it.each([
    [
      'spacing: 150',
      'spacing: 15',
      '`section.stirrups.spacing` is 15 mm, since a bare number is in mm. Did you mean 15 cm?',
    ],
    ['count: 3', 'area: 9.42', 'Did you mean 9.42 cm²?'],
    ['B25', '{ fc: 185 }', 'Did you mean 185 kgf/cm²?'],
  ])('%s written as %s', (from, to, cause) =>
    expect(warningsOf(edited(from, to))).toEqual([expect.stringContaining(cause)]),
  );

  it('which the unit settles', () => expect(warningsOf(edited('spacing: 150', 'spacing: 15 mm'))).toEqual([]));

  it('as a decimal comma that shifts a row of forces does, but not a list without spaces', () => {
    const section = (row: string) => `${example('section')}combinations: [${row}]\n`;
    expect(warningsOf(section('[wind, -390,5, 60]'))).toEqual([expect.stringContaining('write -390.5')]);
    expect(warningsOf(section('[wind,-390,60]'))).toEqual([]);
  });
});

it('reads any bar notation to the numbers in it, or refuses it', () => {
  const parts = fc.constantFrom('Ø', 'ф', 'd', ' ', '/', '+', '-', ',', '3', '20', '150', 'A500', 'шаг', 'mm');
  fc.assert(
    fc.property(fc.array(parts, { maxLength: 8 }), fc.constantFrom('bars', 'stirrups'), (pieces, of) => {
      const text = pieces.join('');
      const read = readBarNotation(text, of);
      if ('code' in read) return void expect(read.message).not.toMatch(/undefined|NaN|\{/);
      const numbers = text.match(/\d+(,\d+)?/g)!.map((digits) => Number(digits.replace(',', '.')));
      expect([numbers[0], numbers[1]]).toContain(read.keys.diameter);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
