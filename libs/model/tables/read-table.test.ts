import { describe, expect, it } from 'vitest';
import { foldName } from './fold-name.ts';
import { readTable } from './read-table.ts';
import { MAX_TABLE_BYTES } from './table.ts';

const CLEAN = 'Марка,N (кН),M (тс·м),span\nB25,1250.5,-0.25,6 m\n007,1250000,0.001,\nА500,-3,12.125,7\n';
const COLUMNS = [
  { name: 'Марка', unit: '' },
  { name: 'N', unit: 'кН' },
  { name: 'M', unit: 'тс·м' },
  { name: 'span', unit: '' },
];
const ROWS = [
  ['B25', 1250.5, -0.25, '6 m'],
  ['007', 1250000, 0.001, null],
  ['А500', -3, 12.125, 7],
];
const SEMICOLONS = CLEAN.replaceAll(',', ';').replaceAll('.', ',');
const TABS = SEMICOLONS.replaceAll(';', '\t');
const eachLine = (text, change) => text.replace(/.+/g, change);
const eachCell = (change) => CLEAN.replace(/[^,\n]+/g, change);
const utf16 = (text) => Buffer.from(text, 'utf16le');
const CODE_PAGE = new TextDecoder('windows-1251').decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
const rowsOf = (text, options) => readTable(text, options).rows;

it('reads a clean file', () => {
  expect(readTable(CLEAN)).toEqual({ columns: COLUMNS, headerLine: 1, rows: ROWS, lines: [2, 3, 4] });
});

