import { type PointerEvent, useState } from 'react';
import type { Point } from '../../../libs/presentation/drawing/polyline.ts';
import { pointerIn } from '../drawing/pointer.ts';

/** A press that moves less than this is a click. */
const SLOP = 4;

/** Tells a drag from a click on an element, in pixels within it. */
export function useDrag(onDrag?: (from: Point, to: Point) => void, onClick?: (at: Point) => void) {
  const [pressed, setPressed] = useState<Point>();
  const [pointer, setPointer] = useState<Point>();
  const far = (to: Point) => pressed && Math.hypot(to[0] - pressed[0], to[1] - pressed[1]) >= SLOP;

  function within(event: PointerEvent): Point {
    const { width, height } = event.currentTarget.getBoundingClientRect();
    const [x, y] = pointerIn(event);
    return [Math.min(Math.max(x, 0), width), Math.min(Math.max(y, 0), height)];
  }

  const handlers = {
    onPointerDown(event: PointerEvent) {
      if (event.button !== 0) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      setPressed(within(event));
      setPointer(within(event));
    },
    onPointerMove: (event: PointerEvent) => setPointer(within(event)),
    // A finger leaves as it lifts, and what it touched should stay to be read.
    onPointerLeave: (event: PointerEvent) => event.pointerType !== 'touch' && setPointer(undefined),
    onPointerCancel() {
      setPressed(undefined);
      setPointer(undefined);
    },
    onPointerUp(event: PointerEvent) {
      if (!pressed) return;
      setPressed(undefined);
      if (far(within(event)) && event.pointerType === 'touch') setPointer(undefined);
      if (far(within(event))) onDrag?.(pressed, within(event));
      else onClick?.(pressed);
    },
  };
  const drag = onDrag && pressed && pointer && far(pointer) ? ([pressed, pointer] as const) : undefined;
  return { handlers, drag, hover: drag ? undefined : pointer };
}
