import { expect, it } from 'vitest';
import { type Dimension, DIMENSIONS, parseQuantity } from '../../../../libs/model/units.ts';
import { UNIT_SYSTEMS, type UnitSystem } from '../../../../libs/presentation/words/preferences.ts';
import { shownText, typedValue } from './entry.ts';
import type { Scalar } from './field.ts';

const amount = (dimension: Dimension): Scalar => ({
  type: 'scalar',
  options: [],
  suggestions: [],
  takesText: true,
  takesNumber: true,
  dimension,
});
const reader = (system: UnitSystem, decimalComma = false) => ({ system, decimalComma });

it.each([
  ['si', '2,5', 2.5],
  ['si', '−3', -3],
  ['si', '2,5 тс/м', '2,5 тс/м'],
  ['si', '1,250', '1,250'],
  ['si', ' ', undefined],
  ['tonne-force', '2,5', '2.5 tf/m'],
  ['tonne-force', '1 250', '1 250 tf/m'],
  ['tonne-force', '20 kN/m', '20 kN/m'],
  ['us', '1.5', '1.5 kip/ft'],
] as const)('writes what is typed in %s as "%s"', (system, typed, written) =>
  expect(typedValue(amount('lineLoad'), typed, reader(system))).toBe(written),
);

it.each([
  ['si', 'length', '6 m', '6 m'],
  ['si', 'force', 2.5, '2,5'],
  ['si', 'force', 1.125, '1.125'],
  ['tonne-force', 'force', 98.0665, '10'],
  ['tonne-force', 'force', '19,6133 kN', '2'],
  ['tonne-force', 'force', '2.123456 tf', '2,123456'],
  ['tonne-force', 'force', '1,250', '1,250 kN'],
  ['us', 'length', 304.8, '12'],
  ['us', 'length', '20 ft', '20 ft'],
] as const)('shows in %s the %s %s', (system, dimension, written, shown) =>
  expect(shownText(amount(dimension), written, reader(system, true))).toBe(shown),
);

it.each(UNIT_SYSTEMS)('spells every unit of %s so that a model reads it, and shows the number typed', (system) => {
  for (const dimension of Object.keys(DIMENSIONS) as Dimension[]) {
    const written = typedValue(amount(dimension), '125', reader(system));
    expect(parseQuantity(String(written), dimension)).toHaveProperty('value');
    expect(shownText(amount(dimension), written, reader(system))).toBe('125');
  }
});
