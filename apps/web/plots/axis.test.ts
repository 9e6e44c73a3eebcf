import { expect, it } from 'vitest';
import type { Column } from '../../../libs/studies/outline.ts';
import { binAxis, conditionOf, spanOf, spansOf, ticksOf, valueAxis } from './axis.ts';

const height: Column = { id: 'h', role: 'factor', unit: 'mm', paths: [] };
const grade: Column = { ...height, id: 'grade', labels: ['B20', 'B25', 'B30', 'B35'] };

it('rounds a brush outward, so that no mark inside it is lost', () => {
  const axis = binAxis(height, { edges: [0, 0.15, 0.3] });
  expect(conditionOf(axis, [0.20071, 0.10093])).toEqual({ column: 'h', min: 0.1, max: 0.201 });
});

it('rounds ticks and brushes in the reader’s unit, and gives them in the default one', () => {
  const axis = binAxis(height, { edges: [390, 660] });
  expect(ticksOf(axis, 2, 1 / 25.4).map(({ at }) => Number(at.toFixed(6)))).toEqual([20 * 25.4, 25 * 25.4]);
  expect(conditionOf(axis, [508.1, 634.9], 1 / 25.4)).toEqual({ column: 'h', min: 508, max: 635 });
});

it('selects the levels under a brush, or else the nearest', () => {
  const axis = binAxis(height, { levels: [14, 16, 20, 32] });
  expect(conditionOf(axis, [0.6, 3.5])).toEqual({ column: 'h', min: 16, max: 32 });
  expect(conditionOf(axis, [1.7, 1.8])).toEqual({ column: 'h', min: 20, max: 20 });
  expect(conditionOf(axis, [3.5, 3.5])).toEqual({ column: 'h', min: 32, max: 32 });
  expect(conditionOf(valueAxis(grade, []), [-0.5, 1.2])).toEqual({ column: 'grade', values: [0, 1] });
});

it('shows classes that are not neighbours as separate stretches', () => {
  expect(spansOf(valueAxis(grade, []), { column: 'grade', values: [0, 1, 3] })).toEqual([
    [-0.5, 1.5],
    [2.5, 3.5],
  ]);
});

it('gives a span to a column with one value or none', () => {
  expect([spanOf([50, 50, null]), spanOf([0]), spanOf([null])]).toEqual([
    [45, 55],
    [-1, 1],
    [0, 1],
  ]);
});
