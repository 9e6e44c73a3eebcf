import type { EChartsOption, LineSeriesOption } from 'echarts';
import type { ComparedCurves, Comparison } from '../../../libs/reports/compare/comparison.ts';
import { chartAxes } from '../result/chart-axes.ts';
import { GAP, tidy } from '../result/curve-option.ts';
import type { Column } from './columns.ts';

interface OverlayData {
  curves: ComparedCurves;
  runs: Comparison['runs'];
  columns: Column[];
  titles: { x: string; y: string };
  /** Takes a point to the units that the titles name. */
  shown: (point: number[]) => number[];
  formatTick: (value: number) => string;
}

/** The runs in the table have their colours. All others are two grey series, which keeps hundreds of them quick. */
export function overlayOption({ curves, runs, columns, titles, shown, formatTick }: OverlayData): EChartsOption {
  const linesOf = new Map(curves.map(({ id, lines }) => [id, lines]));
  const series = (own: Comparison['runs'], color: string, width: number, z: number): LineSeriesOption => ({
    type: 'line',
    showSymbol: false,
    silent: true,
    z,
    data: own
      .flatMap(({ id }) => linesOf.get(id) ?? [])
      .flatMap(({ points }) => [...points.map((point) => shown(point.map(tidy))), GAP]),
    lineStyle: { color, width, type: own.every(({ status }) => status === 'completed') ? 'solid' : 'dashed' },
  });
  const others = runs.filter((run) => !columns.some((column) => column.run.id === run.id));
  return {
    ...chartAxes(titles, formatTick),
    series: [
      ...[true, false].map((ended) =>
        series(
          others.filter(({ status }) => (status === 'completed') === ended),
          'var(--ink-faint)',
          0.8,
          1,
        ),
      ),
      ...columns.map(({ run, colour, isBaseline }) => series([run], colour, isBaseline ? 3 : 1.8, isBaseline ? 2 : 3)),
    ],
  };
}
