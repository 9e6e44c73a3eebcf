import { length, plus, times, unit, UP, type Vector } from '../../frame/vector.ts';

/** The first parameter runs from `start` to `end`, and the second from `left` to `right`. */
export const EDGE_NAMES = ['start', 'end', 'left', 'right'] as const;
export type EdgeName = (typeof EDGE_NAMES)[number];

export type Range = readonly [from: number, to: number];

/** A regular map of the unit square, which is also smooth a little beyond it. The top face is on the side of a₁×a₂. */
export interface ParametricSurface {
  point(s: number, t: number): Vector;
  /** a₁ and a₂, the derivatives of `point`. */
  tangents(s: number, t: number): readonly [Vector, Vector];
  /** The unit normal of the plane of an edge. For a straight edge, of the plane that stands square on the surface. */
  planeOf(edge: EdgeName): Vector;
  /** A closed ring has only `start` and `end`. */
  readonly edges: readonly EdgeName[];
  /** Of the two middle lines. */
  readonly lengths: readonly [number, number];
  /** The parameter, if any, whose change only shifts or turns the surface in itself. */
  readonly uniform?: 0 | 1;
}

export const isRing = (surface: ParametricSurface): boolean => !surface.edges.includes('left');

/** Which parameter is constant on an edge, and its value there. */
export function placeOf(edge: EdgeName): { across: number; at: number } {
  const index = EDGE_NAMES.indexOf(edge);
  return { across: index >> 1, at: index & 1 };
}

/** A plane curve: two coordinates, and their derivatives by a parameter that runs from 0 to 1. */
type Curve = (parameter: number) => readonly [number, number, number, number];

const X: Vector = [1, 0, 0];
const FULL_TURN: Range = [0, 2 * Math.PI];
const CHORDS = 64;

const within = ([from, to]: Range, share: number) => from + share * (to - from);

function completed(map: Omit<ParametricSurface, 'edges' | 'lengths'>, arc?: Range): ParametricSurface {
  const lengthOf = (at: (share: number) => Vector) =>
    Array.from({ length: CHORDS }, (_, i) => length(plus(at((i + 1) / CHORDS), at(i / CHORDS), -1))).reduce(
      (a, b) => a + b,
    );
  const isClosed = arc && arc[1] - arc[0] > FULL_TURN[1] - 1e-9;
  return {
    ...map,
    edges: isClosed ? ['start', 'end'] : EDGE_NAMES,
    lengths: [lengthOf((s) => map.point(s, 0.5)), lengthOf((t) => map.point(0.5, t))],
  };
}

/** (b·sin, c·cos) by the eccentric angle. */
function ellipse(b: number, c: number, arc: Range): Curve {
  return (share) => {
    const [sin, cos, turn] = [Math.sin(within(arc, share)), Math.cos(within(arc, share)), arc[1] - arc[0]];
    return [b * sin, c * cos, turn * b * cos, -turn * c * sin];
  };
}

/** The same by the polar angle. */
function polarEllipse(b: number, c: number, arc: Range): Curve {
  const circle = ellipse(1, 1, arc);
  return (share) => {
    const [sin, cos, bySin, byCos] = circle(share);
    const square = (c * sin) ** 2 + (b * cos) ** 2;
    const [radius, growth] = [(b * c) / Math.sqrt(square), -(c * c * sin * bySin + b * b * cos * byCos) / square];
    return [radius * sin, radius * cos, radius * (bySin + growth * sin), radius * (byCos + growth * cos)];
  };
}

/** A cross-section (y, z) moved along x and scaled, as the `profile` (x, scale) says. */
function swept(profile: Curve, section: Curve): Pick<ParametricSurface, 'point' | 'tangents'> {
  return {
    point(s, t) {
      const [[x, scale], [y, z]] = [profile(s), section(t)];
      return [x, scale * y, scale * z];
    },
    tangents(s, t) {
      const [[, scale, byX, byScale], [y, z, byY, byZ]] = [profile(s), section(t)];
      return [
        [byX, byScale * y, byScale * z],
        [0, scale * byY, scale * byZ],
      ];
    },
  };
}

/** From x = 0, with the semi-axes b along y and c along z. Angles run from the crown towards y. */
export function cylinder(span: number, b: number, c: number, arc = FULL_TURN, axisHeight = 0): ParametricSurface {
  const { point, tangents } = swept((s) => [s * span, 1, span, 0], polarEllipse(b, c, arc));
  const planeOf = (edge: EdgeName) => unit(tangents(0, placeOf(edge).at)[placeOf(edge).across]);
  return completed({ point: (s, t) => plus(point(s, t), UP, axisHeight), tangents, planeOf, uniform: 0 }, arc);
}

/** About the origin, cut off at two values of x short of its poles. */
export function ellipsoid([a, b, c]: Vector, x: Range, arc = FULL_TURN): ParametricSurface {
  const map = swept(ellipse(a, 1, [Math.asin(x[0] / a), Math.asin(x[1] / a)]), polarEllipse(b, c, arc));
  const planeOf = (edge: EdgeName): Vector => {
    const { across, at } = placeOf(edge);
    return across ? [0, Math.cos(arc[at]), -Math.sin(arc[at])] : X;
  };
  return completed({ ...map, planeOf }, arc);
}

/** A meridian (r, z), from the top down, turned about z. Angles run from x towards y. */
function revolved(meridian: Curve, arc: Range): ParametricSurface {
  const circle = ellipse(1, 1, arc);
  const point = (s: number, t: number): Vector => {
    const [[r, z], [sin, cos]] = [meridian(s), circle(t)];
    return [r * cos, r * sin, z];
  };
  const tangents = (s: number, t: number): [Vector, Vector] => {
    const [[r, , byR, byZ], [sin, cos, bySin, byCos]] = [meridian(s), circle(t)];
    return [[byR * cos, byR * sin, byZ], times([byCos, bySin, 0], r)];
  };
  const planeOf = (edge: EdgeName) => (placeOf(edge).across ? unit(tangents(0, placeOf(edge).at)[1]) : UP);
  return completed({ point, tangents, planeOf, uniform: 1 }, arc);
}

/** It stands on z = 0. `radii` are those of the top and the base. */
export const cone = (radii: Range, height: number, arc = FULL_TURN): ParametricSurface =>
  revolved((s) => [within(radii, s), height * (1 - s), radii[1] - radii[0], -height], arc);

/** The zone of a sphere between two angles from its pole. It stands on z = 0. */
export function dome(radius: number, zone: Range, arc = FULL_TURN): ParametricSurface {
  const meridian = ellipse(radius, radius, zone);
  return revolved((s) => {
    const [r, z, byR, byZ] = meridian(s);
    return [r, z - radius * Math.cos(zone[1]), byR, byZ];
  }, arc);
}

/** z = height + xx·x² + yy·y² + xy·x·y over a rectangle. */
export function paraboloid(x: Range, y: Range, { height = 0, xx = 0, yy = 0, xy = 0 } = {}): ParametricSurface {
  return completed({
    point(s, t) {
      const [u, v] = [within(x, s), within(y, t)];
      return [u, v, height + xx * u * u + yy * v * v + xy * u * v];
    },
    tangents(s, t) {
      const [u, v] = [within(x, s), within(y, t)];
      return [times([1, 0, 2 * xx * u + xy * v], x[1] - x[0]), times([0, 1, 2 * yy * v + xy * u], y[1] - y[0])];
    },
    planeOf: (edge) => (placeOf(edge).across ? [0, 1, 0] : X),
  });
}
