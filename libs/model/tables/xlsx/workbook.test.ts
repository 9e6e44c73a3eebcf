import ExcelJS from 'exceljs';
import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { InputError } from '../../input-error.ts';
import { readTable } from '../read-table.ts';
import { Archive } from './archive.ts';

const CLEAN = readTable('Марка,N (кН),ok\nB25 & <B30>,1250.5,TRUE\n007,-3,\nA500,0.25,FALSE');
const CELLS = [
  ['Марка', 'N, кН', 'ok'],
  ['B25 & <B30>', 1250.5, true],
  ['007', -3],
  ['A500', 0.25, false],
];

async function workbook(change = () => {}, options = {}, rows = CELLS) {
  const book = new ExcelJS.Workbook();
  const sheet = book.addWorksheet('Forces');
  sheet.addRows(rows);
  change(sheet, book);
  return new Uint8Array(await book.xlsx.writeBuffer(options));
}

const set = (address, value, numFmt) => (sheet) => Object.assign(sheet.getCell(address), { value, numFmt });
const relation = (type, target) =>
  strToU8(`<Relationships><Relationship Id="a" Type="x/${type}" Target="${target}"/></Relationships>`);
const PARTS = {
  '_rels/.rels': relation('officeDocument', '/xl/book.xml'),
  'xl/book.xml': strToU8('<x:workbook><x:sheets><x:sheet name="A" r:id="a"/></x:sheets></x:workbook>'),
  'xl/_rels/book.xml.rels': relation('worksheet', 'sheet.xml'),
};
const byHand = (rows, after = '') =>
  zipSync({
    ...PARTS,
    'xl/sheet.xml': strToU8(`<x:worksheet><x:sheetData>${rows}</x:sheetData>${after}</x:worksheet>`),
  });

function refusal(file, options) {
  try {
    readTable(file, options);
  } catch (fault) {
    return fault.issues[0];
  }
}

it('reads a workbook as it reads the clean file', async () => expect(readTable(await workbook())).toEqual(CLEAN));

it.each([
  ['no shared strings', undefined, { useSharedStrings: false }],
  ['no compression', undefined, { zip: { compression: 'STORE' } }],
  ['rich text', set('B1', { richText: [{ text: 'N', font: { italic: true } }, { text: ', кН' }] })],
  ['the stored value of a formula', set('B2', { formula: '2501/2', result: 1250.5 })],
  ['the stored text of a formula', set('A3', { formula: '"00"&7', result: '007' })],
  ['a number stored as text', set('B2', ' 1 250,5 ')],
  ['a format that rounds', set('B2', 1250.5, '#,##0_ ;[Red]\\-#,##0\\ ')],
  ['a scientific format', set('B2', 1250.5, '0.00E+00')],
  ['a format with words', set('B2', 1250.5, '0.0 "yes"')],
  ['an empty cell with a format', set('H9', null, 'dd.mm.yyyy')],
  ['an empty sheet beside it', (_, book) => book.addWorksheet('Empty')],
  ['a hidden sheet beside it', (_, book) => book.addWorksheet('Lists', { state: 'hidden' }).addRow(['x'])],
])('gives the clean result with %s', async (_, change, options) => {
  expect(readTable(await workbook(change, options))).toEqual(CLEAN);
});

it('finds a table under a merged title and a date, away from the corner', async () => {
  const rows = [['Tower'], ['Date', new Date(0)], [], ...CELLS.map((row) => [...Array(27), ...row])];
  const file = await workbook((sheet) => sheet.mergeCells('A1:AD1'), {}, rows);
  expect(readTable(file)).toEqual({ ...CLEAN, headerLine: 4, lines: [5, 6, 7] });
});

it('gives a value that is merged down to each of its rows', async () => {
  const { rows } = readTable(await workbook((sheet) => sheet.mergeCells('B2:B3')));
  expect(rows.map((row) => row[1])).toEqual([1250.5, 1250.5, 0.25]);
});

it.each([
  [0.07, '0%', '7%'],
  [0.0125, '0.0%', '1.25%'],
  [6, '0.0" m"', '6 m'],
  [6, 'General\\ \\т\\с', '6 тс'],
  [5000, '0.0,"kN"', '5 kN'],
])('reads %d in the format %s as %s', async (value, format, text) => {
  expect(readTable(await workbook(set('B2', value, format))).rows[0][1]).toBe(text);
});

