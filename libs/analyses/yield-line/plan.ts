// A slab in plan, in N and mm. Both capacities of a place are positive; deflections and sagging moments are too.

export type Point = readonly [x: number, y: number];
/** Anticlockwise. */
export type Triangle = readonly [Point, Point, Point];
/** 0 is x and 1 is y. */
export type Axis = 0 | 1;
export const AXES = [0, 1] as const;
export const FACES = ['bottom', 'top'] as const;
export type Face = (typeof FACES)[number];

export interface Box {
  from: Point;
  to: Point;
}

/** Plastic moments per unit width, of the bars along x and along y. */
export type Capacity = Record<Face, Point>;

/** Rectangles of equal capacity, between lines that cross the whole slab. */
export interface Zones {
  lines: readonly [readonly number[], readonly number[]];
  /** By the place along x, then along y. Undefined in an opening. */
  capacities: (Capacity | undefined)[][];
}

export type Support = 'hinged' | 'clamped' | 'free';

export interface Edge {
  support: Support;
  /** The plastic moments of a beam under a free edge, which is propped at its ends. */
  rib?: Record<Face, number>;
}

/** The index of an edge is twice the axis across it, plus 1 at the far end of that axis. */
export const EDGE_NAMES = ['left', 'right', 'front', 'back'] as const;
export const axisAcross = (edge: number) => (edge >> 1) as Axis;
export const otherAxis = (axis: Axis) => (1 - axis) as Axis;
export const placeOfEdge = ({ from, to }: Box, edge: number): number => (edge % 2 ? to : from)[axisAcross(edge)];
export const sizeOf = ({ from, to }: Box): Point => [to[0] - from[0], to[1] - from[1]];

export interface Panel extends Box {
  edges: readonly Edge[];
  openings: readonly Box[];
  /** They may reach beyond the panel, into the next span. */
  zones: Zones;
}

/** Places closer than this, in mm, are one. */
export const SAME_PLACE = 1e-3;

export const isOnEdge = (box: Box, edge: number, point: Point): boolean =>
  Math.abs(point[axisAcross(edge)] - placeOfEdge(box, edge)) <= SAME_PLACE;

export const contains = ({ from, to }: Box, [x, y]: Point): boolean =>
  x > from[0] && x < to[0] && y > from[1] && y < to[1];

export const cornersOf = ({ from, to }: Box): Point[] => [from, [to[0], from[1]], to, [from[0], to[1]]];

export const between = (a: Point, b: Point, share: number): Point => [
  a[0] + share * (b[0] - a[0]),
  a[1] + share * (b[1] - a[1]),
];

export const ascending = (places: readonly number[]): number[] =>
  places.toSorted((a, b) => a - b).filter((place, i, all) => i === 0 || place - all[i - 1] > SAME_PLACE);

function intervalOf(lines: readonly number[], place: number): number {
  let i = 0;
  while (i < lines.length - 2 && place > lines[i + 1]) i++;
  return i;
}

/** A point outside the slab counts as on its edge. */
export const capacityAt = ({ lines, capacities }: Zones, [x, y]: Point): Capacity | undefined =>
  capacities[intervalOf(lines[0], x)][intervalOf(lines[1], y)];

/** The lines, with more between them so that no gap is much wider than `size`. An even count puts one at mid-span. */
export const subdivided = (lines: readonly number[], size: number): number[] => [
  lines[0],
  ...lines.slice(1).flatMap((to, i) => {
    const least = Math.max(1, Math.ceil((to - lines[i]) / size - 0.25));
    const count = least > 2 ? least + (least % 2) : least;
    return Array.from({ length: count }, (_, j) => to - ((count - 1 - j) * (to - lines[i])) / count);
  }),
];

export const cellsOf = ([xs, ys]: Zones['lines']): Box[] =>
  xs.slice(1).flatMap((x, i) => ys.slice(1).map((y, j): Box => ({ from: [xs[i], ys[j]], to: [x, y] })));
