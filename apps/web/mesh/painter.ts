import { paint } from '../../../libs/presentation/mesh/raster.ts';
import type { Scene } from '../../../libs/presentation/mesh/scene.ts';
import type { MeshView } from '../../../libs/presentation/mesh/view.ts';

/** Draws on one canvas, which it gives `density` pixels to each of the view's. */
export interface Painter {
  draw(scene: Scene, view: MeshView, density: number, withLines: boolean): void;
  dispose(): void;
}

/** For a picture that stands still, and for a browser without WebGL. */
export const plainPainter = (canvas: HTMLCanvasElement): Painter => ({
  draw(...picture) {
    const { width, height, data } = paint(...picture);
    [canvas.width, canvas.height] = [width, height];
    canvas.getContext('2d')?.putImageData(new ImageData(data, width, height), 0, 0);
  },
  dispose: () => undefined,
});