it('reads inline strings, cells without references, and not what a merge hides', () => {
  const text = '<x:r><x:t>a_x000D_</x:t></x:r><x:r><x:t><![CDATA[b]]></x:t></x:r><x:rPh><x:t>hint</x:t></x:rPh>';
  const numbers = '<x:c><x:v>1E-3</x:v></x:c><x:c><x:v>9</x:v></x:c>';
  const rows = `<x:row><x:c t="inlineStr"><x:is>${text}</x:is></x:c></x:row><x:row>${numbers}</x:row>`;
  expect(readTable(byHand(rows, '<x:mergeCell ref="A2:B2"/>'))).toMatchObject({
    columns: [{ name: 'a b' }],
    rows: [[0.001]],
  });
});

it.each([
  ['an error', set('B3', { error: '#DIV/0!' }), 'error-cell'],
  ['a formula that gave an error', set('B3', { formula: '1/0', result: { error: '#DIV/0!' } }), 'error-cell'],
  ['a formula with no value', set('B3', { formula: '1+1' }), 'formula-without-value'],
  [
    'a zero that stands in for a value',
    (sheet, book) => {
      book.calcProperties.fullCalcOnLoad = true;
      set('B3', { formula: '1+1', result: 0 })(sheet);
    },
    'formula-without-value',
  ],
  ['a date', set('B3', new Date(0)), 'date-cell'],
  ['1.5 turned into the first of May', set('B3', 46143, '[$-419]dd\\.mmm'), 'date-cell'],
  ['a duration', set('B3', 1.5, '[h]:mm'), 'date-cell'],
  ['ambiguous text', set('B3', '1,250'), 'ambiguous-number'],
])('refuses %s by its cell', async (_, change, code) => {
  expect(refusal(await workbook(change))).toMatchObject({ code: `table.${code}`, line: 3, column: 2, field: 'N' });
});

it('needs the name of one of several sheets', async () => {
  const file = await workbook((_, book) => book.addWorksheet('Лист & 2').addRows([['x'], [1]]));
  expect(refusal(file)).toMatchObject({ code: 'table.several-sheets', params: { sheets: '"Forces", "Лист & 2"' } });
  expect(readTable(file, { sheet: 'лист&2' }).rows).toEqual([[1]]);
  expect(refusal(file, { sheet: 'Loads' }).code).toBe('table.no-such-sheet');
});

const compound = (name) => Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.from(name, 'utf16le')]);

it.each([
  ['old-workbook', compound('Workbook')],
  ['encrypted-workbook', compound('EncryptedPackage')],
  ['open-document', zipSync({ mimetype: strToU8('application/vnd.oasis'), 'content.xml': strToU8('<a/>') })],
  ['not-a-workbook', zipSync({ 'forces.csv': strToU8('a\n1') })],
  ['empty', byHand('')],
  ['damaged-workbook', byHand('').subarray(0, 200)],
  ['damaged-workbook', byHand('<x:row>')],
  ['damaged-workbook', byHand('<a>'.repeat(200) + '</a>'.repeat(200))],
  ['damaged-workbook', byHand('<row><c r="ZZZZZZ1"><v>1</v></c></row>')],
  ['damaged-workbook', byHand('<row><c t="s"><v>7</v></c></row>')],
])('refuses a file as %s', (code, file) => expect(refusal(file).code).toBe(`table.${code}`));

it('stops unpacking at a limit on all parts together', () => {
  const archive = new Archive(zipSync({ a: new Uint8Array(600_000), b: new Uint8Array(600_000) }), 1);
  archive.read('a', () => {});
  expect(() => archive.read('b', () => {})).toThrow('unpacks to more than 1 MiB');
});

it('gives the right table or refuses, whichever byte is damaged', async () => {
  for (const compression of ['STORE', 'DEFLATE']) {
    const file = await workbook(undefined, { zip: { compression } });
    const damage = fc.property(fc.nat(file.length - 1), fc.nat(7), (at, bit) => {
      let table = CLEAN;
      try {
        table = readTable(file.with(at, file[at] ^ (1 << bit)));
      } catch (fault) {
        expect(fault).toBeInstanceOf(InputError);
      }
      expect(table).toEqual(CLEAN);
    });
    fc.assert(damage, { seed: 1, numRuns: 150 });
  }
  const stored = Buffer.from(await workbook(undefined, { zip: { compression: 'STORE' } }));
  stored.write('7', stored.indexOf('1250.5'));
  expect(refusal(stored).code).toBe('table.damaged-workbook');
});
