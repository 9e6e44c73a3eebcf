import { Checkbox, NativeSelect, TextInput } from '@mantine/core';
import { useTranslations } from 'use-intl';
import type { ImportField } from '../../../../libs/importing/tables/fields.ts';
import type { ColumnRule } from '../../../../libs/importing/tables/mapping.ts';
import type { InputIssue } from '../../../../libs/model/input-error.ts';
import type { DataTable } from '../../../../libs/model/tables/table.ts';
import { MessageText } from '../../i18n/message-text.tsx';
import { useResultTexts } from '../../i18n/use-result-texts.ts';
import classes from './importing.module.css';

const FIRST_ROWS = 6;
/** No field's key can be this. */
const IGNORE = ' ';

interface Props {
  table: DataTable;
  fields: ImportField[];
  labelOf: (key: string) => string;
  /** For each column; undefined while it is undecided. */
  rules: (ColumnRule | undefined)[];
  onRule: (column: number, rule: ColumnRule) => void;
  issues: InputIssue[];
}

/** Whether an issue is of one cell of the table's body. */
export const isOfCell = ({ lines, columns }: DataTable, { line, column, field, code }: InputIssue) =>
  lines.includes(line) && columns[column - 1]?.name === field && code !== 'import.unmapped-column';

/** The first rows of a table and its faulty ones, under the field, unit and sign of each column. */
export function MappingGrid({ table, fields, labelOf, rules, onRule, issues }: Props) {
  const t = useTranslations('modeller.import');
  const texts = useResultTexts();
  const { columns, rows, lines } = table;
  const marked = issues.filter((issue) => isOfCell(table, issue));
  const shown = [...rows.keys()].filter((row) => row < FIRST_ROWS || marked.some(({ line }) => line === lines[row]));
  const choices = [
    ...fields.map(({ key }) => ({ value: key, label: labelOf(key) })),
    { value: IGNORE, label: t('ignore') },
  ];

  function heading({ name, unit }: DataTable['columns'][number], i: number) {
    const rule = rules[i];
    const field = fields.find(({ key }) => key === rule?.field);
    const title = table.headerLine > 0 ? name : t('column', { name });
    return (
      <th key={i} scope="col">
        <div className={classes.name}>{unit ? `${title} (${unit})` : title}</div>
        <NativeSelect
          size="xs"
          aria-label={t('fieldOf', { name })}
          error={!rule}
          data={rule ? choices : [{ value: '', label: t('choose') }, ...choices]}
          value={rule ? (rule.field ?? IGNORE) : ''}
          onChange={({ target }) => onRule(i, { column: name, field: target.value === IGNORE ? null : target.value })}
        />
        {rule && field && field.dimensions.length > 0 && (
          <div className={classes.amount}>
            <TextInput
              size="xs"
              w={68}
              aria-label={t('unitOf', { name })}
              placeholder={unit || field.units.map(texts.unit).join(', ')}
              value={rule.unit ?? ''}
              onChange={({ target }) => onRule(i, { ...rule, unit: target.value || undefined })}
            />
            <Checkbox
              size="xs"
              label="× (−1)"
              aria-label={t('reverseOf', { name })}
              title={t('reverseOf', { name })}
              checked={rule.reverse ?? false}
              onChange={({ target }) => onRule(i, { ...rule, reverse: target.checked || undefined })}
            />
          </div>
        )}
      </th>
    );
  }

  return (
    <div className={classes.grid}>
      <table>
        <thead>
          <tr>
            <td />
            {columns.map(heading)}
          </tr>
        </thead>
        <tbody>
          {shown.map((row) => (
            <tr key={row}>
              <th scope="row">{lines[row]}</th>
              {rows[row].map((cell, i) => {
                const issue = marked.find(({ line, column }) => line === lines[row] && column === i + 1);
                return (
                  <td key={i} data-ignored={rules[i]?.field === null || undefined} data-faulty={issue && true}>
                    {cell}
                    {issue && (
                      <small>
                        <MessageText message={issue} />
                      </small>
                    )}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
      {shown.length < rows.length && (
        <div className={classes.more}>{t('moreRows', { count: rows.length - shown.length })}</div>
      )}
    </div>
  );
}
