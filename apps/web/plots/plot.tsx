import { useElementSize } from '@mantine/hooks';
import { scaleLinear, type ScaleLinear } from 'd3-scale';
import type { ReactNode } from 'react';
import type { Point } from '../../../libs/presentation/drawing/polyline.ts';
import { type Span, ticksOf } from './axis.ts';
import classes from './plots.module.css';
import { useDrag } from './use-drag.ts';

export interface Scales {
  x: ScaleLinear<number, number>;
  y: ScaleLinear<number, number>;
}

export interface Ruler {
  title: string;
  domain: Span;
  levels?: number[];
  whole?: boolean;
  /** Positions are in default units; times this they are in those of the title. */
  factor?: number;
  write: (value: number) => string;
}

/** What lies under the pointer. */
export interface Target {
  tip: ReactNode;
  outline?: ReactNode;
  onPick?: () => void;
}

interface Props {
  label: string;
  height: number;
  x: Ruler;
  y: Ruler;
  /** The stretches of each axis that the filter selects. */
  brushed?: { x: Span[]; y: Span[] };
  /** Only the horizontal extent of a drag counts. */
  acrossOnly?: boolean;
  onBrush?: (x: Span, y: Span) => void;
  targetAt?: (pixel: Point, scales: Scales) => Target | undefined;
  children: (scales: Scales) => ReactNode;
}

const MARGIN = { top: 8, right: 20, bottom: 44 };
const LETTER = 6.4;
const MOST_LETTERS = 14;

export const shorten = (text: string, most = MOST_LETTERS) =>
  text.length > most ? `${text.slice(0, most - 1)}…` : text;

/** Shortens the name, and never the unit after it. */
function fitTitle(title: string, room: number): string {
  const [, name = title, unit = ''] = /^(.+)(, \S+)$/.exec(title) ?? [];
  return shorten(name, room / LETTER - unit.length) + unit;
}

/** The rectangle between two positions on each axis. */
export function boxOf({ x, y }: Scales, across: Span, up: Span) {
  const [[left, right], [top, bottom]] = [across.map(x), up.map(y)].map((ends) => ends.toSorted((a, b) => a - b));
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** Two axes round a drawing that can be brushed, pointed at and clicked. */
export function Plot({ label, height, x, y, children, ...reactions }: Props) {
  const { ref, width } = useElementSize<HTMLDivElement>();
  const high = height - MARGIN.top - MARGIN.bottom;
  const rows = ticksOf(y, Math.floor(high / (y.levels ? 18 : 40)), y.factor).map((tick) => ({
    ...tick,
    text: shorten(y.write(tick.value)),
  }));
  const left = 34 + LETTER * Math.max(4, ...rows.map(({ text }) => text.length));
  const wide = Math.max(width - left - MARGIN.right, 0);
  const letters = Math.max(2, ...ticksOf(x, 8, x.factor).map(({ value }) => shorten(x.write(value)).length));
  const room = x.levels ? LETTER * letters + 12 : Math.max(LETTER * letters + 36, 70);
  const scales = { x: scaleLinear(x.domain, [0, wide]), y: scaleLinear(y.domain, [high, 0]) };

  return (
    <div ref={ref} className={classes.plot} style={{ height }}>
      {wide > 0 && (
        <>
          <svg width={width} height={height} role="img" aria-label={label}>
            <g transform={`translate(${left} ${MARGIN.top})`}>
              {ticksOf(x, Math.floor(wide / room), x.factor).map(({ at, value }) => (
                <g key={at} transform={`translate(${scales.x(at)})`}>
                  {!x.levels && <path d={`M0 0V${high}`} stroke="var(--rule)" />}
                  <text y={high + 16} textAnchor="middle">
                    {shorten(x.write(value))}
                  </text>
                </g>
              ))}
              {rows.map(({ at, text }) => (
                <g key={at} transform={`translate(0 ${scales.y(at)})`}>
                  {!y.levels && <path d={`M0 0H${wide}`} stroke="var(--rule)" />}
                  <text x={-7} y={4} textAnchor="end">
                    {text}
                  </text>
                </g>
              ))}
              <path d={`M0 0V${high}H${wide}`} fill="none" stroke="var(--ink-faint)" />
              <text x={wide / 2} y={high + 34} textAnchor="middle">
                {fitTitle(x.title, wide)}
              </text>
              <text transform={`translate(${20 - left} ${high / 2}) rotate(-90)`} textAnchor="middle">
                {fitTitle(y.title, height)}
              </text>
              <svg width={wide} height={high}>
                {children(scales)}
              </svg>
            </g>
          </svg>
          <Area {...reactions} scales={scales} box={{ left, top: MARGIN.top, width: wide, height: high }} />
        </>
      )}
    </div>
  );
}

interface AreaProps extends Pick<Props, 'brushed' | 'acrossOnly' | 'onBrush' | 'targetAt'> {
  scales: Scales;
  box: { left: number; top: number; width: number; height: number };
}

/** Apart from the drawing, so that a move of the pointer does not draw thousands of marks again. */
function Area({ scales, box, brushed, acrossOnly, onBrush, targetAt }: AreaProps) {
  const spansOf = (from: Point, to: Point): [Span, Span] => [
    [scales.x.invert(from[0]), scales.x.invert(to[0])],
    acrossOnly ? (scales.y.domain() as Span) : [scales.y.invert(from[1]), scales.y.invert(to[1])],
  ];
  const { handlers, drag, hover } = useDrag(onBrush && ((from, to) => onBrush(...spansOf(from, to))), (at) =>
    targetAt?.(at, scales)?.onPick?.(),
  );
  const target = hover && targetAt?.(hover, scales);
  const brushes = drag ? [spansOf(...drag)] : brushed?.x.flatMap((across) => brushed.y.map((up) => [across, up]));

  return (
    <div
      className={classes.area}
      style={box}
      data-testid="plot-area"
      data-brushes={onBrush && ''}
      data-picks={target?.onPick && ''}
      {...handlers}
    >
      <svg width={box.width} height={box.height} aria-hidden>
        {brushes?.map(([across, up], i) => (
          <rect key={i} className={classes.brush} {...boxOf(scales, across, up)} />
        ))}
        {target?.outline}
      </svg>
      {target && (
        <div
          role="tooltip"
          className={classes.tip}
          style={{
            ...(hover[0] < box.width / 2 ? { left: hover[0] + 14 } : { right: box.width - hover[0] + 14 }),
            ...(hover[1] < box.height / 2 ? { top: hover[1] + 10 } : { bottom: box.height - hover[1] + 10 }),
          }}
        >
          {target.tip}
        </div>
      )}
    </div>
  );
}
