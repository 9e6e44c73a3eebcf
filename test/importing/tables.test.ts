import ExcelJS from 'exceljs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { parseModel } from '../../libs/analyses/index.ts';
import { tableInsertion } from '../../libs/importing/insertion.ts';
import { draftOf, importPlaces, placeAt, type TablePlace } from '../../libs/importing/places.ts';
import { merge } from '../../libs/importing/resolve.ts';
import { guessMapping } from '../../libs/importing/tables/guess.ts';
import { headerSignature, writtenMapping } from '../../libs/importing/tables/mapping.ts';
import { readTable } from '../../libs/model/tables/read-table.ts';
import { StudyFile } from '../../libs/studies/definition/study-file.ts';
import { example } from '../harness/client.ts';
import { CLEAN, column, FORCES, FOREIGN, FOREIGN_COLUMNS, refusalOf, resolved, resultOf, SECTION } from './files.ts';
import { utf16, utf8, windows1251 } from './files.ts';

const NAMED = column('{ file: forces.csv }');
const mapped = (columns: string) => column(`{ file: forces.csv, columns: ${columns} }`);
const clean = resultOf(CLEAN);
const SEMICOLONS = FORCES.replaceAll(',', ';').replaceAll('.', ',');

describe('a table of forces gives the clean file’s result', () => {
  it.each<[string, string | Uint8Array]>([
    ['as CSV', FORCES],
    ['as TSV', FORCES.replaceAll(',', '\t')],
    ['with a byte-order mark', `\uFEFF${FORCES}`],
    ['in UTF-16', utf16(`\uFEFF${FORCES}`)],
    ['in Windows-1251', windows1251(SEMICOLONS)],
    ['with CR LF', FORCES.replaceAll('\n', '\r\n')],
    ['with CR', FORCES.replaceAll('\n', '\r')],
    ['with semicolons and decimal commas', SEMICOLONS],
    ['with spaces in thousands', SEMICOLONS.replace('1250', '1\u00a0250')],
    ['with the Unicode minus', FORCES.replaceAll('-', '−')],
    ['with a title and empty rows', `Усилия в колонне\n\n${SEMICOLONS.replace('\nветер', '\n;;;\n\nветер')}`],
    ['in any letter case', FORCES.replace(/^.*/, 'NAME,Axial Force,MOMENTX,moment_y')],
    ['with units in its headings', SEMICOLONS.replace(/^.*/, 'name;axialForce, кН;momentX (кН·м);momentY [kN-m]')],
    [
      'in other units',
      FORCES.replace('axialForce', 'axialForce (N)').replace('1250.5', '1250500').replace('900', '9e5'),
    ],
  ])('%s', (_, file) => expect(resultOf(resolved(NAMED, { 'forces.csv': file }))).toEqual(clean));

  it('as a sheet of a workbook', async () => {
    const book = new ExcelJS.Workbook();
    book.addWorksheet('Notes').addRow(['Nothing here']);
    const { columns, rows } = readTable(FORCES);
    book.addWorksheet('РСУ').addRows([['Усилия'], [], columns.map(({ name }) => name), ...rows]);
    const files = { 'forces.xlsx': new Uint8Array(await book.xlsx.writeBuffer()) };
    expect(resultOf(resolved(column('{ File: data/forces.xlsx, Sheet: рсу }'), files))).toEqual(clean);
  });

  it('in another program’s axes and signs, through a mapping in the model or in a file', () => {
    const files = { 'forces.csv': FOREIGN, 'lira.yaml': `columns: ${FOREIGN_COLUMNS}` };
    expect(resultOf(resolved(mapped(FOREIGN_COLUMNS), files))).toEqual(clean);
    expect(resultOf(resolved(column('{ file: forces.csv, mapping: lira.yaml }'), files))).toEqual(clean);
  });

  it('through a study’s model, named or inline', () => {
    const files = new Map([['forces.csv', utf8(FORCES)]]);
    for (const model of ['column.yaml', JSON.stringify(parse(NAMED))]) {
      const study = new StudyFile(`kind: study\nmodel: ${model}\nparameters: [{ path: humidity, values: [50] }]`);
      expect(resultOf(study.define({ model: NAMED, files }).model!)).toEqual(clean);
    }
  });
});

it('joins a name, adds constants, and keeps units and reversed signs in the model’s text', () => {
  const model = column(
    '{ file: forces.csv, columns: { Frame: name, Case: name, P: -axialForce (tf), M3: -momentX }, constants: { loadFactor: 1.2 } }',
  );
  const { combinations } = parse(
    resolved(model, { 'forces.csv': 'Frame,Case,P,M3\n12,Wind,30,-2 tf·m\n12,,0,4 kN·m' }),
  );
  expect(combinations).toEqual([
    { name: '12 / Wind', axialForce: '-30 tf', momentX: '2 tf·m', loadFactor: 1.2 },
    { name: '12', axialForce: '0 tf', momentX: '-4 kN·m', loadFactor: 1.2 },
  ]);
});

