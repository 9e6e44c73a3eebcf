import { plus, type Pixel, type Projection, type Size, type Vector } from '../frame/camera.ts';
import type { Mesh } from './mesh.ts';

/** In degrees. At 0 and 0 the view is along y, with x to the right and z up. */
export const PRESETS = {
  plan: { azimuth: 0, elevation: 90 },
  front: { azimuth: 0, elevation: 0 },
  side: { azimuth: 90, elevation: 0 },
  space: { azimuth: 30, elevation: 32 },
};
export type Preset = keyof typeof PRESETS;
export const LEAST_ZOOM = 0.5;
export const MOST_ZOOM = 256;

export interface MeshCamera {
  /** The mesh fills the sheet from this side, so that it keeps its size while it is turned. */
  preset: Preset;
  azimuth: number;
  elevation: number;
  zoom: number;
  /** In the middle of the sheet; the mesh turns about it. */
  target: Vector;
}

/** A parallel projection. `right`, `down` and `toward` are the sheet's axes and the way to the eye, as unit vectors. */
export interface MeshView extends Projection {
  target: Vector;
  right: Vector;
  down: Vector;
  toward: Vector;
  /** A face that looks this way has exactly the colours of the legend. */
  light: Vector;
}

export const dot = (a: Vector, b: Vector) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const times = (vector: Vector, factor: number) => vector.map((part) => part * factor);

export const cameraAt = ({ centre }: Mesh, preset: Preset): MeshCamera => ({
  preset,
  ...PRESETS[preset],
  zoom: 1,
  target: centre,
});

export const firstPreset = ({ geometry }: Mesh): Preset => (geometry.view === 'wall' ? 'plan' : 'space');

/** Walls and slabs are read in their own plane. */
export const isFlat = ({ geometry }: Mesh) => geometry.view === 'wall' || geometry.view === 'slab';

function axesOf({ azimuth, elevation }: (typeof PRESETS)[Preset]) {
  const [turn, tilt] = [azimuth, elevation].map((degrees) => (degrees * Math.PI) / 180);
  const [cos, sin, upright, flat] = [Math.cos(turn), Math.sin(turn), Math.cos(tilt), Math.sin(tilt)];
  return {
    right: [cos, sin, 0],
    down: [sin * flat, -cos * flat, -upright],
    toward: [sin * upright, -cos * upright, flat],
  };
}

/** The size of the mesh's box as it is seen, in its own units. */
export function seenSize({ extent, diagonal }: Mesh, preset: Preset): Size {
  const { right, down } = axesOf(PRESETS[preset]);
  const [width, height] = [right, down].map((axis) => Math.max(dot(axis.map(Math.abs), extent), diagonal / 100));
  return { width, height };
}

export function viewOf(mesh: Mesh, camera: MeshCamera, { width, height }: Size, margin: number): MeshView {
  const { target } = camera;
  const { right, down, toward } = axesOf(camera);
  const seen = seenSize(mesh, camera.preset);
  const scale = camera.zoom * Math.min((width - 2 * margin) / seen.width, (height - 2 * margin) / seen.height);
  const direction = (vector: Vector): Pixel => [dot(vector, right), dot(vector, down)];
  const lamp = plus(plus(toward, down, -0.7), right, -0.35);
  return {
    ...{ width, height, scale, target, right, down, toward, direction },
    light: isFlat(mesh) ? [0, 0, 1] : times(lamp, 1 / Math.hypot(...lamp)),
    place: (position) => {
      const [x, y] = direction(plus(position, target, -1));
      return [width / 2 + scale * x, height / 2 + scale * y];
    },
  };
}

/** x and y on the sheet, and the pixels toward the eye, of each of the positions. */
export function projected(
  { width, height, scale, target, right, down, toward }: MeshView,
  positions: ArrayLike<number>,
) {
  const pixels = new Float64Array(positions.length);
  [right, down, toward].forEach((axis, part) => {
    const [x, y, z] = times(axis, scale);
    const origin = [width / 2, height / 2, 0][part] - scale * dot(axis, target);
    for (let at = 0; at < pixels.length; at += 3) {
      pixels[at + part] = origin + x * positions[at] + y * positions[at + 1] + z * positions[at + 2];
    }
  });
  return pixels;
}

export function panned(camera: MeshCamera, { right, down, scale }: MeshView, [x, y]: Pixel): MeshCamera {
  return { ...camera, target: plus(plus(camera.target, right, -x / scale), down, -y / scale) };
}

/** `about` stays where it is; it is measured from the middle of the sheet. */
export function zoomedAbout(camera: MeshCamera, view: MeshView, factor: number, [x, y]: Pixel): MeshCamera {
  const zoom = Math.min(Math.max(camera.zoom * factor, LEAST_ZOOM), MOST_ZOOM);
  const share = camera.zoom / zoom - 1;
  return { ...panned(camera, view, [x * share, y * share]), zoom };
}
