export type Vector = number[];
export type Pixel = [number, number];

export const plus = (a: Vector, b: Vector, factor = 1): Vector => a.map((part, i) => part + factor * b[i]);
export const lengthOf = (vector: Vector) => Math.hypot(...vector);

export interface Camera {
  /** In degrees. At 0 and 0 the view is along y, with x to the right and z up. */
  azimuth: number;
  elevation: number;
  zoom: number;
  /** In pixels. */
  pan: Pixel;
}

export interface Size {
  width: number;
  height: number;
}

/** A parallel projection onto the sheet. */
export interface Projection extends Size {
  /** Pixels per mm. */
  scale: number;
  place: (position: Vector) => Pixel;
  /** How a vector looks on the sheet, at its own length. */
  direction: (vector: Vector) => Pixel;
}

export const startingCamera = (plane: boolean): Camera => ({
  azimuth: plane ? 0 : 30,
  elevation: plane ? 0 : 20,
  zoom: 1,
  pan: [0, 0],
});

/** At a zoom of 1 the positions fill the sheet but for the margin. */
export function projectionOf(camera: Camera, positions: Vector[], size: Size, margin: number): Projection {
  const [turn, tilt] = [camera.azimuth, camera.elevation].map((degrees) => (degrees * Math.PI) / 180);
  const [cos, sin, upright, flat] = [Math.cos(turn), Math.sin(turn), Math.cos(tilt), Math.sin(tilt)];
  const direction = ([x, y, z]: Vector): Pixel => [x * cos + y * sin, (x * sin - y * cos) * flat - z * upright];
  const seen = positions.map(direction);
  const [across, down] = [0, 1].map((axis) => {
    const parts = seen.map((pixel) => pixel[axis]);
    const [min, max] = [Math.min(...parts), Math.max(...parts)];
    return { middle: (min + max) / 2, extent: max - min };
  });
  const fitted = Math.min((size.width - 2 * margin) / across.extent, (size.height - 2 * margin) / down.extent);
  // A single member seen from its end has no extent.
  const scale = camera.zoom * Math.min(fitted, 1);
  const left = size.width / 2 + camera.pan[0] - across.middle * scale;
  const top = size.height / 2 + camera.pan[1] - down.middle * scale;
  return {
    ...size,
    scale,
    direction,
    place: (position) => {
      const [x, y] = direction(position);
      return [left + x * scale, top + y * scale];
    },
  };
}

export const MOST_ZOOM = 64;

/** `about` stays where it is; it is measured from the middle of the sheet. */
export function zoomed(camera: Camera, factor: number, about: Pixel = [0, 0]): Camera {
  const zoom = Math.min(Math.max(camera.zoom * factor, 1), MOST_ZOOM);
  const [x, y] = plus(about, plus(camera.pan, about, -1), zoom / camera.zoom);
  return { ...camera, zoom, pan: zoom === 1 ? [0, 0] : [x, y] };
}

export const turned = <Eye extends Pick<Camera, 'azimuth' | 'elevation'>>(
  camera: Eye,
  right: number,
  down = 0,
): Eye => ({
  ...camera,
  azimuth: camera.azimuth - right,
  elevation: Math.min(Math.max(camera.elevation + down, -90), 90),
});
