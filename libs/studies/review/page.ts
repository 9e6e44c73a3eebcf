import { columnOf } from './columns.ts';
import type { Selection } from './filter.ts';
import { orderOf } from './order.ts';
import type { Table } from './table.ts';
import type { ReviewQuery, Variant } from './views.ts';

export function page(table: Table, { rows, mask }: Selection, query: NonNullable<ReviewQuery['rows']>): Variant[] {
  const { offset, limit, sort, descending } = query;
  const byVariant = () => (descending ? rows.toReversed() : rows);
  const order = sort === undefined ? byVariant() : orderOf(table, columnOf(table.outline, sort), descending);
  const variants: Variant[] = [];
  for (let k = 0, seen = 0; k < order.length && variants.length < limit; k++) {
    if (mask[order[k]] && seen++ >= offset) variants.push(table.variant(order[k]));
  }
  return variants;
}