it('fills every list and set of a frame', () => {
  const frame = parse(example('frame-portal'));
  const named = structuredClone(frame);
  for (const key of ['nodes', 'supports', 'members', 'combinations']) named[key] = { file: `${key}.csv` };
  named.sections.girder.bars = { file: 'bars.csv', columns: { Грань: 'face', Арматура: 'bars', a: 'axisDistance' } };
  named.stages[2].loads = { file: 'wind.csv' };
  const merged = resolved(JSON.stringify(named), {
    'nodes.csv': 'name;z, m;x, m\nA;0;0\nB;4,2;0\nC;4,2;7,2\nD;0;7,2',
    'supports.csv': 'name,value\nA,Fixed\nD,заделка',
    'members.csv': `name,from,to,section,rigidEnds.0,rigidEnds.1\nleft,A,B,column,,\ngirder,B,C,girder,200,200\nright,D,C,column,,`,
    'combinations.csv':
      'name,permanent,imposed,wind\ngravity,1,1,\nwind from the left,1,0.9,1\nwind from the right,1,,-1',
    'bars.csv': 'Грань;Арматура;a\nниз;4Ø22 A500;50\nверх;4Ф20 A500;50',
    'wind.csv': 'type,node,value,direction\nPoint,B,25,X',
  });
  const nodes = { A: ['0 m', '0 m'], B: ['0 m', '4.2 m'], C: ['7.2 m', '4.2 m'], D: ['7.2 m', '0 m'] };
  expect(JSON.parse(merged)).toEqual({ ...frame, nodes });
});

describe('the merged text', () => {
  const rows = `  - { name: постоянная, axialForce: -1250.5, momentX: 60.25, momentY: 25 }
  - { name: ветер, axialForce: -900, momentX: -110.5, momentY: 0 }`;

  it('names its source, and is otherwise unchanged', () => {
    const merged = resolved(column('{ file: forces.csv } # from the frame'), { 'forces.csv': FORCES });
    expect(merged).toBe(column(`\n  # from the frame\n  # From forces.csv\n${rows}`).replace(': \n', ':\n'));
  });

  it('keeps comments where brackets and aliases are in the way', () => {
    const frame = example('frame-portal')
      .replace(/bars:\n.*\n.*\n/, 'bars: &main { file: bars.csv }\n')
      .replace(/bars:\n.*\n.*\n/, 'bars: *main\n')
      .replace(/- name: wind\n.*\n.*\n.*/, '- { name: wind, loads: { file: wind.csv } }');
    const merged = resolved(frame, {
      'bars.csv': 'face,bars,axisDistance\ntop,3Ø25 A500,50\nbottom,3Ø25 A500,50',
      'wind.csv': 'type,node,value\npoint,B,25',
    });
    for (const comment of ['# [x, z]; z is up', '# each is a nonlinear', '# From wind.csv'])
      expect(merged).toContain(comment);
    expect(parseModel(merged).data).toMatchObject({ sections: { girder: { bars: [{ face: 'top' }, { count: 3 }] } } });
  });

  it.each([
    ['nodes', 'name,x,z\nE,1000,2000', / {2}D: .*\n/, '  E: [1000, 2000]'],
    ['members', 'from,to,section\nA,C,girder', /.*from: D.*\n/, '  - { from: A, to: C, section: girder }'],
  ])('keeps the %s that it adds to as they are written', (key, table, last, added) => {
    const frame = example('frame-portal');
    const data: Record<string, unknown> = parse(frame);
    const [place, rows] = [placeAt(draftOf(data)!, [key]) as TablePlace, readTable(table)];
    const insertion = tableInsertion('more.csv', rows, place, guessMapping(rows, place).mapping, data[key]);
    expect(merge(frame, [insertion]).source).toBe(frame.replace(last, `$&  # From more.csv\n${added}\n`));
  });

  it('is the text itself for a model that names no file, though a node is called so', () => {
    const frame = example('frame-portal').replace('{ A: fixed,', '{ file: pin, A: fixed,');
    expect(resolved(frame, {})).toBe(frame);
  });
});

