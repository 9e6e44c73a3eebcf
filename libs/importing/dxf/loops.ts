import type { Point } from '../../sections/cross-section.ts';
import { distance } from '../../sections/polygon.ts';
import type { Piece } from './drawing.ts';
import { type Edge, pointOn, radiusOf, reversed } from './edges.ts';

/** Ends that are this near, in mm, are one point. */
export const JOINING = 0.1;

export interface Stroke extends Edge {
  piece: Piece;
}

export interface Circle {
  centre: Point;
  diameter: number;
  piece: Piece;
}

const meet = (a: Point, b: Point) => Math.abs(a.x - b.x) <= JOINING && distance(a, b) <= JOINING;
const middleOf = ({ from, to, arc }: Edge) =>
  arc ? pointOn(arc, 0.5) : { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };

/** Without those of no length, and those drawn over others. */
export function distinctStrokes(strokes: Stroke[]): Stroke[] {
  const kept: [Stroke, Point][] = [];
  for (const stroke of strokes) {
    const { from, to } = stroke;
    const middle = middleOf(stroke);
    const isSame = ([other, its]: [Stroke, Point]) =>
      meet(middle, its) &&
      ((meet(from, other.from) && meet(to, other.to)) || (meet(from, other.to) && meet(to, other.from)));
    if (!(meet(from, to) && meet(from, middle)) && !kept.some(isSame)) kept.push([stroke, middle]);
  }
  return kept.map(([stroke]) => stroke);
}

/** Takes out the whole circles, whether drawn as such, as donuts or as several arcs. */
export function takeCircles(strokes: Stroke[]): { circles: Circle[]; rest: Stroke[] } {
  const groups: { centre: Point; radius: number; arcs: Stroke[] }[] = [];
  for (const stroke of strokes) {
    const radius = stroke.arc && radiusOf(stroke.arc);
    if (radius === undefined) continue;
    const { centre } = stroke.arc!;
    const group = groups.find((one) => meet(one.centre, centre) && Math.abs(one.radius - radius) <= JOINING);
    if (group) group.arcs.push(stroke);
    else groups.push({ centre, radius, arcs: [stroke] });
  }
  const whole = groups.filter(
    ({ arcs }) => arcs.reduce((sum, { arc }) => sum + Math.abs(arc!.sweep), 0) > 2 * Math.PI - 1e-3,
  );
  const taken = new Set(whole.flatMap(({ arcs }) => arcs));
  return {
    circles: whole.map(({ centre, radius, arcs: [{ piece }] }) => ({ centre, diameter: 2 * radius, piece })),
    rest: strokes.filter((stroke) => !taken.has(stroke)),
  };
}

/** Joins strokes end to end. `refuse` gets the first end that no stroke continues, or that several do. */
export function joinLoops(
  strokes: Stroke[],
  refuse: (why: 'open' | 'branching', at: Point, piece: Piece) => never,
): Stroke[][] {
  const left = new Set(strokes);
  const loops: Stroke[][] = [];
  for (const first of left) {
    left.delete(first);
    const loop = [first];
    for (;;) {
      const { to: end, piece } = loop.at(-1)!;
      const next = [...left].filter(({ from, to }) => meet(from, end) || meet(to, end));
      const isClosed = meet(end, first.from);
      if (next.length + Number(isClosed) !== 1) refuse(next.length === 0 ? 'open' : 'branching', end, piece);
      if (isClosed) break;
      left.delete(next[0]);
      loop.push(meet(next[0].from, end) ? next[0] : { ...reversed(next[0]), piece: next[0].piece });
    }
    loops.push(loop);
  }
  return loops;
}
