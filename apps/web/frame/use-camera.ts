import { useState } from 'react';
import { startingCamera, turned, zoomed } from '../../../libs/presentation/frame/camera.ts';
import { DEGREES_PER_PIXEL, useGestures } from '../drawing/use-gestures.ts';

/** The camera, and what the sheet needs to be dragged, zoomed and clicked. */
export function useCamera(plane: boolean) {
  const [camera, setCamera] = useState(() => startingCamera(plane));
  const gestures = useGestures({
    onZoom: (factor, about) => setCamera((now) => zoomed(now, factor, about)),
    onDrag: ([right, down], pans) =>
      setCamera((now) =>
        plane || pans
          ? { ...now, pan: [now.pan[0] + right, now.pan[1] + down] }
          : turned(now, DEGREES_PER_PIXEL * right, DEGREES_PER_PIXEL * down),
      ),
  });
  return { camera, setCamera, ...gestures };
}