describe('a guess', () => {
  const place = importPlaces(parse(CLEAN)).find(({ path }) => path.join() === 'combinations') as TablePlace;
  const guess = (text: string) => guessMapping(readTable(text), place);

  it('needs confirming unless the headings are the fields’ own names', () => {
    expect(guess(FORCES).needsConfirming).toBe(false);
    const { mapping, needsConfirming } = guess('Сочетание;N, кН;Мх;Му;Примечание\nа;1;2;3;б');
    expect(needsConfirming).toBe(true);
    expect(Object.values(writtenMapping(mapping).columns)).toEqual([
      'name',
      'axialForce',
      'momentX',
      'momentY',
      'ignore',
    ]);
  });

  it.each([
    ['№ элем;N;Mk;My;Qz;Mz;Qy', ['Mk', 'My', 'Qz', 'Mz', 'Qy']],
    ['Frame;P;V2;V3;T;M2;M3', ['V2', 'V3', 'T', 'M2', 'M3']],
    ['Case;FX;FY;FZ;MX;MY;MZ', ['FX', 'FY', 'FZ', 'MX', 'MY', 'MZ']],
  ])('leaves the moments and shears of %s to the engineer', (header, undecided) => {
    expect(guess(`${header}\n1;2;3;4;5;6;7`).undecided).toEqual(undecided);
  });
});

it('gives a header one signature in any order and case, and another in other units', () => {
  const signature = (header: string) => headerSignature(readTable(`${header}\n1;2`).columns);
  expect(signature('N, kN;My')).toBe(signature('МУ;n (KN)'));
  expect(signature('N, kN;My')).not.toBe(signature('N, tf;My'));
});

describe('a fault is placed in the file that has it', () => {
  const bars = column('[]', SECTION.replace(/bars:[^]*/, 'bars: { file: forces.csv }\n'));
  const supports = example('frame-portal').replace('{ A: fixed, D: fixed }', '{ file: forces.csv }');
  it.each(
    [
      [NAMED, FOREIGN, 'confirm or correct this guess: columns: { Сочетание: name, N: axialForce, Mk: "?"'],
      [NAMED, FORCES.replace('-900', 'abc'), 'forces.csv:3:2: axialForce: must be a number'],
      [NAMED, 'name;axialForce\na;1,250', 'forces.csv:2:2: axialForce: "1,250" can mean'],
      [NAMED, 'name;axialForce, m\na;1', 'forces.csv:1:2: axialForce: must be a force'],
      [NAMED, 'name;axialForce (Tonf)\na;1', 'forces.csv:1:2: axialForce: has the unknown unit "Tonf"'],
      [mapped('{ N: axialForce }'), 'N;M\n1;2', 'forces.csv:1:2: M: is not in the mapping'],
      [mapped('{ N: axialForce, M: axialForce }'), 'N;M\n1;2', '`axialForce` is filled twice'],
      [
        mapped('{ N: axialForce (kN), M: ignore }'),
        'N, tf;M\n1;2',
        'has the unit "tf" in its heading and "kN" in the mapping',
      ],
      [mapped('{ N: force, M: ignore }'), 'N;M\n1;2', '`force` is not a field here'],
      [bars, 'x;y;diameter;steel\n0;0;20;A500\n\n900;0;20;A500', 'forces.csv:4:1: puts a bar outside the concrete'],
      [bars, 'x;y;diameter\n0;0;20', 'no column or constant gives `steel`'],
      [supports, 'name;x;z\nA;1;1', 'forces.csv:2:2: x: 1 can mean yes or no, or an amount'],
      [supports, 'name;value\nA;pin\nA;pin', 'forces.csv:3:1: name: "A" is given twice'],
      [NAMED.replace('B30', 'B31'), FORCES, 'model:6:13: section.concrete'],
      [NAMED.replace('forces.csv', 'other.csv'), FORCES, 'model:10:23: combinations.file: names the file "other.csv"'],
      [NAMED.replace('B30', '{ file: forces.csv }'), FORCES, '`section.concrete` is not a list or a set'],
      [NAMED, `name,axialForce\n${`${'a'.repeat(190)},1\n`.repeat(11_000)}`, 'import fewer rows'],
    ].map(([model, file, cause]) => ({ model, file, cause })),
  )('$cause', ({ model, file, cause }) =>
    expect(refusalOf(() => resolved(model, { 'forces.csv': file }))).toContain(cause),
  );
});

it('turns any table into a valid model, or refuses it clearly', () => {
  const cell = fc.constantFrom('', '1', '-2,5', '1,250', '3 тс', 'a', '#', 'x: y', '"', 'true', '1e400', '__proto__');
  const rows = fc.array(fc.array(cell, { minLength: 2, maxLength: 3 }), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(rows, (cells) => {
      const table = ['name;axialForce;momentX', ...cells.map((row) => row.join(';'))].join('\n');
      const answer = refusalOf(() => parseModel(resolved(NAMED, { 'forces.csv': table })));
      expect(answer).toMatch(/^(accepted|forces\.csv:\d+:\d+: )/);
    }),
    { seed: 1, numRuns: 150 },
  );
});
