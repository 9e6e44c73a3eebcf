import { Text } from '@mantine/core';
import { useFormatter, useTranslations } from 'use-intl';
import type { Point } from '../../../libs/presentation/drawing/polyline.ts';
import type { Column } from '../../../libs/studies/outline.ts';
import type { Review } from '../../../libs/studies/review/views.ts';
import { BlockSwatch, Legend, LegendItem } from '../result/legend.tsx';
import { Panel } from '../shell/panel.tsx';
import { conditionOn, withConditions } from '../study/filter.ts';
import { useColumnWords } from '../study/use-column-words.ts';
import { useStudy } from '../study/use-study.ts';
import { binAxis, boundsOf, conditionOf, type Span, spansOf } from './axis.ts';
import { PlotMenu } from './plot-menu.tsx';
import { boxOf, Plot, type Scales, type Target } from './plot.tsx';
import { usePlotTables } from './use-plot-tables.ts';
import { useRuler } from './use-rulers.ts';

export type HistogramData = NonNullable<Review['histograms']>[number];

/** Back to front, and so from the palest to the strongest. */
const LAYERS = [
  ['all', 'var(--rule)'],
  ['selected', 'var(--compressed)'],
  ['passed', 'var(--pass)'],
] as const;

const sum = (counts: number[]) => counts.reduce((all, count) => all + count, 0);

export function Histogram({ column, histogram }: { column: Column; histogram: HistogramData }) {
  const t = useTranslations('study.histograms');
  const format = useFormatter();
  const words = useColumnWords();
  const { view, change } = useStudy();
  const tables = usePlotTables();
  const axis = binAxis(column, histogram);
  const x = useRuler()(axis);
  const counts: Span = [0, Math.max(...histogram.all, 2) * 1.05];
  const condition = conditionOn(view.filter, column.id);
  const brush = (across: Span) => change({ filter: withConditions(view.filter, conditionOf(axis, across, x.factor)) });
  const { spread, missing } = histogram;

  function targetAt([left]: Point, scales: Scales): Target | undefined {
    const bin = histogram.all.findIndex((_, i) => scales.x(boundsOf(histogram, i)[1]) >= left);
    if (bin < 0) return undefined;
    const bounds = boundsOf(histogram, bin);
    const [all, selected, passed] = LAYERS.map(([layer]) => histogram[layer][bin]);
    return {
      outline: <rect {...boxOf(scales, bounds, counts)} fill="var(--ink)" opacity={0.06} />,
      onPick: () => brush(bounds),
      tip: (
        <>
          <b>{words.bin(column, histogram, bin)}</b>
          <div>{t('counts', { all, selected, passed })}</div>
        </>
      ),
    };
  }

  return (
    <Panel title={words.name(column)} aside={missing > 0 && t('missing', { count: missing })}>
      <PlotMenu table={() => tables.histogram(column, histogram)} />
      <Plot
        label={t('label', { name: x.title })}
        height={180}
        x={x}
        y={{ title: t('variants'), domain: counts, whole: true, write: (count) => format.number(count) }}
        acrossOnly
        brushed={condition && { x: spansOf(axis, condition), y: [counts] }}
        onBrush={brush}
        targetAt={targetAt}
      >
        {(scales) =>
          LAYERS.map(([layer, colour]) =>
            histogram[layer].map((count, bin) => {
              const { x: left, width, height } = boxOf(scales, boundsOf(histogram, bin), [0, count]);
              // A lone variant in the tail of a large study must still be seen.
              const shown = count > 0 ? Math.max(height, 1.5) : 0;
              const box = { x: left + 0.5, y: scales.y(0) - shown, width: Math.max(width - 1, 1), height: shown };
              return <rect key={`${layer} ${bin}`} {...box} fill={colour} />;
            }),
          )
        }
      </Plot>
      <Legend>
        {LAYERS.toReversed()
          .filter(([layer], i, layers) => sum(histogram[layer]) > (i > 0 ? sum(histogram[layers[i - 1][0]]) : 0))
          .map(([layer, colour]) => (
            <LegendItem key={layer} symbol={<BlockSwatch colour={colour} />}>
              {t(`layers.${layer}`)}
            </LegendItem>
          ))}
      </Legend>
      {!column.labels && (
        <Text c="dimmed" fz={11} px="md" pb="xs">
          {t('spread', {
            min: words.value(column, spread.min),
            max: words.quantity(column, spread.max),
            mean: words.quantity(column, spread.mean),
            deviation: words.quantity(column, spread.deviation),
          })}
        </Text>
      )}
    </Panel>
  );
}
