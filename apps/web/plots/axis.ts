import { scaleLinear } from 'd3-scale';
import type { Column } from '../../../libs/studies/outline.ts';
import type { Condition } from '../study/filter.ts';

export type Span = [number, number];

/** How the values of a column lie along a line. Positions are values, or for listed levels their places in the list. */
export interface Axis {
  column: Column;
  domain: Span;
  /** Listed levels, a unit apart. */
  levels?: number[];
  /** It has only whole numbers, so no tick lies between them. */
  whole?: boolean;
}

export interface Bins {
  edges?: number[];
  levels?: number[];
}

/** Holds the values, with some room at each end. */
export function spanOf(values: (number | null)[]): Span {
  let [min, max] = [Infinity, -Infinity];
  for (const value of values) if (value !== null) [min, max] = [Math.min(min, value), Math.max(max, value)];
  if (min > max) return [0, 1];
  const size = Math.max(Math.abs(min), Math.abs(max));
  const room = max - min > 1e-9 * size ? (max - min) * 0.04 : size * 0.1 || 1;
  return [min - room, max + room];
}

const levelAxis = (column: Column, levels: number[]): Axis => ({ column, levels, domain: [-0.5, levels.length - 0.5] });

export const valueAxis = (column: Column, values: (number | null)[]): Axis =>
  column.labels
    ? levelAxis(column, [...column.labels.keys()])
    : { column, domain: spanOf(values.concat(column.levels ?? [])), whole: column.levels?.every(Number.isInteger) };

export function binAxis(column: Column, { edges = [], levels }: Bins): Axis {
  if (levels) return levelAxis(column, levels);
  const [first, last] = [edges[0], edges[edges.length - 1]];
  return { column, domain: first < last ? [first, last] : spanOf(edges) };
}

/** Where a bin lies on its axis. */
export const boundsOf = ({ edges }: Bins, bin: number): Span =>
  edges ? [edges[bin], edges[bin + 1]] : [bin - 0.5, bin + 0.5];

/** At most about `count` values that are round once multiplied by `factor`, or evenly thinned levels. */
export function ticksOf({ domain, levels, whole }: Omit<Axis, 'column'>, count: number, factor = 1) {
  if (!levels) {
    const ticks = scaleLinear()
      .domain(domain.map((end) => end * factor))
      .ticks(Math.max(count, 2));
    return ticks
      .filter((tick) => !whole || factor !== 1 || Number.isInteger(tick))
      .map((tick) => ({ at: tick / factor, value: tick / factor }));
  }
  const every = Math.ceil(levels.length / Math.max(count, 1));
  return levels.map((value, at) => ({ at, value })).filter(({ at }) => at % every === 0);
}

/**
 * What a brush between two positions selects. Its ends are rounded to about a pixel, to keep the filter readable in the
 * reader's unit, of which a default one has `factor`.
 */
export function conditionOf({ column, domain, levels }: Axis, ends: Span, factor = 1): Condition {
  const [from, to] = ends.toSorted((a, b) => a - b);
  if (levels) {
    const [first, last] = Math.ceil(from) <= to ? [Math.ceil(from), Math.floor(to)] : [from, from].map(Math.round);
    const values = levels.slice(Math.min(Math.max(first, 0), levels.length - 1), Math.max(last, 0) + 1);
    return column.labels ? { column: column.id, values } : { column: column.id, min: values[0], max: values.at(-1) };
  }
  const step = 10 ** Math.floor(Math.log10((factor * (domain[1] - domain[0])) / 200)) / factor;
  const tidy = (steps: number) => Number((steps * step).toPrecision(14));
  return { column: column.id, min: tidy(Math.floor(from / step + 1e-9)), max: tidy(Math.ceil(to / step - 1e-9)) };
}

/** The stretches of the axis that a condition selects. */
export function spansOf({ domain, levels }: Axis, condition: Condition | undefined): Span[] {
  if (!condition) return [domain];
  const { min = -Infinity, max = Infinity, values } = condition;
  if (!levels) {
    const span: Span = [Math.max(min, domain[0]), Math.min(max, domain[1])];
    return span[0] <= span[1] ? [span] : [];
  }
  const spans: Span[] = [];
  for (const [at, value] of levels.entries()) {
    if (value < min || value > max || values?.includes(value) === false) continue;
    const last = spans.at(-1);
    if (last?.[1] === at - 0.5) last[1] = at + 0.5;
    else spans.push([at - 0.5, at + 0.5]);
  }
  return spans;
}
