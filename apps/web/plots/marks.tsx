import { useTranslations } from 'use-intl';
import type { Point } from '../../../libs/presentation/drawing/polyline.ts';
import type { Review } from '../../../libs/studies/review/views.ts';
import { type State, STATES } from '../../../libs/studies/rows.ts';
import { nearestPixel } from '../drawing/pointer.ts';
import { StateLabel, STATE_LOOKS } from '../study/states.tsx';
import { useColumnWords } from '../study/use-column-words.ts';
import { useStudy } from '../study/use-study.ts';
import type { Axis } from './axis.ts';
import type { Scales, Target } from './plot.tsx';

export interface Mark {
  index: number;
  state: State;
  selected: boolean;
  at: Point;
}

const REACH = 9;

/** Those that have a value on both axes. */
export function marksOf({ indices, states, selected, values: [xs, ys] }: NonNullable<Review['scatter']>): Mark[] {
  return indices.flatMap((index, i) => {
    const [x, y] = [xs[i], ys[i]];
    return x === null || y === null ? [] : [{ index, state: states[i], selected: selected[i], at: [x, y] }];
  });
}

/** A path to each state, which keeps thousands of marks quick. */
export function Marks({ marks, scales: { x, y }, faint }: { marks: Mark[]; scales: Scales; faint?: boolean }) {
  // Passing marks come first, so that none hides a variant that has not passed.
  return STATES.map((state) => {
    const { path, colour, filled } = STATE_LOOKS[state];
    const ink = faint ? 'var(--ink-faint)' : colour;
    const own = marks.filter((mark) => mark.state === state);
    return (
      <path
        key={state}
        d={own.map(({ at }) => `M${x(at[0]).toFixed(1)} ${y(at[1]).toFixed(1)}${path}`).join('')}
        fill={filled ? ink : 'none'}
        stroke={filled ? 'none' : ink}
        strokeWidth={1.2}
        opacity={faint ? 0.55 : 0.8}
      />
    );
  });
}

/** Finds the mark under the pointer, which a click opens. */
export function useMarkTarget(marks: Mark[], axes: Axis[]) {
  const t = useTranslations('study');
  const words = useColumnWords();
  const { change } = useStudy();
  return (pixel: Point, { x, y }: Scales): Target | undefined => {
    const pixels = marks.map(({ at }) => [x(at[0]), y(at[1])]);
    const nearest = nearestPixel(pixels, pixel);
    const [cx, cy] = pixels[nearest] ?? [Infinity, Infinity];
    if (Math.hypot(cx - pixel[0], cy - pixel[1]) > REACH) return undefined;
    const { index, state, at } = marks[nearest];
    return {
      outline: <circle cx={cx} cy={cy} r={7} fill="none" stroke="var(--ink)" strokeWidth={1.5} />,
      onPick: () => change({ variant: index }),
      tip: (
        <>
          <b>{t('variant.title', { index })}</b>
          <StateLabel state={state} />
          {axes.map(({ column }, i) => (
            <div key={i}>{words.reading(column, at[i])}</div>
          ))}
        </>
      ),
    };
  };
}
