import { expect, it } from 'vitest';
import type { Path } from '../document/values.ts';
import { openTable } from '../solver/imports.ts';
import { rulesByPosition, withShownUnit } from './first-mapping.ts';

const open = (text: string, path: Path, cells: string) => openTable({ text, path }, cells, {}).value!;

it.each([
  ['frame', ['members'], 'name from to section', 'A\tB\tcolumn\nB\tC\tgirder', 'from to section'],
  ['frame', ['members'], 'name from to section', 'left\t1\t2\tcolumn\nright\t3\t4\tcolumn', 'name from to section'],
  ['section', ['combinations'], 'name axialForce momentX momentY', '-900\t40\n-700\t55', 'axialForce momentX'],
  [
    'beam',
    ['section', 'bars'],
    'face count diameter axisDistance steel',
    '3\t20\t50\tA500',
    'count diameter axisDistance steel',
  ],
])('guesses the columns of a %s’s %s without headings', (kind, path, keys, cells, expected) => {
  const { table, fields } = open(`kind: ${kind}\nsection: {}`, path, cells);
  expect(rulesByPosition(table, fields, keys.split(' ')).map(({ field }) => field)).toEqual(expected.split(' '));
});

it('takes a column in the reader’s unit only if it names none', () => {
  const { table, fields, guess } = open('kind: section', ['combinations'], 'N\tMx (kN·m)\n-90\t40');
  const rules = guess.mapping.columns.map((rule) => withShownUnit(rule, table, fields, 'tonne-force'));
  expect(rules.map(({ unit }) => unit)).toEqual(['tf', undefined]);
});
