import type { ImportField } from '../../../../libs/importing/tables/fields.ts';
import type { ColumnRule } from '../../../../libs/importing/tables/mapping.ts';
import type { DataTable } from '../../../../libs/model/tables/table.ts';
import { displayUnit } from '../../../../libs/presentation/words/display-units.ts';
import type { UnitSystem } from '../../../../libs/presentation/words/preferences.ts';

/** Cells without headings are guessed to stand in the order of the form's own columns, `keys`. */
export function rulesByPosition({ columns, rows }: DataTable, fields: ImportField[], keys: string[]): ColumnRule[] {
  const offered = keys.flatMap((key) => fields.filter((field) => field.key === key));
  const fits = (field: ImportField, column: number) => {
    const hasNumbers = rows.some((row) => typeof row[column] === 'number');
    const hasWords = rows.some((row) => typeof row[column] === 'string' && !/^[-−+\d.,]/.test(row[column]));
    if (field.options.length > 0) return !hasNumbers;
    if (!field.types.includes('text')) return !hasWords;
    return field.required || !hasNumbers;
  };
  const required = offered.filter((field) => field.required);
  let left = required.length === columns.length && required.every(fits) ? required : offered;
  return columns.flatMap(({ name }, column) => {
    const at = left.findIndex((field) => fits(field, column));
    const rule = at < 0 ? [] : { column: name, field: left[at].key };
    left = left.slice(at + 1);
    return rule;
  });
}

/** A column that names no unit is in the one that the form shows for its field, as a typed number is. */
export function withShownUnit(
  rule: ColumnRule,
  table: DataTable,
  fields: ImportField[],
  system: UnitSystem,
): ColumnRule {
  const { units = [] } = fields.find(({ key }) => key === rule.field) ?? {};
  const heading = table.columns.find(({ name }) => name === rule.column);
  if (units.length !== 1 || heading?.unit) return rule;
  const { unit } = displayUnit(units[0], system);
  return unit === units[0] ? rule : { ...rule, unit };
}
