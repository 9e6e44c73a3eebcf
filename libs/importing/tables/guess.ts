import { spelledName } from '../../model/field-forms.ts';
import type { Message } from '../../model/message.ts';
import { isValue } from '../../model/tables/grid.ts';
import type { Column, DataTable } from '../../model/tables/table.ts';
import { isUnit, parseQuantity } from '../../model/units.ts';
import { importMessage } from '../messages.ts';
import type { TablePlace } from '../places.ts';
import type { ImportField } from './fields.ts';
import type { Mapping } from './mapping.ts';
import { MEMBER_AXES, SECTION_FORCES, USUAL_HEADINGS } from './usual-names.ts';

export interface Guess {
  mapping: Mapping;
  /** False only if every heading is a field's own name. Otherwise a person must see the mapping before it is used. */
  needsConfirming: boolean;
  /** The columns whose rules are guesses. */
  guessed: string[];
  /** Columns of numbers that the mapping lacks. It cannot be applied until each has a field or is ignored. */
  undecided: string[];
  /** What to tell the person who confirms. */
  notes: Message[];
}

const fitsUnit = ({ dimensions }: ImportField, { unit }: Column) =>
  !isUnit(unit) || dimensions.some((dimension) => !('code' in parseQuantity(`1 ${unit}`, dimension)));

function ownField(fields: ImportField[], { name }: Column): ImportField | undefined {
  const key = spelledName(
    name.replaceAll('_', ''),
    fields.map(({ key }) => key.replaceAll('_', '')),
  );
  const isNamed = ({ word }: ImportField) => word !== undefined && spelledName(name, [word]) !== undefined;
  return fields.find((field) => field.key.replaceAll('_', '') === key) ?? fields.find(isNamed);
}

/** What a mapping takes for granted: the default unit where nothing names another, and nothing for an empty cell. */
export function assumptionsOf({ columns, rows }: DataTable, { fields }: TablePlace, mapping: Mapping): Message[] {
  const headings = columns.map(({ name }) => name);
  return mapping.columns.flatMap(({ column, field, unit }) => {
    const at = headings.indexOf(spelledName(column, headings) ?? '');
    const units = fields.find(({ key }) => field !== null && spelledName(field, [key]))?.units.filter(Boolean) ?? [];
    if (at < 0 || units.length === 0) return [];
    const isBare = !unit && !columns[at].unit && rows.some((row) => typeof row[at] === 'number');
    const count = rows.filter((row) => row[at] === null).length;
    return [
      ...(isBare ? [importMessage('assumed-unit', { column, unit: units.join(', ') })] : []),
      ...(count > 0 ? [importMessage('empty-cells', { column, count })] : []),
    ];
  });
}

/** A mapping from the headings alone. It never reverses a sign, and never leaves out a column of numbers. */
export function guessMapping(table: DataTable, place: TablePlace): Guess {
  const { columns, rows } = table;
  const own = columns.map((column) => ownField(place.fields, column));
  const hasForces = place.fields.some(({ key }) => SECTION_FORCES.includes(key));
  const foreign = hasForces ? columns.find(({ name }) => spelledName(name, MEMBER_AXES)) : undefined;
  const taken = new Set(own);
  const usualField = (column: Column) =>
    // A name comes last, since it takes any heading that no other field does.
    place.fields
      .toSorted((a, b) => Number(a.key === 'name') - Number(b.key === 'name'))
      .filter((field) => (field.key === 'name' || !taken.has(field)) && fitsUnit(field, column))
      .filter(({ key }) => !(foreign && SECTION_FORCES.includes(key)))
      .find(({ key }) => spelledName(column.name, USUAL_HEADINGS.get(key) ?? []));

  const mapping: Mapping = { columns: [], constants: {} };
  const undecided: string[] = [];
  const guessed: string[] = [];
  for (const [i, column] of columns.entries()) {
    const field = own[i] ?? usualField(column);
    taken.add(field);
    const isUndecided = !field && rows.some((row) => isValue(row[i]));
    if (!own[i] && rows.some((row) => row[i] !== null)) (isUndecided ? undecided : guessed).push(column.name);
    if (!isUndecided) mapping.columns.push({ column: column.name, field: field?.key ?? null });
  }
  const needsConfirming = guessed.length + undecided.length > 0;
  const notes = [
    ...(foreign ? [importMessage('foreign-axes', { column: foreign.name })] : []),
    ...(hasForces && needsConfirming ? [importMessage('check-signs')] : []),
    ...assumptionsOf(table, place, mapping),
  ];
  return { mapping, needsConfirming, guessed, undecided, notes };
}
