import { useTranslations } from 'use-intl';
import type { Column } from '../../../libs/studies/outline.ts';
import type { Review } from '../../../libs/studies/review/views.ts';
import type { State } from '../../../libs/studies/rows.ts';
import type { ChartTable } from '../charts/chart-menu.tsx';
import { useColumnWords } from '../study/use-column-words.ts';
import type { Bins } from './axis.ts';

interface Variants {
  indices: number[];
  states: State[];
  selected: boolean[];
  /** By column, then by variant. */
  values: (number | null)[][];
}

/** The numbers that a study's plots draw, in the reader's units. */
export function usePlotTables() {
  const t = useTranslations('study');
  const words = useColumnWords();
  /** One for levels, and two for a bin's ends. */
  const binHeadings = (column: Column, { edges }: Bins) =>
    edges
      ? (['from', 'to'] as const).map((end) =>
          words.scale(column).label(t(`chart.${end}`, { name: words.name(column) })),
        )
      : [words.heading(column)];
  const binCells = (column: Column, { edges, levels = [] }: Bins, bin: number) =>
    (edges?.slice(bin, bin + 2) ?? [levels[bin]]).map((figure) => words.cell(column, figure));

  return {
    /** `flag` is the heading over `selected`. */
    variants: (
      columns: Column[],
      { indices, states, selected, values }: Variants,
      flag = t('chart.selected'),
    ): ChartTable => ({
      headings: [t('table.index'), t('table.state'), flag, ...columns.map(words.heading)],
      rows: indices.map((index, i) => [
        index,
        t(`states.${states[i]}`),
        Number(selected[i]),
        ...columns.map((column, place) => words.cell(column, values[place][i])),
      ]),
    }),
    histogram: (column: Column, histogram: NonNullable<Review['histograms']>[number]): ChartTable => ({
      headings: [...binHeadings(column, histogram), t('chart.all'), t('chart.selected'), t('chart.passed')],
      rows: histogram.all.map((all, bin) => [
        ...binCells(column, histogram, bin),
        all,
        histogram.selected[bin],
        histogram.passed[bin],
      ]),
    }),
    heatMap: ([across, up]: Column[], { x, y, cells }: NonNullable<Review['heatMap']>, value?: Column): ChartTable => ({
      headings: [
        ...binHeadings(across, x),
        ...binHeadings(up, y),
        t('chart.selected'),
        t('chart.passed'),
        t('chart.unsolved'),
        ...(value ? [t('chart.mean', { name: words.heading(value) })] : []),
      ],
      rows: cells.map((cell) => [
        ...binCells(across, x, cell.x),
        ...binCells(up, y, cell.y),
        cell.count,
        cell.passed,
        cell.unsolved,
        ...(value ? [words.cell(value, cell.mean)] : []),
      ]),
    }),
  };
}
