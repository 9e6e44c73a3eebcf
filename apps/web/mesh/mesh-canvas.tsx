import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { Scene } from '../../../libs/presentation/mesh/scene.ts';
import type { MeshView } from '../../../libs/presentation/mesh/view.ts';
import { snapshots } from '../charts/snapshots.ts';
import classes from './mesh.module.css';
import { type Painter, plainPainter } from './painter.ts';

interface Props {
  scene: Scene;
  view: MeshView;
  withLines: boolean;
  /** With this, WebGL is tried. It is called if there is none, or it is lost; leave it out from then on. */
  onNoWebgl?: () => void;
}

/** Draws when a property changes, once in a frame at most. */
export function MeshCanvas({ scene, view, withLines, onNoWebgl }: Props) {
  const box = useRef<HTMLSpanElement>(null);
  const [easel, setEasel] = useState<{ canvas: HTMLCanvasElement; painter: Painter }>();
  const { mesh } = scene;
  const isPlain = onNoWebgl === undefined;
  const giveUp = useEffectEvent(() => onNoWebgl?.());

  useEffect(() => {
    // A canvas keeps its first context for ever, so each painter gets a new one.
    const canvas = box.current!.appendChild(document.createElement('canvas'));
    const stop = new AbortController();
    async function start(): Promise<Painter> {
      if (isPlain) return plainPainter(canvas);
      const context = canvas.getContext('webgl2', { antialias: true, preserveDrawingBuffer: true });
      if (!context) throw new Error('No WebGL.');
      canvas.addEventListener('webglcontextlost', () => giveUp(), stop);
      return (await import('./webgl-painter.ts')).webglPainter(canvas, context, mesh);
    }
    const started = start();
    started.then(
      (painter) => stop.signal.aborted || setEasel({ canvas, painter }),
      () => stop.signal.aborted || giveUp(),
    );
    return () => {
      stop.abort();
      canvas.remove();
      started.then(
        (painter) => painter.dispose(),
        () => undefined,
      );
    };
  }, [mesh, isPlain]);

  useEffect(() => {
    if (!easel?.canvas.isConnected) return;
    const { canvas, painter } = easel;
    // The plain painter smooths no edges, and relies on the browser's scaling down.
    const draw = (density = Math.min(Math.max(devicePixelRatio, isPlain ? 1.5 : 1), 2)) =>
      painter.draw(scene, view, density, withLines);
    const frame = requestAnimationFrame(() => {
      draw();
      canvas.setAttribute('data-painter', isPlain ? 'plain' : 'webgl');
    });
    snapshots.set(canvas, (density) => {
      draw(density);
      const address = canvas.toDataURL();
      draw();
      return address;
    });
    return () => cancelAnimationFrame(frame);
  }, [easel, scene, view, withLines, isPlain]);

  return <span ref={box} className={classes.canvas} />;
}
