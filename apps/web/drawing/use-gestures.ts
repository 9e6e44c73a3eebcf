import { type MouseEvent, type PointerEvent, useEffect, useEffectEvent, useRef, useState } from 'react';
import { type Pixel, plus } from '../../../libs/presentation/frame/camera.ts';
import { pointerIn } from './pointer.ts';

/** A press that moves fewer pixels than this is a click. */
const SLOP = 4;
export const DEGREES_PER_PIXEL = 0.4;

interface Gestures {
  /** `pans` with Shift, another button than the first, or two fingers. */
  onDrag: (by: Pixel, pans: boolean) => void;
  /** `about` is measured from the middle of the sheet. */
  onZoom: (factor: number, about: Pixel) => void;
}

/** What a sheet needs to be dragged, zoomed and clicked. */
export function useGestures({ onDrag, onZoom }: Gestures) {
  const [sheet, sheetRef] = useState<HTMLElement | null>(null);
  const pointers = useRef(new Map<number, Pixel>());
  const moved = useRef(false);
  const zoom = useEffectEvent(onZoom);

  // React's wheel listeners are passive, and could not keep the browser from zooming the whole page.
  useEffect(() => {
    if (!sheet) return;
    const onWheel = (event: WheelEvent) => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      const { left, top, width, height } = sheet.getBoundingClientRect();
      zoom(Math.exp(-event.deltaY / 300), [event.clientX - left - width / 2, event.clientY - top - height / 2]);
    };
    sheet.addEventListener('wheel', onWheel, { passive: false });
    return () => sheet.removeEventListener('wheel', onWheel);
  }, [sheet]);

  const handlers = (onPick: (at: Pixel) => void) => ({
    onPointerDown: (event: PointerEvent) => {
      pointers.current.set(event.pointerId, pointerIn(event));
      moved.current = pointers.current.size > 1;
      event.currentTarget.setPointerCapture(event.pointerId);
    },
    onPointerMove: (event: PointerEvent) => {
      const [before, at] = [pointers.current.get(event.pointerId), pointerIn(event)];
      if (!before) return;
      const [right, down] = plus(at, before, -1);
      if (!moved.current && Math.hypot(right, down) < SLOP) return;
      moved.current = true;
      pointers.current.set(event.pointerId, at);
      const [, other] = [...pointers.current].find(([id]) => id !== event.pointerId) ?? [];
      if (!other) return onDrag([right, down], event.shiftKey || event.buttons > 1);
      const { clientWidth, clientHeight } = event.currentTarget;
      const apart = (pixel: Pixel) => Math.hypot(...plus(pixel, other, -1)) || 1;
      onZoom(apart(at) / apart(before), [(at[0] + other[0] - clientWidth) / 2, (at[1] + other[1] - clientHeight) / 2]);
      onDrag([right / 2, down / 2], true);
    },
    onLostPointerCapture: (event: PointerEvent) => void pointers.current.delete(event.pointerId),
    onContextMenu: (event: MouseEvent) => event.preventDefault(),
    onClick: (event: MouseEvent) => {
      if (!moved.current) onPick(pointerIn(event));
    },
  });
  return { sheetRef, handlers };
}
