import { binsOf, NO_BIN } from './bins.ts';
import { columnOf, numericColumnOf } from './columns.ts';
import type { Selection } from './filter.ts';
import { Moments } from './moments.ts';
import { CODES, SOLVED, type Table } from './table.ts';
import type { Review, ReviewQuery } from './views.ts';

type HeatMap = NonNullable<Review['heatMap']>;

/** Empty cells are left out. */
export function heatMap(table: Table, { rows }: Selection, query: NonNullable<ReviewQuery['heatMap']>): HeatMap {
  const [x, y] = [query.x, query.y].map((id) => binsOf(table, columnOf(table.outline, id)));
  const values = table.columns[numericColumnOf(table.outline, query.value)];
  const height = y.all.length;
  const cells = new Array<{ count: number; passed: number; unsolved: number; moments: Moments }>(x.all.length * height);
  for (let k = 0; k < rows.length; k++) {
    const i = rows[k];
    if (x.of[i] === NO_BIN || y.of[i] === NO_BIN) continue;
    const cell = (cells[x.of[i] * height + y.of[i]] ??= { count: 0, passed: 0, unsolved: 0, moments: new Moments() });
    cell.count++;
    cell.passed += Number(table.states[i] === CODES.passed);
    cell.unsolved += 1 - SOLVED[table.states[i]];
    if (!Number.isNaN(values[i])) cell.moments.add(values[i]);
  }
  return {
    x: x.axis,
    y: y.axis,
    cells: cells.flatMap(({ moments, ...counts }, place) => {
      const { mean, min, max } = moments.spread();
      return { x: Math.floor(place / height), y: place % height, ...counts, mean, min, max };
    }),
  };
}
