import { useMemo } from 'react';
import { useFormatter, useTranslations } from 'use-intl';
import { type Column, LIMIT_STATE, UTILISATION } from '../../../libs/studies/outline.ts';
import { useWords } from '../i18n/use-words.ts';
import type { Bins } from '../plots/axis.ts';
import type { Condition } from './filter.ts';

const CHECK_COLUMN = new RegExp(`^${UTILISATION}\\.(\\w+)$`);

/**
 * The names and values of a study's columns. What the study's author has named stays as they wrote it.
 * Every figure is taken in its default unit, as the API and the address have it, and written in the reader's.
 */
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
    const scale = ({ unit, labels }: Column) => numbers.scale(labels ? '' : unit);
    const withUnit = (column: Column, text: string) =>
      scale(column).unit ? `${text}\u00a0${scale(column).unit}` : text;
    function value(column: Column, figure: number | null): string {
      if (figure === null) return '—';
      if (column.labels) return column.labels[figure] ?? '—';
      // A utilisation just over the limit must not read as 1.
      if (column.id === UTILISATION || CHECK_COLUMN.test(column.id))
        return numbers.fixed(figure > 1 ? Math.max(figure, 1.001) : figure, 3);
      return scale(column).exact(figure);
    }
    /** With all the digits of a tick or of a filter's end. */
    function exact(column: Column, stored: number): string {
      if (column.labels) return value(column, stored);
      const { factor, convert } = scale(column);
      const figure = convert(stored);
      const size = Math.abs(figure);
      const notation = size > 0 && (size < 1e-4 || size >= 1e9) ? 'scientific' : 'standard';
      const options = {
        maximumSignificantDigits: factor === 1 ? 9 : 6,
        useGrouping: 'min2',
        signDisplay: 'negative',
        notation,
      } as const;
      return format.number(figure, options).replaceAll('-', '−');
    }
    const quantity = (column: Column, figure: number | null) =>
      figure === null ? '—' : withUnit(column, value(column, figure));
    const reading = (column: Column, figure: number) =>
      t('study.filter.equals', { name: name(column), value: quantity(column, figure) });

    function condition(column: Column, { min, max, values }: Condition): string {
      const named = { name: name(column) };
      const plain = (end: number) => exact(column, end);
      const full = (end: number) => withUnit(column, plain(end));
      if (values)
        return t('study.filter.equals', {
          ...named,
          value: withUnit(column, values.map(plain).join(column.labels ? ', ' : '; ')),
        });
      if (min === undefined)
        return max === undefined ? named.name : t('study.filter.atMost', { ...named, max: full(max) });
      if (max === undefined) return t('study.filter.atLeast', { ...named, min: full(min) });
      return min === max
        ? t('study.filter.equals', { ...named, value: full(min) })
        : t('study.filter.between', { ...named, min: plain(min), max: full(max) });
    }

    return {
      name,
      condition,
      value,
      exact,
      quantity,
      reading,
      withUnit,
      scale,
      // A list is shown as its text, which stays in the default unit.
      heading: (column: Column) =>
        column.labels ? texts.withUnit(name(column), column.unit) : scale(column).label(name(column)),
      /** For a table of numbers under `heading`. */
      cell: (column: Column, figure: number | null) =>
        figure === null ? null : column.labels ? value(column, figure) : scale(column).convert(figure),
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
