import { useMemo } from 'react';
import { useFormatter, useTranslations } from 'use-intl';
import { type Column, LIMIT_STATE, UTILISATION } from '../../../libs/studies/outline.ts';
import { useWords } from '../i18n/use-words.ts';
import type { Bins } from '../plots/axis.ts';

const CHECK_COLUMN = new RegExp(`^${UTILISATION}\\.(\\w+)$`);

/** The names and values of a study's columns. What the study's author has named stays as they wrote it. */
export function useColumnWords() {
  const t = useTranslations();
  const format = useFormatter();
  const { texts, numbers } = useWords();

  return useMemo(() => {
    function name({ id, role }: Column): string {
      if (role === 'weight') return t('study.columns.weight');
      if (id === LIMIT_STATE) return t('study.columns.limitState');
      if (role !== 'output') return id;
      const check = CHECK_COLUMN.exec(id)?.[1].replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
      if (check) return t('study.columns.check', { check: texts.check(check) });
      // A symbol such as `x` is the author's, and not the solver's word for a place.
      return id.length <= 2 || id in Object.prototype ? id : texts.name(id);
    }
    const withUnit = ({ unit, labels }: Column, text: string) =>
      unit && !labels ? `${text}\u00a0${texts.unit(unit)}` : text;
    function value(column: Column, figure: number | null): string {
      if (figure === null) return '—';
      if (column.labels) return column.labels[figure] ?? '—';
      // A utilisation just over the limit must not read as 1.
      if (column.id === UTILISATION || CHECK_COLUMN.test(column.id))
        return numbers.fixed(figure > 1 ? Math.max(figure, 1.001) : figure, 3);
      return numbers.exact({ value: figure, unit: '' });
    }
    /** With all the digits of a tick or of a filter's end. */
    function exact(column: Column, figure: number): string {
      if (column.labels) return value(column, figure);
      const size = Math.abs(figure);
      const notation = size > 0 && (size < 1e-4 || size >= 1e9) ? 'scientific' : 'standard';
      const options = { maximumSignificantDigits: 9, useGrouping: 'min2', signDisplay: 'negative', notation } as const;
      return format.number(figure, options).replaceAll('-', '−');
    }
    const quantity = (column: Column, figure: number | null) =>
      figure === null ? '—' : withUnit(column, value(column, figure));
    const reading = (column: Column, figure: number) =>
      t('study.filter.equals', { name: name(column), value: quantity(column, figure) });

    return {
      name,
      value,
      exact,
      quantity,
      reading,
      withUnit,
      heading: (column: Column) =>
        column.unit && !column.labels
          ? t('result.withUnit', { name: name(column), unit: texts.unit(column.unit) })
          : name(column),
      bin: (column: Column, { edges, levels = [] }: Bins, bin: number) =>
        edges
          ? t('study.filter.between', {
              name: name(column),
              min: value(column, edges[bin]),
              max: quantity(column, edges[bin + 1]),
            })
          : reading(column, levels[bin]),
    };
  }, [format, numbers, t, texts]);
}
