import { clamp, useElementSize } from '@mantine/hooks';
import { scaleLinear, type ScaleLinear } from 'd3-scale';
import { useTranslations } from 'use-intl';
import { textWidth } from '../../../libs/presentation/drawing/labels.ts';
import type { Column } from '../../../libs/studies/outline.ts';
import type { Review } from '../../../libs/studies/review/views.ts';
import { STATES } from '../../../libs/studies/rows.ts';
import { Legend, LegendItem, LineSwatch } from '../result/legend.tsx';
import { ColumnName } from '../study/column-name.tsx';
import { conditionOn, withConditions, without } from '../study/filter.ts';
import { STATE_LOOKS } from '../study/states.tsx';
import { useColumnWords } from '../study/use-column-words.ts';
import { useStudy } from '../study/use-study.ts';
import { type Axis, conditionOf, spansOf, ticksOf, valueAxis } from './axis.ts';
import { PlotMenu } from './plot-menu.tsx';
import { shorten } from './plot.tsx';
import classes from './plots.module.css';
import { useDrag } from './use-drag.ts';
import { usePlotTables } from './use-plot-tables.ts';

export const PARALLEL_HEIGHT = 314;
const TOP = 60;
const LENGTH = PARALLEL_HEIGHT - TOP - 12;
const GRIP = 28;
const GAP = { least: 92, forLongNames: 130 };

export function Parallel({ columns, lines }: { columns: Column[]; lines: NonNullable<Review['parallel']> }) {
  const t = useTranslations('study');
  const words = useColumnWords();
  const tables = usePlotTables();
  const { ref, width } = useElementSize<HTMLDivElement>();
  const longest = Math.max(...columns.map((column) => textWidth(words.name(column))));
  const gap = Math.max(width / columns.length, clamp(0.58 * longest, GAP.least, GAP.forLongNames));
  const axes = columns.map((column, i) => {
    const axis = valueAxis(column, lines.values[i]);
    return { axis, left: (i + 0.5) * gap, scale: scaleLinear(axis.domain, [LENGTH, 0]) };
  });
  // A line breaks at an axis on which its variant has no value.
  const pathOf = (line: number) =>
    axes
      .map(({ left, scale }, i) => {
        const value = lines.values[i][line];
        const joined = i > 0 && lines.values[i - 1][line] !== null;
        return value === null ? '' : `${joined ? 'L' : 'M'}${left.toFixed(1)} ${scale(value).toFixed(1)}`;
      })
      .join('');
  const all = [...lines.indices.keys()];
  const chosen = all.filter((line) => lines.selected[line]);
  const opacity = Math.min(Math.max(6 / Math.sqrt(chosen.length), 0.25), 0.9);

  return (
    <>
      <PlotMenu table={() => tables.variants(columns, lines)} />
      <div ref={ref} tabIndex={0} style={{ overflowX: 'auto' }}>
        <div className={classes.plot} style={{ height: PARALLEL_HEIGHT, width: Math.floor(gap * columns.length) }}>
          <svg width="100%" height={PARALLEL_HEIGHT} role="img" aria-label={t('parallel.title')}>
            <g transform={`translate(0 ${TOP})`} fill="none">
              <path
                d={all.map((line) => (lines.selected[line] ? '' : pathOf(line))).join('')}
                stroke="var(--ink-faint)"
                opacity={0.25}
              />
              {chosen.map((line) => {
                const { colour, dash } = STATE_LOOKS[lines.states[line]];
                return (
                  <path key={line} d={pathOf(line)} stroke={colour} strokeDasharray={dash} strokeOpacity={opacity} />
                );
              })}
              {axes.map(({ axis, left, scale }) => (
                <g key={axis.column.id} transform={`translate(${left})`}>
                  <path d={`M0 0V${LENGTH}`} stroke="var(--ink-muted)" />
                  {ticksOf(axis, axis.levels ? 12 : 5, words.scale(axis.column).factor).map(({ at, value }) => (
                    <g key={at} transform={`translate(0 ${scale(at)})`}>
                      <path d="M-4 0H0" stroke="var(--ink-muted)" />
                      <text className={classes.halo} x={-7} y={4} textAnchor="end">
                        {shorten(words.exact(axis.column, value), gap / 12)}
                      </text>
                    </g>
                  ))}
                </g>
              ))}
            </g>
          </svg>
          {axes.map((placed) => (
            <AxisBrush key={placed.axis.column.id} {...placed} room={gap - 8} />
          ))}
        </div>
      </div>
      <Legend>
        {STATES.filter((state) => chosen.some((line) => lines.states[line] === state)).map((state) => (
          <LegendItem
            key={state}
            symbol={<LineSwatch colour={STATE_LOOKS[state].colour} dash={STATE_LOOKS[state].dash} />}
          >
            {t(`states.${state}`)}
          </LegendItem>
        ))}
        {chosen.length < all.length && (
          <LegendItem symbol={<LineSwatch colour="var(--ink-faint)" />}>{t('scatter.unselected')}</LegendItem>
        )}
        <span style={{ marginLeft: 'auto' }}>
          {all.length < lines.represents && t('parallel.thinned', { shown: all.length, count: lines.represents })}
        </span>
      </Legend>
    </>
  );
}

interface BrushProps {
  axis: Axis;
  left: number;
  room: number;
  scale: ScaleLinear<number, number>;
}

/** An axis's name, and its grip: a drag along it filters, and a click lifts the filter. */
function AxisBrush({ axis, left, room, scale }: BrushProps) {
  const { view, change } = useStudy();
  const words = useColumnWords();
  const name = words.name(axis.column);
  const { unit, factor } = words.scale(axis.column);
  const condition = conditionOn(view.filter, axis.column.id);
  const { handlers, drag } = useDrag(
    ([, from], [, to]) =>
      change({
        filter: withConditions(view.filter, conditionOf(axis, [scale.invert(from), scale.invert(to)], factor)),
      }),
    () => condition && change({ filter: without(view.filter, axis.column.id) }),
  );
  const stretches = drag
    ? [drag.map(([, y]) => y)]
    : condition && spansOf(axis, condition).map((span) => span.map(scale));
  return (
    <>
      <div className={classes.axisName} style={{ left: left - room / 2, width: room }} title={name}>
        <div>
          <ColumnName text={name} />
        </div>
        <small>{unit}</small>
      </div>
      <div
        className={classes.area}
        style={{ left: left - GRIP / 2, top: TOP }}
        data-brushes
        data-axis={axis.column.id}
        {...handlers}
      >
        <svg width={GRIP} height={LENGTH} aria-hidden>
          {stretches?.map(([from, to], i) => (
            <rect
              key={i}
              className={classes.brush}
              x={GRIP / 2 - 6}
              y={Math.min(from, to)}
              width={12}
              height={Math.max(Math.abs(to - from), 1)}
            />
          ))}
        </svg>
      </div>
    </>
  );
}
