import type { Scale } from '../../../libs/presentation/words/numbers.ts';

export const CHART_TEXT = { color: 'var(--ink-muted)', fontSize: 11 };

/** Takes a point from default units to those of its two axes. */
export const scaledPoint =
  (across: Scale, up: Scale) =>
  ([x, y]: number[]): [number, number] => [across.convert(x), up.convert(y)];

/** The frame and axes that all charts share. */
export function chartAxes(titles: { x: string; y: string }, formatTick: (value: number) => string) {
  const axis = (name: string, nameGap: number) => ({
    type: 'value' as const,
    name,
    nameGap,
    nameLocation: 'middle' as const,
    nameTextStyle: CHART_TEXT,
    splitNumber: 4,
    axisLabel: { ...CHART_TEXT, formatter: formatTick, hideOverlap: true },
    axisLine: { lineStyle: { color: 'var(--ink-faint)' } },
    axisTick: { show: false },
    splitLine: { lineStyle: { color: 'var(--rule)' } },
  });
  return {
    animation: false,
    textStyle: { fontFamily: 'Inter Variable, sans-serif' },
    grid: { left: 62, right: 22, top: 12, bottom: 44 },
    xAxis: axis(titles.x, 26),
    yAxis: axis(titles.y, 44),
  };
}
