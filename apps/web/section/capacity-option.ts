import type { EChartsOption, ScatterSeriesOption } from 'echarts';
import { chartAxes } from '../result/chart-axes.ts';
import { marker } from '../result/curve-option.ts';
import type { Point } from '../../../libs/presentation/drawing/polyline.ts';
import { EVENT_SYMBOLS } from '../result/event-symbol.tsx';
import type { Basis, LoadPoint } from '../../../libs/presentation/section/capacity.ts';

export interface Plotted {
  load: LoadPoint;
  at: Point;
  /** It lies off the chart's plane, so its place against the line says nothing of its verdict. */
  projected: boolean;
}

export interface CapacityData {
  lines: Record<Basis, Point[]>;
  points: Plotted[];
  /** The lines, the points and the rule are in the units that these name. */
  titles: { x: string; y: string };
  /** For N, so that compression is upward as engineers draw it. */
  inverse?: boolean;
  /** The ordinate of a rule across the chart. */
  rule?: number;
}

export function capacityOption(
  { lines, points, titles, inverse = false, rule }: CapacityData,
  formatTick: (value: number) => string,
): EChartsOption {
  const axes = chartAxes(titles, formatTick);
  const line = { type: 'line', showSymbol: false, silent: true } as const;
  const moments = [...lines.normative, ...lines.design].map(([moment]) => moment);
  const scatter = (pass: boolean): ScatterSeriesOption => {
    const colour = pass ? 'var(--pass)' : 'var(--fail)';
    const hollow = { color: 'var(--surface)', borderColor: colour, borderWidth: 1.1 };
    return {
      type: 'scatter',
      id: pass ? 'passed' : 'failed',
      silent: true,
      z: pass ? 3 : 4,
      symbol: pass ? 'circle' : `path://${EVENT_SYMBOLS.failure.path}`,
      symbolSize: (pass ? 8 : 11) * (points.length > 100 ? 0.7 : 1),
      itemStyle: { color: colour, opacity: 1 },
      data: points
        .filter(({ load }) => load.pass === pass)
        .map(({ at, projected }) => ({ value: at, ...(projected && { itemStyle: hollow }) })),
    };
  };
  return {
    ...axes,
    yAxis: { ...axes.yAxis, inverse, splitNumber: 5 },
    series: [
      {
        ...line,
        id: 'normative',
        data: lines.normative,
        lineStyle: { color: 'var(--ink-muted)', width: 1.2, type: 'dashed' },
      },
      { ...line, id: 'design', data: lines.design, z: 5, lineStyle: { color: 'var(--accent)', width: 2 } },
      {
        ...line,
        id: 'rule',
        data: rule === undefined ? [] : [Math.min(...moments), Math.max(...moments)].map((moment) => [moment, rule]),
        lineStyle: { color: 'var(--shear)', width: 1.2 },
      },
      scatter(true),
      scatter(false),
      marker('hovered', undefined, 'var(--ink)'),
    ],
  };
}
