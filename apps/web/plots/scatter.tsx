import { useTranslations } from 'use-intl';
import type { Column } from '../../../libs/studies/outline.ts';
import type { Review } from '../../../libs/studies/review/views.ts';
import { valueAxis } from './axis.ts';
import { Marks, marksOf, useMarkTarget } from './marks.tsx';
import { PlotMenu } from './plot-menu.tsx';
import { Plot } from './plot.tsx';
import { StateLegend } from './state-legend.tsx';
import { usePlotTables } from './use-plot-tables.ts';
import { useBrushedAxes } from './use-rulers.ts';

export const PLOT_HEIGHT = 340;

interface Props {
  columns: Column[];
  scatter: NonNullable<Review['scatter']>;
  /** The variants that have a row. */
  total: number;
}

export function Scatter({ columns, scatter, total }: Props) {
  const t = useTranslations('study.scatter');
  const [x, y] = columns.map((column, i) => valueAxis(column, scatter.values[i]));
  const marks = marksOf(scatter);
  const [selected, others] = [true, false].map((wanted) => marks.filter((mark) => mark.selected === wanted));
  const axes = useBrushedAxes(x, y);
  const tables = usePlotTables();
  const { represents } = scatter;
  return (
    <>
      <PlotMenu table={() => tables.variants(columns, scatter)} />
      <Plot
        {...axes}
        label={t('label', { x: axes.x.title, y: axes.y.title })}
        height={PLOT_HEIGHT}
        targetAt={useMarkTarget([...selected, ...others], [x, y])}
      >
        {(scales) => (
          <>
            <Marks faint marks={others} scales={scales} />
            <Marks marks={selected} scales={scales} />
          </>
        )}
      </Plot>
      <StateLegend
        marks={marks}
        faint={t('unselected')}
        remark={[
          marks.length < represents && t('thinned', { shown: marks.length, count: represents }),
          represents < total && t('missing', { count: total - represents }),
        ]
          .filter(Boolean)
          .join(' · ')}
      />
    </>
  );
}
