import { GIVEN_BY_NOTATION, isBarNotation, NOTATION_KEY } from '../../model/bar-notation.ts';
import { spelledName } from '../../model/field-forms.ts';
import { InputError, type InputIssue } from '../../model/input-error.ts';
import type { Message } from '../../model/message.ts';
import type { DataTable } from '../../model/tables/table.ts';
import { isUnit, parseQuantity } from '../../model/units.ts';
import { importMessage } from '../messages.ts';
import type { ImportField } from './fields.ts';
import type { ColumnRule, Mapping } from './mapping.ts';

/** A column with the field that it fills. */
export interface Binding {
  column: number;
  field: ImportField;
  /** Empty if its numbers are in the field's default unit. */
  unit: string;
  reverse: boolean;
}

export interface Bindings {
  /** In the order of the schema, so that the order of the columns leaves no trace. */
  fields: ImportField[];
  columns: Binding[];
  constants: [ImportField, unknown][];
}

/** A fault at a cell. Row −1 is the header, and column −1 the whole row. */
export function cellIssue(table: DataTable, row: number, column: number, message: Message): InputIssue {
  const line = table.lines[row] ?? Math.max(table.headerLine, 1);
  return { line, column: Math.max(column, 0) + 1, field: table.columns[column]?.name ?? '', ...message };
}

function unitOf(field: ImportField, heading: string, { unit: mapped }: ColumnRule): string | Message {
  const unit = mapped ?? heading;
  if (field.dimensions.length === 0) {
    // What stands in brackets after a name or a count, such as `шт`, changes no number.
    const matters = mapped !== undefined || (isUnit(heading) && !field.types.includes('text'));
    return matters ? importMessage('no-unit-here', { field: field.key, unit }) : '';
  }
  if (unit === '') return '';
  const readings = field.dimensions.map((dimension) => [dimension, parseQuantity(`1 ${unit}`, dimension)] as const);
  const [dimension, one] = readings.find(([, reading]) => !('code' in reading)) ?? readings[0];
  if ('code' in one) return one;
  const isSame = (other: string) => {
    const size = parseQuantity(`1 ${other}`, dimension);
    return !('code' in size) && Math.abs(size.value / one.value - 1) < 1e-12;
  };
  if (mapped && isUnit(heading) && !isSame(heading)) return importMessage('two-units', { heading, mapped });
  // Where the dimension depends on the row, the unit stays, so that a row of another dimension is refused.
  return field.dimensions.length === 1 && !field.types.includes('boolean') && isSame(field.units[0]) ? '' : unit;
}

/** Checks a mapping against a table's header and a place's fields. Throws `InputError`. */
export function bindMapping(table: DataTable, fields: ImportField[], mapping: Mapping): Bindings {
  const issues: InputIssue[] = [];
  const refuse = (column: number, message: Message) => void issues.push(cellIssue(table, -1, column, message));
  const [headings, keys] = [table.columns.map(({ name }) => name), fields.map(({ key }) => key)];
  const filled = new Set<string>();

  function fieldOf(written: string, column: number): ImportField | undefined {
    const field = fields[keys.indexOf(spelledName(written, keys) ?? '')] as ImportField | undefined;
    if (!field) return refuse(column, importMessage('no-field', { field: written, fields: keys.join(', ') }));
    const isJoined = field.key === 'name' && column >= 0;
    if (filled.has(field.key) && !isJoined) return refuse(column, importMessage('field-twice', { field: field.key }));
    filled.add(field.key);
    return field;
  }

  const seen = new Set<number>();
  const columns = mapping.columns.flatMap((rule): Binding | [] => {
    const column = headings.indexOf(spelledName(rule.column, headings) ?? '');
    if (column < 0 && rule.field === null) return [];
    if (column < 0)
      return refuse(-1, importMessage('no-column', { column: rule.column, columns: headings.join(', ') })) ?? [];
    if (seen.has(column)) return refuse(column, importMessage('column-twice')) ?? [];
    seen.add(column);
    const field = rule.field === null ? undefined : fieldOf(rule.field, column);
    if (!field) return [];
    const { reverse = false } = rule;
    if (reverse && field.dimensions.length === 0) refuse(column, importMessage('no-sign-here', { field: field.key }));
    const unit = unitOf(field, table.columns[column].unit, rule);
    return typeof unit === 'string' ? { column, field, unit, reverse } : (refuse(column, unit) ?? []);
  });
  const constants = Object.entries(mapping.constants).flatMap(([key, value]): Bindings['constants'] => {
    const field = fieldOf(key, -1);
    return field ? [[field, value]] : [];
  });

  for (const column of headings.keys()) {
    const isUsed = table.rows.some((row) => row[column] !== null);
    if (isUsed && !seen.has(column)) refuse(column, importMessage('unmapped-column'));
  }
  const isNotation = ({ column, field }: Binding) =>
    ['count', 'diameter'].includes(field.key) && table.rows.some((row) => isBarNotation(row[column]));
  const hasNotation = filled.has(NOTATION_KEY) || columns.some(isNotation);
  for (const { key, required } of issues.length > 0 ? [] : fields) {
    const isMissing = required && !filled.has(key) && !(hasNotation && GIVEN_BY_NOTATION.includes(key));
    if (isMissing) refuse(-1, importMessage('field-missing', { field: key }));
  }
  if (issues.length > 0) throw new InputError(issues);
  return {
    fields: fields.filter(({ key }) => filled.has(key)),
    columns: columns.sort((a, b) => a.column - b.column),
    constants,
  };
}
