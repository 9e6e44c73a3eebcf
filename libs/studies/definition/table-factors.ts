import type { Path } from '../../model/faults.ts';
import { InputError } from '../../model/input-error.ts';
import { studyMessage } from '../messages.ts';
import { MAX_VARIANTS } from '../outline.ts';
import { allowOnly, type Factor, tooLarge } from './factor.ts';
import { type FieldBinder, pathsOf } from './parameter.ts';
import { Refusal, refuse } from './refusal.ts';
import type { ParameterInput } from './schema.ts';
import { foldName } from '../../model/tables/fold-name.ts';
import type { DataTable } from '../../model/tables/table.ts';

export interface TableFile extends DataTable {
  file: string;
}

/** A table from a file or from the study itself. Row −1 is its header. */
interface Cells {
  columns: DataTable['columns'];
  rows: unknown[][];
  /** Throws the fault, placed at a cell. */
  blame(row: number, column: number, refusal: Refusal): never;
}

function inlineCells(records: Record<string, unknown>[]): Cells {
  const names = [...new Set(records.flatMap((record) => Object.keys(record)))];
  return {
    columns: names.map((name) => ({ name, unit: '' })),
    rows: records.map((record) => names.map((name) => (Object.hasOwn(record, name) ? record[name] : null))),
    blame: (row, column, { fault }) => refuse(['table', Math.max(row, 0), names[column]], fault.message),
  };
}

const TRUTHS = new Map(Object.entries({ true: true, false: false, истина: true, ложь: false }));

/** A cell of a file has no type of its own, and its heading may hold its unit. */
function valueOf(cell: unknown, unit: string): unknown {
  if (typeof cell === 'string') return TRUTHS.get(cell.toLowerCase()) ?? cell;
  return unit && typeof cell === 'number' ? `${cell} ${unit}` : cell;
}

function fileCells({ file, columns, rows, lines, headerLine }: TableFile): Cells {
  const blame: Cells['blame'] = (row, column, { fault }) => {
    const place = { file, line: lines[row] ?? headerLine, column: column + 1, field: columns[column].name };
    throw new InputError([{ ...place, ...fault.message }]);
  };
  return { columns, rows, blame };
}

/**
 * A factor for each column, with its values. A heading is a declared parameter's name or path, or else must be a
 * path itself: a column that was passed over for a slip in its heading would leave every variant wrong.
 */
export function readTableFactors(
  table: TableFile | Record<string, unknown>[],
  declared: { input: ParameterInput; place: Path }[],
  binder: FieldBinder,
): { factors: Factor[]; values: Float64Array[] } {
  const cells = Array.isArray(table) ? inlineCells(table) : fileCells(table);
  const { columns, rows } = cells;
  if (rows.length === 0) refuse(['table'], studyMessage('empty-table'));
  if (rows.length > MAX_VARIANTS) refuse(['table'], tooLarge(rows.length));
  const namesOf = (input: ParameterInput) => [input.name ?? '', ...pathsOf(input)];
  const owners = columns.map(
    ({ name }) =>
      declared.find(({ input }) => namesOf(input).includes(name)) ??
      declared.find(({ input }) => namesOf(input).map(foldName).includes(foldName(name))),
  );
  const absent = declared.find((one) => !owners.includes(one));
  if (absent) refuse(absent.place, studyMessage('not-in-table'));

  const read = columns.map(({ name, unit }, column) => {
    let row = -1;
    const owner = owners[column];
    const given = rows.map(({ [column]: cell }) => valueOf(cell, unit));
    const examples = [...new Set(given)].filter((cell) => cell !== null);
    const bound = owner && binder.bind(owner.input, owner.place, examples);
    if (bound) allowOnly(bound, 'sampling: table', []);
    try {
      const factor = bound ?? binder.bind({ path: name }, [], examples);
      const values = Float64Array.from(given, (cell) => {
        row++;
        return cell === null ? refuse([], studyMessage('empty-cell')) : factor.scale.read(cell, []);
      });
      return { factor, values };
    } catch (fault) {
      if (fault instanceof Refusal) cells.blame(row, column, fault);
      throw fault;
    }
  });
  return { factors: read.map(({ factor }) => factor), values: read.map(({ values }) => values) };
}
