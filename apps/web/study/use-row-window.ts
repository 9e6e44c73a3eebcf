import { type UIEvent, useEffect, useRef, useState } from 'react';

export const ROW_HEIGHT = 30;
export const VISIBLE_ROWS = 14;
/** Browsers cut an element off at 17 to 33 million pixels, and sooner on a dense screen. */
const MOST_TRAVEL = 10_000_000;

/**
 * Which rows of a long list are in view. The rows stay put while an empty box scrolls behind them, so the box can be
 * shorter than the list. A new `list` starts from its top.
 */
export function useRowWindow(total: number, list: string) {
  const scroller = useRef<HTMLDivElement>(null);
  const [place, setPlace] = useState({ list, first: 0 });
  if (place.list !== list) setPlace({ list, first: 0 });
  useEffect(() => void scroller.current?.scrollTo({ top: 0 }), [list]);
  const hidden = Math.max(total - VISIBLE_ROWS, 0);
  const rangeOf = ({ scrollHeight, clientHeight }: Element) => Math.max(scrollHeight - clientHeight, 1);

  return {
    scroller,
    first: Math.min(place.first, hidden),
    travel: Math.min(hidden * ROW_HEIGHT, MOST_TRAVEL),
    onScroll: ({ currentTarget: box }: UIEvent) =>
      setPlace({ list, first: Math.round((hidden * Math.max(box.scrollTop, 0)) / rangeOf(box)) }),
    goTo: (row: number) => scroller.current?.scrollTo({ top: (rangeOf(scroller.current) * row) / Math.max(hidden, 1) }),
  };
}
