import { z } from 'zod';
import { foldName } from '../../model/tables/fold-name.ts';
import { splitHeading } from '../../model/tables/headings.ts';
import type { Column } from '../../model/tables/table.ts';

const MAX_COLUMNS = 500;
const IGNORE = 'ignore';

const name = z.string().min(1).max(500);
const constants = z
  .record(name, z.union([z.string().max(200), z.number(), z.boolean()]))
  .default({})
  .describe('By field: a value for every row.');

export const mappingSchema = z
  .strictObject({
    columns: z
      .array(
        z.strictObject({
          column: name.describe('The heading, without its unit, in any letter case.'),
          field: name.nullable().describe('Null leaves the column out. Columns that fill one name are joined.'),
          unit: z.string().min(1).max(40).optional().describe('Where the heading has none.'),
          reverse: z.boolean().optional().describe('Change the sign.'),
        }),
      )
      .max(MAX_COLUMNS),
    constants,
  })
  .meta({ id: 'Mapping' });

/** How the columns of a table fill the fields of a model's items. */
export type Mapping = z.output<typeof mappingSchema>;
export type ColumnRule = Mapping['columns'][number];

export const rememberedMappingSchema = z.strictObject({
  pattern: z.string().min(1).max(200).describe('The sort of place that it fills, such as `frame:stages.*.loads`.'),
  signature: z.string().min(1).max(20_000).describe('Of the table’s header.'),
  mapping: mappingSchema,
});

export type RememberedMapping = z.output<typeof rememberedMappingSchema>;

/** Reads `axialForce`, `-momentX`, `-momentX (tf·m)` or `ignore`. */
export function readRule(column: string, text: string | null): ColumnRule {
  if (text === null || foldName(text) === foldName(IGNORE)) return { column, field: null };
  const { name: field, unit } = splitHeading(text.replace(/^\s*[-−–+]?\s*/, '').trim());
  return { column, field, ...(unit && { unit }), ...(/^\s*[-−–]/.test(text) && { reverse: true }) };
}

export const ruleText = ({ field, unit, reverse }: ColumnRule): string =>
  field === null ? IGNORE : `${reverse ? '-' : ''}${field}${unit ? ` (${unit})` : ''}`;

/** The keys that give a mapping in a model or in a file of its own. */
export const writtenMappingKeys = {
  columns: z
    .record(name, name)
    .optional()
    .describe('By heading: the field, as in `axialForce`, `-momentX (tf·m)` or `ignore`.'),
  constants,
};

export const readMapping = (columns: Record<string, string>, constants: Mapping['constants']): Mapping => ({
  columns: Object.entries(columns).map(([column, text]) => readRule(column, text)),
  constants,
});

/** As a model or a mapping file gives it. */
export const writtenMapping = ({ columns, constants }: Mapping) => ({
  columns: Object.fromEntries(columns.map((rule) => [rule.column, ruleText(rule)])),
  ...(Object.keys(constants).length > 0 && { constants }),
});

/**
 * Equal for tables that have the same headings and units, in any order and letter case. With a place's `pattern`, it is
 * what a mapping is remembered by: a table in other units is another table.
 */
export const headerSignature = (columns: readonly Column[]): string =>
  JSON.stringify(columns.map(({ name, unit }) => [foldName(name), foldName(unit)]).sort());
