import type { z } from 'zod';
import { GIVEN_BY_NOTATION, NOTATION_KEY } from '../../model/bar-notation.ts';
import type { Fault, Path } from '../../model/faults.ts';
import { childOf, isKeys, type Keys, spelledName } from '../../model/field-forms.ts';
import { InputError, type InputIssue } from '../../model/input-error.ts';
import type { Message } from '../../model/message.ts';
import { parseSpelled } from '../../model/spelling.ts';
import type { DataTable } from '../../model/tables/table.ts';
import { importMessage } from '../messages.ts';
import type { TablePlace } from '../places.ts';
import { type Binding, bindMapping, type Bindings, cellIssue } from './bind.ts';
import type { Mapping } from './mapping.ts';
import { USUAL_OPTIONS } from './usual-names.ts';

export interface TableItems {
  /** As a model file gives them: a list, or a keyed set. */
  items: unknown[] | Keys;
  /** Places a fault, whose path starts at an item's index or name, at the cell that caused it. */
  locate(fault: Fault): InputIssue | undefined;
}

const MAX_ISSUES = 50;
const JOINER = ' / ';

function valueOf(cell: string | number, { field, unit, reverse }: Binding): string | number | boolean | Message {
  const isAmount = field.dimensions.length > 0;
  if (typeof cell === 'string') {
    if (isAmount && reverse) return /^[-−–]/.test(cell) ? cell.slice(1) : `-${cell.replace(/^\+/, '')}`;
    return field.options.find((option) => spelledName(cell, USUAL_OPTIONS.get(option) ?? [])) ?? cell;
  }
  if (field.types.includes('boolean') && unit === '' && (cell === 0 || cell === 1)) {
    // In a table of supports 1 means "held", which as a stiffness would be next to free.
    return isAmount ? importMessage('flag-or-amount', { found: cell }) : cell === 1;
  }
  if (!isAmount) return field.types.includes('text') ? String(cell) : cell;
  const number = reverse ? 0 - cell : cell;
  return unit === '' ? number : `${number} ${unit}`;
}

function put(data: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value;
  const child = put(childOf(data, key), rest, value);
  if (typeof key === 'string') return { ...(isKeys(data) && data), [key]: child };
  return Object.assign(Array.isArray(data) ? data : [], { [key]: child });
}

/** The column that gave what lies at a path in an item, or −1. */
function columnAt({ columns }: Bindings, path: Path): number {
  // A plane frame's node has no y, so its z is second.
  const parts = columns.filter(({ field }) => field.path?.length === 1 && typeof field.path[0] === 'number');
  const ordered = parts.toSorted((a, b) => Number(a.field.path![0]) - Number(b.field.path![0]));
  if (typeof path[0] === 'number') return ordered.at(path[0])?.column ?? -1;
  const found = columns.find(({ field }) => field.path?.every((key, i) => key === path[i]));
  const isInNotation = GIVEN_BY_NOTATION.includes(path[0]);
  return (found ?? columns.find(({ field }) => isInNotation && field.key === NOTATION_KEY))?.column ?? -1;
}

function readRow(cells: DataTable['rows'][number], bindings: Bindings, refuse: (column: number, why: Message) => void) {
  const values = new Map(bindings.constants);
  const isBlank = bindings.columns.every(({ column }) => cells[column] === null);
  if (isBlank) refuse(-1, importMessage('empty-row'));
  for (const binding of isBlank ? [] : bindings.columns) {
    const { column, field } = binding;
    const cell = cells[column];
    // A gap in a point would move the coordinates after it.
    const isNeeded = field.path ? typeof field.path.at(-1) === 'number' && field.path.length === 1 : false;
    if (cell === null && isNeeded) refuse(column, importMessage('empty-cell'));
    const value = cell === null ? undefined : valueOf(cell, binding);
    if (typeof value === 'object') refuse(column, value);
    else if (value !== undefined)
      values.set(field, values.has(field) ? [values.get(field), value].join(JOINER) : value);
  }
  let [name, item]: [string | undefined, unknown] = [undefined, undefined];
  for (const field of bindings.fields.filter((one) => values.has(one))) {
    const [{ path }, value] = [field, values.get(field)];
    if (path === null) name = String(value);
    else item = put(item, path, value);
  }
  return { name, item: Array.isArray(item) ? item.filter(() => true) : item };
}

/** The items that a table gives under a mapping, each checked by its schema. Throws an `InputError` at the cells. */
export function applyMapping(table: DataTable, place: TablePlace, mapping: Mapping): TableItems {
  if (table.rows.length === 0) throw new InputError([cellIssue(table, -1, -1, importMessage('no-rows'))]);
  const bindings = bindMapping(table, place.fields, mapping);
  const issueAt = (row: number, { path, message }: Fault): InputIssue => {
    const issue = cellIssue(table, row, columnAt(bindings, path), message);
    return { ...issue, field: issue.field || path.join('.') };
  };
  const nameColumn = bindings.columns.find(({ field }) => field.path === null)?.column ?? -1;
  const issues: InputIssue[] = [];
  const items = new Map<string, { row: number; item: unknown }>();
  for (const [row, cells] of table.rows.entries()) {
    if (issues.length >= MAX_ISSUES) break;
    const before = issues.length;
    const refuse = (column: number, why: Message) => void issues.push(cellIssue(table, row, column, why));
    const { name = place.keyed ? '' : String(row), item } = readRow(cells, bindings, refuse);
    if (issues.length > before) continue;
    if (name === '') refuse(nameColumn, importMessage('empty-cell'));
    else if (items.has(name)) refuse(nameColumn, importMessage('name-twice', { name: name.slice(0, 40) }));
    const parsed = parseSpelled(place.item as z.ZodType, item);
    if (Array.isArray(parsed)) issues.push(...parsed.map((fault) => issueAt(row, fault)));
    else items.set(name, { row, item: parsed.spelled });
  }
  if (issues.length > 0) throw new InputError(issues);
  const entries = [...items].map(([name, { item }]) => [name, item] as const);
  return {
    items: place.keyed ? Object.fromEntries(entries) : entries.map(([, item]) => item),
    locate({ path: [key, ...path], message }) {
      const found = items.get(String(key));
      return found && issueAt(found.row, { path, message });
    },
  };
}
