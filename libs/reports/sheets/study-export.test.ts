import { PassThrough, Readable, Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { setImmediate as turn } from 'node:timers/promises';
import { parse } from 'csv-parse/sync';
import ExcelJS from 'exceljs';
import { describe, expect, it } from 'vitest';
import { column, outlineOf, range } from '../../studies/review/fixtures.ts';
import type { Row } from '../../studies/rows.ts';
import { SHEET_FORMATS, type SheetFormat } from '../formats.ts';
import { writeStudy } from './study-export.ts';

const outline = outlineOf('grid', [
  { ...column('concrete', 'factor'), labels: ['B25', '=1+1', 'Я <&> "a",\rb'] },
  { ...column('maxDeflection'), unit: 'mm' },
]);
const cause = (field: string, message: string) => ({ code: 'a', params: {}, field, message });
const rows: Row[] = [
  { state: 'passed', values: [0, 0.1 + 0.2] },
  { state: 'failed', values: [1, -1.5e-7], cause: cause('', 'shear fails') },
  { state: 'unchecked', values: [2, NaN] },
  { state: 'not-converged', values: [0, 12], cause: cause('span', 'no balance') },
];

async function written(format: SheetFormat, some: Row[], plain = false) {
  const out = new PassThrough();
  const batches = Readable.from([[], some.map((row, index) => ({ index, row })), []]);
  return (await Promise.all([buffer(out), writeStudy(format, outline, batches, out, { plain })]))[0];
}

const readBack = async (some: Row[]) =>
  (await new ExcelJS.Workbook().xlsx.load(await written('xlsx', some))).worksheets[0];

it('writes plain CSV for a pipe, and the same cells for a spreadsheet', async () => {
  const plain = String(await written('csv', rows, true));
  expect(plain.split('\n')).toEqual([
    'variant,concrete,maxDeflection,status,verdict,cause',
    '0,B25,0.30000000000000004,completed,passed,',
    "1,'=1+1,-1.5e-7,completed,failed,shear fails",
    '2,"Я <&> ""a"",\rb",,completed,,',
    '3,B25,,not-converged,,span: no balance',
    '',
  ]);
  const marked = String(await written('csv', rows));
  expect(marked).toMatch(/^\uFEFF"variant".*\r\n0,"B25"/);
  expect(parse(marked, { bom: true })).toEqual(parse(plain));
});

it('converts and translates a workbook, but not a list that is shown as text, nor CSV', async () => {
  const mixed = outlineOf('grid', [
    { ...column('spans', 'factor'), unit: 'mm', labels: ['[6000]'] },
    outline.columns[1],
  ]);
  const write = async (format: SheetFormat) => {
    const out = new PassThrough();
    const batches = Readable.from([[{ index: 0, row: { state: 'passed', values: [0, 50.8] } }]]);
    return (await Promise.all([buffer(out), writeStudy(format, mixed, batches, out, { lang: 'ru', units: 'us' })]))[0];
  };
  const [sheet] = (await new ExcelJS.Workbook().xlsx.load(await write('xlsx'))).worksheets;
  expect(range(2).map((r) => range(4).map((c) => sheet.getCell(r + 1, c + 1).value))).toEqual([
    ['Вариант', 'spans, мм', 'Наибольший прогиб, in', 'Состояние'],
    [0, '[6000]', expect.closeTo(2, 12), 'Рассчитан'],
  ]);
  expect(String(await write('csv'))).toContain('0,"[6000]",50.8,"completed"');
});

it('writes a workbook with units in its headings and no formula', async () => {
  const sheet = await readBack(rows);
  expect(range(5).map((r) => range(6).map((c) => sheet.getCell(r + 1, c + 1).value))).toEqual([
    ['variant', 'concrete', 'maxDeflection, mm', 'status', 'verdict', 'cause'],
    [0, 'B25', 0.1 + 0.2, 'completed', 'passed', null],
    [1, '=1+1', -1.5e-7, 'completed', 'failed', 'shear fails'],
    [2, 'Я <&> "a",\rb', null, 'completed', null, null],
    [3, 'B25', null, 'not-converged', null, 'span: no balance'],
  ]);
  expect(sheet.getCell('B3').numFmt).toBe('@');
});

it.each([0, 2500])('writes a workbook of %i rows', async (count) => {
  const sheet = await readBack(Array(count).fill(rows[0]));
  expect(sheet.getColumn(1).values.slice(1)).toEqual(['variant', ...range(count)]);
});

describe.each(SHEET_FORMATS)('%s', (format) => {
  it('waits for a reader that has stalled, and stops reading when it is gone', async () => {
    const source = { batches: 0, closed: false };
    async function* many() {
      try {
        while (++source.batches < 50) yield range(1000).map((index) => ({ index, row: rows[0] }));
      } finally {
        source.closed = true;
      }
    }
    const out = new Writable({ highWaterMark: 16_384, write() {} });
    const writing = writeStudy(format, outline, many(), out);
    while (!out.writableNeedDrain) await turn();
    const stalledAt = source.batches;
    for (let i = 0; i < 200; i++) await turn();
    out.destroy();
    await expect(writing).rejects.toThrow();
    expect(source).toEqual({ batches: stalledAt, closed: true });
  });

  it('notices a lost reader while a filter lets no row through', async () => {
    const out = new PassThrough().resume();
    let batches = 0;
    async function* none() {
      for (; batches < 50; batches++) {
        if (batches === 3) out.destroy();
        yield await turn([]);
      }
    }
    await expect(writeStudy(format, outline, none(), out)).rejects.toThrow();
    expect(batches).toBe(3);
  });

  it('does not end a file whose rows could not be read', async () => {
    const out = new PassThrough().resume();
    async function* failing() {
      yield [{ index: 0, row: rows[0] }];
      throw new Error('lost');
    }
    await expect(writeStudy(format, outline, failing(), out)).rejects.toThrow('lost');
    expect([out.destroyed, out.writableEnded]).toEqual([true, false]);
  });
});
