import { NativeSelect } from '@mantine/core';
import { useTranslations } from 'use-intl';
import type { Column } from '../../../libs/studies/outline.ts';
import { useColumnWords } from './use-column-words.ts';
import { useStudy } from './use-study.ts';

const ROLES = ['factor', 'derived', 'output', 'weight'] as const;

interface Props {
  label: string;
  /** Empty for `none`. */
  value: string;
  onChange: (id: string) => void;
  only?: (column: Column) => boolean;
  /** The text of a choice of no column. */
  none?: string;
  /** As a field of a form, at its full width. */
  stacked?: boolean;
}

export const isNumeric = ({ labels }: Column) => !labels;

export function ColumnSelect({ label, value, onChange, only, none, stacked }: Props) {
  const t = useTranslations('study.columns.roles');
  const words = useColumnWords();
  const columns = useStudy().study.outline.columns.filter((column) => only?.(column) ?? true);
  return (
    <NativeSelect
      size="xs"
      label={label}
      value={value}
      onChange={({ target }) => onChange(target.value)}
      {...(!stacked && {
        flex: '1 1 100px',
        maw: 260,
        styles: { input: { textOverflow: 'ellipsis' }, label: { color: 'var(--ink-muted)', fontWeight: 400 } },
      })}
    >
      {none && <option value="">{none}</option>}
      {ROLES.filter((role) => columns.some((column) => column.role === role)).map((role) => (
        <optgroup key={role} label={t(role)}>
          {columns
            .filter((column) => column.role === role)
            .map((column) => (
              <option key={column.id} value={column.id}>
                {words.heading(column)}
              </option>
            ))}
        </optgroup>
      ))}
    </NativeSelect>
  );
}
