import type { ComponentProps } from 'react';
import { useTranslations } from 'use-intl';
import { ChartMenu } from '../charts/chart-menu.tsx';
import { conditionsOf } from '../study/filter.ts';
import { useColumnWords } from '../study/use-column-words.ts';
import { useStudy } from '../study/use-study.ts';

/** The menu of a plot that follows the selection, which its picture therefore names. */
export function PlotMenu({ table, note }: ComponentProps<typeof ChartMenu>) {
  const t = useTranslations('study');
  const words = useColumnWords();
  const { view, columnOf } = useStudy();
  const filter = [
    ...(view.filter.states ?? []).map((state) => t(`states.${state}`)),
    ...conditionsOf(view.filter).map((condition) => words.condition(columnOf(condition.column), condition)),
  ].join('; ');
  return (
    <ChartMenu table={table} note={[note, filter && t('chart.filtered', { filter })].filter(Boolean).join(' · ')} />
  );
}
