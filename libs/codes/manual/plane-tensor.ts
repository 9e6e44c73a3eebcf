// Stresses, forces or moments in a plane. As in the manual, a crack at the angle α to x has the normal (sin α, cos α).

export type Tensor = readonly [x: number, y: number, xy: number];

/** The share of a tensor's size below which a component is rounding error. */
export const ROUNDING = 1e-9;

export const clamp = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most);

export const major = (x: number, y: number, xy: number): number =>
  (x + y) / 2 + Math.sqrt(((x - y) * (x - y)) / 4 + xy * xy);
export const minor = (x: number, y: number, xy: number): number => -major(-x, -y, xy);

export const sizeOf = ([x, y, xy]: Tensor): number => Math.abs(x) + Math.abs(y) + Math.abs(xy);
export const scaled = ([x, y, xy]: Tensor, factor: number): Tensor => [x * factor, y * factor, xy * factor];
export const added = (a: Tensor, b: Tensor, factor = 1): Tensor => [
  a[0] + factor * b[0],
  a[1] + factor * b[1],
  a[2] + factor * b[2],
];

/** Three components of `values`, which must be finite: a check must never pass on NaN. */
export function tensorAt(values: ArrayLike<number>, start: number): Tensor {
  const tensor: Tensor = [values[start], values[start + 1], values[start + 2]];
  if (!Number.isFinite(sizeOf(tensor))) throw new RangeError(`The forces ${tensor.join(', ')} are not all finite.`);
  return tensor;
}

/** The direction of the major principal value, anticlockwise from x. */
export const majorDirection = (x: number, y: number, xy: number): number => Math.atan2(2 * xy, x - y) / 2;

/** α of the crack across the major principal value, above −90° and up to 90°. */
export function crackAngleOf(x: number, y: number, xy: number): number {
  const direction = majorDirection(x, y, xy);
  return (direction < 0 ? -Math.PI : Math.PI) / 2 - direction;
}

/** In axes that are turned anticlockwise by `angle`. */
export function turned(tensor: Tensor, angle: number): Tensor {
  if (angle === 0) return tensor;
  const [x, y, xy] = tensor;
  const c = Math.cos(angle);
  const s = Math.sin(angle);
  return [
    x * c * c + y * s * s + 2 * xy * s * c,
    x * s * s + y * c * c - 2 * xy * s * c,
    (y - x) * s * c + xy * (c * c - s * s),
  ];
}

/** The sum of `value` along each family's direction. */
export function alongBars<Bars extends { angle: number }>(
  bars: readonly Bars[],
  value: (family: Bars, index: number) => number,
): Tensor {
  return bars.reduce<Tensor>(
    (sum, family, i) => added(sum, turned([value(family, i), 0, 0], -family.angle)),
    [0, 0, 0],
  );
}

/** Which axis of those turned by `axes` the bars follow: 0, 1, or −1 if neither within 0.06°. */
export function axisOf(angle: number, axes: number): number {
  const sine = Math.abs(Math.sin(angle - axes));
  return sine < 1e-3 ? 0 : sine > 1 - 5e-7 ? 1 : -1;
}

export const isOrthogonal = (bars: readonly { angle: number }[]): boolean =>
  bars.every(({ angle }) => axisOf(angle, bars[0].angle) >= 0);

/** Whether a resistance acts in every direction. */
export const spansPlane = ([x, y, xy]: Tensor): boolean => x * y - xy * xy > 1e-13 * (x + y) ** 2;

/** (5.52) for any axes: the least u with which u·resistance − load is nowhere negative. */
export function loadOverResistance(load: Tensor, resistance: Tensor): number {
  const noise = ROUNDING * sizeOf(load);
  if (major(...load) <= noise) return 0;
  const [Rx, Ry, Rxy] = resistance;
  if (!spansPlane(resistance)) {
    const [along, across, shear] = turned(load, majorDirection(Rx, Ry, Rxy));
    if (across < -noise) return (along - (shear * shear) / across) / (Rx + Ry);
    return across > noise || Math.abs(shear) > noise ? Infinity : along / (Rx + Ry);
  }
  const [x, y, xy] = load;
  const determinant = Rx * Ry - Rxy * Rxy;
  const p = (Rx * y + Ry * x - 2 * Rxy * xy) / (2 * determinant);
  const q = (xy * xy - x * y) / determinant;
  const root = Math.sqrt(Math.max(p * p + q, 0));
  return p >= 0 ? p + root : q / (root - p);
}
