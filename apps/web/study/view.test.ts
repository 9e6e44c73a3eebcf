import { expect, it } from 'vitest';
import type { Column, Outline } from '../../../libs/studies/outline.ts';
import { readView, type View, writeView } from './view.ts';

const column = (id: string, role: Column['role'], labels?: string[]) => ({ id, role, unit: '', paths: [], labels });
const outline: Outline = {
  method: 'grid',
  random: false,
  correlated: false,
  objective: null,
  columns: [column('grade', 'factor', ['B20', 'B25']), column('h', 'factor'), column('12', 'output')],
};

it('reads back what it wrote, even a name that looks like a number', () => {
  const changes: Partial<View> = {
    tab: 'pareto',
    filter: { states: ['failed'], ranges: [{ column: 'h', min: 450 }], among: [{ column: 'grade', values: [1] }] },
    colour: null,
    sort: '12',
    ticked: [0, 7],
    variant: 0,
  };
  const query = writeView(new URLSearchParams('id=a'), changes);
  expect(readView(query, outline)).toMatchObject(changes);
  expect(writeView(query, { filter: {}, variant: undefined, ticked: [] }).toString()).toBe(
    'id=a&tab=pareto&colour=null&sort=%2212%22',
  );
});

it('takes the usual view in place of what an address gets wrong', () => {
  const query = new URLSearchParams({
    tab: 'reliability',
    scatter: '["h","gone"]',
    filter: '{"ranges":[{"column":"gone","min":1}]}',
    variant: '-1',
    lines: '{',
  });
  const { tab, scatter, filter, variant, lines } = readView(query, outline);
  expect([tab, scatter, filter, variant, lines]).toEqual(['explore', ['h', '12'], {}, undefined, ['grade', 'h', '12']]);
});
