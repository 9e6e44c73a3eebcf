import type { Table } from '../../model/result.ts';

export const DESIGN_MAP = 'design-map';

const PLACE_COLUMNS = ['element', 'x', 'y', 'z', 'checked'];

export interface DesignMap {
  /** By element. Infinity where no steel suffices or nothing resists, so that no reader can take it for zero. */
  columns: { name: string; unit: string; values: Float64Array }[];
  /** 0 for an element that the verdict leaves out, such as one inside a column's footprint. */
  checked: Uint8Array;
}

function read({ columns, rows }: Table): DesignMap {
  const checked = columns.findIndex(({ name }) => name === 'checked');
  const isNumeric = (at: number) => rows.every((row) => row[at] === null || typeof row[at] === 'number');
  return {
    columns: columns.flatMap(({ name, unit }, at) =>
      PLACE_COLUMNS.includes(name) || !isNumeric(at)
        ? []
        : { name, unit, values: Float64Array.from(rows, (row) => Number(row[at] ?? Infinity)) },
    ),
    checked: Uint8Array.from(rows, (row) => Number(row[checked] !== false)),
  };
}

const known = new WeakMap<Table, DesignMap>();

/** The same object for the same table. */
export function designMapOf(tables: Table[] | undefined): DesignMap | undefined {
  const table = tables?.find(({ id }) => id === DESIGN_MAP);
  if (table && !known.has(table)) known.set(table, read(table));
  return table && known.get(table);
}
