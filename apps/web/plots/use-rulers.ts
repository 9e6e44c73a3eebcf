import type { Filter } from '../../../libs/studies/review/views.ts';
import { conditionOn, withConditions } from '../study/filter.ts';
import { useColumnWords } from '../study/use-column-words.ts';
import { useStudy } from '../study/use-study.ts';
import { type Axis, conditionOf, type Span, spansOf } from './axis.ts';
import type { Ruler } from './plot.tsx';

export function useRuler(): (axis: Axis) => Ruler {
  const words = useColumnWords();
  return (axis) => ({
    ...axis,
    title: words.heading(axis.column),
    factor: words.scale(axis.column).factor,
    write: (value) => words[axis.levels ? 'value' : 'exact'](axis.column, value),
  });
}

const brushedOn = (filter: Filter, x: Axis, y: Axis) => {
  const [across, up] = [x, y].map(({ column }) => conditionOn(filter, column.id));
  return (across ?? up) && { x: spansOf(x, across), y: spansOf(y, up) };
};

/** The props of a plot of two columns, whose brush is the page's filter on them. */
export function useBrushedAxes(x: Axis, y: Axis) {
  const { view, change } = useStudy();
  const [across, up] = [x, y].map(useRuler());
  return {
    x: across,
    y: up,
    brushed: brushedOn(view.filter, x, y),
    onBrush: (xs: Span, ys: Span) =>
      change({ filter: withConditions(view.filter, conditionOf(y, ys, up.factor), conditionOf(x, xs, across.factor)) }),
  };
}
