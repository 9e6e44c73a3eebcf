import { parse } from 'csv-parse/sync';
import ExcelJS from 'exceljs';
import { strFromU8, unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { writeCsv } from './csv.ts';
import { writeXlsx } from './xlsx.ts';

const names = ['=1+1', '+7', '-x', '@SUM(A1)', '\t=1', 'Ригель, "Р-1"', '007', 'a;=1+1'];
const sheet = { id: 'a', title: 'N/M [1]', headings: ['=name', 'value'], rows: names.map((name) => [name, -1.5e-7]) };

it('writes CSV that a spreadsheet reads as UTF-8, with no formula and with plain numbers', () => {
  const text = writeCsv(sheet);
  expect(text[0]).toBe('\uFEFF');
  const rows = parse(text, { bom: true });
  expect(rows.map(([name]) => name)).toEqual([
    "'=name",
    "'=1+1",
    "'+7",
    "'-x",
    "'@SUM(A1)",
    "'\t=1",
    names[5],
    '007',
    "a;'=1+1",
  ]);
  expect(text).toContain(',-1.5e-7\r\n');
});

it('writes a workbook in which text is text and numbers are numbers', async () => {
  const bytes = await writeXlsx([sheet]);
  expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).not.toContain('<f>');
  const [read] = (await new ExcelJS.Workbook().xlsx.load(bytes)).worksheets;
  expect(
    read
      .getSheetValues()
      .slice(2)
      .map((row) => row.slice(1)),
  ).toEqual(sheet.rows);
  expect([read.getCell('A2').numFmt, read.getCell('B2').numFmt]).toEqual(['@', undefined]);
});

it('gives each table a sheet, under a name that Excel accepts', async () => {
  const wide = { id: 'b', title: 'A & B', headings: Array(28).fill('h'), rows: [[...Array(27).fill(null), 5]] };
  const { worksheets } = await new ExcelJS.Workbook().xlsx.load(await writeXlsx([sheet, wide]));
  expect(worksheets.map(({ name }) => name)).toEqual(['N M  1 ', 'A & B']);
  expect(worksheets[1].getCell('AB2').value).toBe(5);
});
