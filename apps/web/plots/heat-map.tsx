import { Group } from '@mantine/core';
import { useTranslations } from 'use-intl';
import type { Point } from '../../../libs/presentation/drawing/polyline.ts';
import type { Column } from '../../../libs/studies/outline.ts';
import type { Review } from '../../../libs/studies/review/views.ts';
import { useNumbers } from '../i18n/use-numbers.ts';
import { Legend, LegendItem } from '../result/legend.tsx';
import { useColumnWords } from '../study/use-column-words.ts';
import { binAxis, boundsOf } from './axis.ts';
import { PlotMenu } from './plot-menu.tsx';
import { boxOf, Plot, type Scales, type Target } from './plot.tsx';

import { PLOT_HEIGHT } from './scatter.tsx';
import { usePlotTables } from './use-plot-tables.ts';
import { useBrushedAxes } from './use-rulers.ts';

type HeatMapData = NonNullable<Review['heatMap']>;
type Cell = HeatMapData['cells'][number];

interface Props {
  columns: Column[];
  /** The column whose mean gives the colour; without it, the share that passes does. */
  value?: Column;
  heatMap: HeatMapData;
}

const RAMP_STEPS = 30;

const mix = (low: string, high: string) => (part: number) =>
  `color-mix(in oklab, ${high} ${Math.round(100 * part)}%, ${low})`;
const meanColour = mix('var(--heat-low)', 'var(--heat-high)');
/** Even one passing variant among many gives a tint. */
export const shareColour = (part: number) => mix('var(--concrete)', 'var(--pass)')(part > 0 ? 0.15 + 0.85 * part : 0);

const tick = (x: number, y: number, size: number) =>
  `M${x - size} ${y}l${0.7 * size} ${0.7 * size}l${1.3 * size} ${-1.5 * size}`;
const slash = ({ x, y, width, height }: ReturnType<typeof boxOf>) => `M${x} ${y}l${width} ${height}`;
const corner = (x: number, y: number, size: number) => `M${x} ${y}v${size}l${-size} ${-size}z`;

export function HeatMap({ columns, value, heatMap }: Props) {
  const t = useTranslations('study.heatMap');
  const chart = useTranslations('study.chart');
  const words = useColumnWords();
  const numbers = useNumbers();
  const tables = usePlotTables();
  const bins = [heatMap.x, heatMap.y];
  const axes = useBrushedAxes(binAxis(columns[0], heatMap.x), binAxis(columns[1], heatMap.y));
  const cells = heatMap.cells.filter(({ count }) => count > 0);
  const means = cells.flatMap(({ mean }) => mean ?? []);
  const [least, most] = [Math.min(...means), Math.max(...means)];
  const colour = value ? meanColour : shareColour;
  const partOf = ({ mean, passed, count }: Cell) =>
    !value ? passed / count : mean === null ? null : most > least ? (mean - least) / (most - least) : 0.5;
  const place = (cell: Cell, scales: Scales) => boxOf(scales, boundsOf(heatMap.x, cell.x), boundsOf(heatMap.y, cell.y));

  function targetAt([left, top]: Point, scales: Scales): Target | undefined {
    const cell = cells.find((one) => {
      const { x, y, width, height } = place(one, scales);
      return left >= x && left <= x + width && top >= y && top <= y + height;
    });
    return (
      cell && {
        outline: <rect {...place(cell, scales)} fill="none" stroke="var(--ink)" strokeWidth={1.5} />,
        tip: (
          <>
            {[cell.x, cell.y].map((bin, i) => (
              <div key={i}>{words.bin(columns[i], bins[i], bin)}</div>
            ))}
            <b>{t('passes', { passed: cell.passed, count: cell.count })}</b>
            {cell.unsolved > 0 && <div>{t('unsolvedCount', { count: cell.unsolved })}</div>}
            {value && cell.mean !== null && (
              <div>
                {t('spread', {
                  mean: words.quantity(value, cell.mean),
                  min: words.quantity(value, cell.min),
                  max: words.quantity(value, cell.max),
                })}
              </div>
            )}
          </>
        ),
      }
    );
  }

  function draw(cell: Cell, scales: Scales) {
    const box = place(cell, scales);
    const part = partOf(cell);
    const size = Math.min(box.width, box.height);
    return (
      <g key={`${cell.x} ${cell.y}`}>
        <rect
          {...box}
          fill={part === null ? 'var(--concrete)' : colour(part)}
          stroke="var(--surface)"
          strokeWidth={size > 8 ? 1 : 0}
        />
        {part === null && <path d={slash(box)} stroke="var(--ink-muted)" />}
        {cell.passed === cell.count && (
          <path
            d={tick(box.x + box.width / 2, box.y + box.height / 2, Math.min(size / 4, 4))}
            fill="none"
            stroke={(part ?? 0) > 0.5 ? 'var(--surface)' : 'var(--ink)'}
            strokeWidth={1.3}
          />
        )}
        {cell.unsolved > 0 && (
          <path d={corner(box.x + box.width, box.y, Math.min(size * 0.6, 9))} fill="var(--caution)" />
        )}
      </g>
    );
  }

  const glyph = (d: string, paint: { fill: string; stroke?: string }) => (
    <svg width={10} height={10} aria-hidden>
      <path d={d} strokeWidth={1.3} {...paint} />
    </svg>
  );
  return (
    <>
      <PlotMenu
        table={() => tables.heatMap(columns, heatMap, value)}
        note={value ? chart('mean', { name: words.heading(value) }) : t('share')}
      />
      <Plot {...axes} label={t('label', { x: axes.x.title, y: axes.y.title })} height={PLOT_HEIGHT} targetAt={targetAt}>
        {(scales) => cells.map((cell) => draw(cell, scales))}
      </Plot>
      <Legend>
        {(!value || means.length > 0) && (
          <Group gap={6} wrap="nowrap">
            {value ? words.quantity(value, least) : t('nonePass')}
            <svg width={90} height={10} aria-hidden shapeRendering="crispEdges">
              {Array.from({ length: RAMP_STEPS }, (_, i) => (
                <rect
                  key={i}
                  x={(90 * i) / RAMP_STEPS}
                  width={90 / RAMP_STEPS}
                  height={10}
                  fill={colour(i / (RAMP_STEPS - 1))}
                />
              ))}
            </svg>
            {value ? words.quantity(value, most) : numbers.percent(1)}
          </Group>
        )}
        {cells.some(({ passed, count }) => passed === count) && (
          <LegendItem symbol={glyph(tick(5, 5, 4), { fill: 'none', stroke: 'var(--ink)' })}>{t('allPass')}</LegendItem>
        )}
        {value && means.length < cells.length && (
          <LegendItem symbol={glyph('M1 1h8v8h-8zl8 8', { fill: 'var(--concrete)', stroke: 'var(--ink-muted)' })}>
            {t('noValue')}
          </LegendItem>
        )}
        {cells.some(({ unsolved }) => unsolved > 0) && (
          <LegendItem symbol={glyph(corner(9, 1, 8), { fill: 'var(--caution)' })}>{t('unsolved')}</LegendItem>
        )}
        <span>{t('blank')}</span>
      </Legend>
    </>
  );
}