it.each([
  ['UTF-8', Buffer.from(CLEAN)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${CLEAN}`)],
  ['a mark in pasted text', `\uFEFF${CLEAN}`],
  ['UTF-16LE with a mark', utf16(`\uFEFF${TABS}`)],
  ['UTF-16LE that begins in Cyrillic', utf16(TABS)],
  ['UTF-16BE that begins in Cyrillic', utf16(TABS).swap16()],
  ['Windows-1251', Uint8Array.from(SEMICOLONS, (letter) => CODE_PAGE.indexOf(letter))],
  ['Windows line ends', CLEAN.replaceAll('\n', '\r\n')],
  ['old Mac line ends', CLEAN.replaceAll('\n', '\r')],
  ['mixed line ends and none at the end', CLEAN.replace('\n', '\r\n').trim()],
  ['semicolons and decimal commas', SEMICOLONS],
  ['semicolons and points', CLEAN.replaceAll(',', ';')],
  ['tabs and decimal commas', TABS],
  ['a declared separator', `sep=;\r\n${SEMICOLONS}`],
  ['an unusual declared separator', `sep=|\n${CLEAN.replaceAll(',', '|')}`],
  ['quotes', eachCell('"$&"')],
  ['quoted decimal commas', eachCell((cell) => `"${cell.replace('.', ',')}"`)],
  ['blanks round cells', eachCell(' $&\u00a0 ')],
  ['blanks round quotes', eachCell(' "$&" ')],
  ['tabs after the commas', CLEAN.replaceAll(',', ',\t')],
  ...[' ', '\u00a0', '\u2009', '\u202f', "'", '’', '.'].map((mark) => [
    `thousands parted by U+${mark.charCodeAt(0).toString(16)}`,
    SEMICOLONS.replace('1250,5', `1${mark}250,5`).replace('1250000', `1${mark}250${mark}000`),
  ]),
  ['commas in thousands', CLEAN.replace('1250.5', '"1,250.5"').replace('1250000', '"1,250,000"')],
  ['the Unicode minus', CLEAN.replaceAll('-', '−')],
  ['exponents', SEMICOLONS.replace('1250000', '1,250E+06').replace('0,001', '1e−3')],
  ['a title', `Усилия\n${CLEAN}`],
  ['a title with commas above semicolons', `Tower, level 2, east, final\nBy hand, checked\n${SEMICOLONS}`],
  ['a title with a comma and a semicolon', `Tower, level 2; east\n${CLEAN}`],
  ['a title with stray quotes', `"Tower" east\n${CLEAN}`],
  ['a title as a spreadsheet saves it', `Усилия;;;\n;;;\n${SEMICOLONS}`],
  ['a year as the title', `2026\n${CLEAN}`],
  ['a block of particulars', `Project;Tower\nLevel;2\n\n${SEMICOLONS}`],
  ['a title as wide as the table, set off', `Tower, east, final, checked\n\n${CLEAN}`],
  ['a title with a unit that a column has too', `Усилия, кН\n${SEMICOLONS}`],
  ['comments', `# one, two, three, four, five\n// six; seven\n${CLEAN}`],
  ['the fence of a chat message', `\`\`\`csv\n${CLEAN}\`\`\`\n`],
  ['dashes under the header', CLEAN.replace('\n', '\n-,-,-,-\n')],
  ['empty rows', `\n \n${CLEAN.replaceAll('\n', '\n,,,\n\n')}`],
  ['empty columns round the table', eachLine(SEMICOLONS, ';;$&;')],
  ['an empty column inside it', SEMICOLONS.replace(/^(.*?);/gm, '$1;;')],
  ['a row that leaves out its empty end', CLEAN.replace(',\n', '\n')],
  ['units after commas', SEMICOLONS.replace(/ \((.*?)\)/g, ', $1')],
  ['units in square brackets', CLEAN.replace(/ \((.*?)\)/g, '[$1]')],
  ['units on a second line of the heading', CLEAN.replace('N (кН)', '"N,\nкН"')],
  ['a row of units', CLEAN.replace(/.*/, 'Марка,N,M,span\n,кН,тс·м,')],
  ['a row of units in brackets, under a title', CLEAN.replace(/.*/, 'Tower\nМарка,N,M,span\n[-],[кН],(тс·м),—')],
])('gives the clean result for %s', (_, file) => {
  const { columns, rows } = readTable(file);
  expect({ columns, rows }).toEqual({ columns: COLUMNS, rows: ROWS });
});

it('counts lines through titles, empty rows and quoted line ends', () => {
  expect(readTable('sep=;\nTitle\n\na;b\n"x\r\n""y"";";1\n\nz;2')).toMatchObject({
    headerLine: 4,
    rows: [
      ['x\n"y";', 1],
      ['z', 2],
    ],
    lines: [5, 8],
  });
});

describe('headings', () => {
  it.each([
    ['section.bars.0.diameter', 'section.bars.0.diameter', ''],
    ['spans[0]', 'spans[0]', ''],
    ['M(x)', 'M(x)', ''],
    ['width, top', 'width, top', ''],
    ['load, 1', 'load, 1', ''],
    ['b, мм.', 'b', 'мм'],
    ['κ, 1/m', 'κ', '1/m'],
    ['M (max), kN·m', 'M (max)', 'kN·m'],
    ['span (furlongs)', 'span', 'furlongs'],
    ['ratio [-]', 'ratio', ''],
    ['#', '#', ''],
  ])('%s is %s in "%s"', (heading, name, unit) => {
    expect(readTable(`${heading};z\n1;2`).columns[0]).toEqual({ name, unit });
  });

  it('keep an unknown unit in a row of units, to be refused by name', () => {
    expect(readTable('N;span\nkN;furlongs\n1;2').columns[1].unit).toBe('furlongs');
  });

  it.each(['N,M\n1,5\n', 'N, M\n1,5\n', 'b, h\n1,5', 'Forces\nN,M\n1,5', '# N,M\n1,5', 'Tower, east\n\nN,M\n1,5'])(
    'that look like units are headings in %j',
    (text) => expect(readTable(text)).toMatchObject({ columns: [{ unit: '' }, { unit: '' }], rows: [[1, 5]] }),
  );

  it('are matched whatever their case, spaces and look-alikes', () => {
    expect(foldName('Мах  Момеnт\u00a0х')).toBe(foldName('maxMoment X'));
    expect(foldName('Нагрузка')).toBe(foldName('НАГРУЗКА'));
    expect(foldName('Н')).not.toBe(foldName('N'));
  });
});

describe('rows', () => {
  it.each([
    [
      'case,kind\nD,C\nL,T',
      [
        ['D', 'C'],
        ['L', 'T'],
      ],
    ],
    [
      'class,steel\nB25,A500\n\nB30,A400',
      [
        ['B25', 'A500'],
        ['B30', 'A400'],
      ],
    ],
    [
      'class,bar\nB25,\nB30,A400\nB35,A500',
      [
        ['B25', null],
        ['B30', 'A400'],
        ['B35', 'A500'],
      ],
    ],
    [
      'bar;n\n#5;2\n# 6;3',
      [
        ['#5', 2],
        ['# 6', 3],
      ],
    ],
    [
      'spans;n\n[6, 6];2\n[7, 7];3',
      [
        ['[6, 6]', 2],
        ['[7, 7]', 3],
      ],
    ],
    [
      'class,spans\nB25,6;6;6\nB30,7;7;7',
      [
        ['B25', '6;6;6'],
        ['B30', '7;7;7'],
      ],
    ],
    [
      'case,N\nG,1\nQ,2\nTotal,4',
      [
        ['G', 1],
        ['Q', 2],
        ['Total', 4],
      ],
    ],
    ['class\nB25\nB30', [['B25'], ['B30']]],
    ['width\nauto\n300', [['auto'], [300]]],
    ['Title\n\nwidth\n300', [[300]]],
    ['N\n1,5\n2\n3,25', [[1.5], [2], [3.25]]],
    ['L\n1,5 m\n2,5 m', [['1,5 m'], ['2,5 m']]],
    ['N, kN\n1,5\n2,5', [[1.5], [2.5]]],
    ['N\nkN\n1,5\n2,5', [[1.5], [2.5]]],
    ['N, kN;;\n1,5;;', [[1.5]]],
    ['a,b\n', []],
  ])('of %j are all kept', (text, rows) => expect(rowsOf(text)).toEqual(rows));

  it('need no header if the caller says so', () => {
    expect(readTable('\t1,5\t\tB25\n\t2\t\t', { headerless: true })).toEqual({
      columns: ['1', '2', '3'].map((name) => ({ name, unit: '' })),
      headerLine: 0,
      rows: [
        [1.5, null, 'B25'],
        [2, null, null],
      ],
      lines: [1, 2],
    });
    expect(rowsOf('1,5\n2,5', { headerless: true, decimal: ',' })).toEqual([[1.5], [2.5]]);
    expect(rowsOf('1,5\n2,5', { headerless: true, decimal: '.' })).toEqual([
      [1, 5],
      [2, 5],
    ]);
  });
});

describe('numbers', () => {
  it.each([
    '007',
    '0x10',
    '1e999',
    'NaN',
    '12 34',
    '1.2.3',
    '1,23,456',
    '12345678901234567890',
    '5%',
    '-',
    '2026-01-02',
  ])('%s stays text', (cell) => expect(rowsOf(`a\tb\n${cell}\t1`)).toEqual([[cell, 1]]));

  it.each([
    ['1,250', '0,5', 1.25],
    ['1,250', '1234,567', 1.25],
    ['1,250', '1.234,5', 1.25],
    ['1,250', '0.5', 1250],
    ['−1,250', '1,234,567', -1250],
    ['1.250', '2.5 m', 1.25],
    ['1,250', '2,5 тс/м', 1.25],
    ['1.250', '1,234.5', 1.25],
    ['1.250', '1.234,5', 1250],
    ['1.250', '1.234.567', 1250],
    ['1.5', '2,5', 1.5],
  ])('%s beside %s is %d', (cell, other, value) => expect(rowsOf(`a\tb\n${cell}\t${other}`)[0][0]).toBe(value));

  it.each([
    ['a\tb\n7\t1,250', '1,25 or 1250'],
    ['a,b\n1.500,"1,125"', '1,1250 or 1125'],
    ['a\tb\n0,5\t1.250', '1.25 or 1250'],
    ['a\tb\n0,5\t1.250 kN', '1.25 or 1250'],
    ['a\tb\n7\t1.250', '1.25 or 1250'],
    ['a;b\n7;1.250', '1.25 or 1250'],
    ['a;b\n0.5;1,250\n0,5;1', '1,25 or 1250'],
  ])('in %j can be %s', (text, readings) => {
    const issue = { code: 'table.ambiguous-number', line: 2, column: 2, field: 'b' };
    const issues = [expect.objectContaining({ ...issue, message: expect.stringContaining(readings) })];
    expect(() => readTable(text)).toThrow(expect.objectContaining({ issues }));
  });

  it('have a decimal point where commas part the cells', () => expect(rowsOf('a,b\n7,1.250')).toEqual([[7, 1.25]]));

  it('follow the decimal mark that the caller names', () => {
    expect([',', '.'].map((decimal) => rowsOf('a;b\n1,250;1', { decimal })[0][0])).toEqual([1.25, 1250]);
  });
});

it.each(
  [
    ['', 'table.empty', 1, 1],
    [' ;;\n\n', 'table.empty', 1, 1],
    ['1,2,3\n4,5,6', 'table.no-header', 1, 1],
    ['Title\na,,c\n1,2,3', 'table.no-heading', 2, 2],
    [',a,b\n0,1,2', 'table.no-heading', 1, 1],
    ['N;;M\nkN;kN;kNm\n1;2;3', 'table.no-heading', 1, 2],
    ['class,,steel\nB25,x,A500\nB30,y,A400', 'table.no-heading', 1, 2],
    ['Mx;b;мх, kNm\n1;2;3', 'table.repeated-heading', 1, 3],
    ['N, kN;b\ntf;mm\n1;2', 'table.two-units', 2, 1],
    ['Усилия, тс\nN;Q\n1;2', 'table.unit-in-title', 1, 1],
    ['Units:;tf\n\nN;Q;L (m)\n1;2;3', 'table.unit-in-title', 1, 1],
    ['case;N\nG;1\nQ;2\nИтого:;3', 'table.total-row', 4, 1],
    ['a;b\n1;2\n\nx;y;z\n1;2;3', 'table.extra-cell', 4, 3],
    ['a\n1\n2\n\nx;y\n1;2', 'table.extra-cell', 5, 2],
    ['a;b\n1;2\n3;4;5', 'table.extra-cell', 3, 3],
    ['a,b\n1,5,2,5\n3,5,4,5', 'table.split-number', 2, 1],
    ['a,b,c\nB25,1,\nB30,1,5,', 'table.split-number', 3, 2],
    ['a,b\nB25,1,234.5', 'table.split-number', 2, 2],
    ['N, kN,M, kNm\n1,2\n3,4', 'table.split-heading', 1, 1],
    ['a,b\n1,2\n3,"4', 'table.open-quote', 3, 2],
    ['a,b\n"1"2,3', 'table.after-quote', 2, 1],
    ['<html><table><tr><td>1', 'table.markup-file', 1, 1],
    ['a,b\n1,\0', 'input.not-text', 2, 1],
    ['1,5\n2,5', 'table.comma-or-columns', 1, 1, { headerless: true }],
    ['1,2,3\n1,5,2,3', 'table.split-number', 2, 1, { headerless: true }],
  ].map(([text, code, line, column, options]) => ({ text, code, line, column, options })),
)('refuses $text as $code', ({ text, options, ...issue }) => {
  const issues = [expect.objectContaining(issue)];
  expect(() => readTable(text, options)).toThrow(expect.objectContaining({ issues }));
});

it('bounds the size of the file and of the table', () => {
  expect(rowsOf(Buffer.from(`a,b\n1,2${' '.repeat(2 ** 20)}`))).toEqual([[1, 2]]);
  expect(() => readTable(new Uint8Array(MAX_TABLE_BYTES + 1))).toThrow(`${MAX_TABLE_BYTES} bytes`);
  expect(() => readTable(`a${';'.repeat(20_000)}`)).toThrow('16384 columns');
  expect(() => readTable(`sep=;\na${';'.repeat(16_000)}\n${'1\n'.repeat(2000)}`)).toThrow('20000000 cells');
});
