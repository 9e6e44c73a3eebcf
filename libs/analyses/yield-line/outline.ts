import { EDGE_NAMES, type Box, type Edge, type Point } from './plan.ts';
import type { SlabInput } from './schema.ts';

/** A strip stands for this width of a one-way slab. */
const STRIP_WIDTH = 1000;

export const supportsOf = ({ spans }: SlabInput<'strip'>): number[] =>
  spans.reduce((places, span) => [...places, places.at(-1)! + span], [0]);

export const endsOf = ({ ends }: SlabInput<'strip'>) =>
  typeof ends === 'string' ? [ends, ends] : [ends.left, ends.right];

export const edgesOf = ({ edges, ribs }: SlabInput<'rectangle'>): Edge[] =>
  EDGE_NAMES.map((name) => {
    const rib = ribs.find(({ edge }) => edge === name);
    const support = typeof edges === 'string' ? edges : edges[name];
    return { support, ...(rib && { rib: { bottom: rib.sagging, top: rib.hogging } }) };
  });

export function openingsOf(slab: SlabInput): Box[] {
  if (slab.type !== 'rectangle') return [];
  return slab.openings.map(({ sizeX, sizeY, x = slab.spanX / 2, y = slab.spanY / 2 }) => ({
    from: [x - sizeX / 2, y - sizeY / 2],
    to: [x + sizeX / 2, y + sizeY / 2],
  }));
}

/** A round slab has its centre at the origin. */
export function boxOf(slab: SlabInput): Box {
  if ('radius' in slab) return { from: [-slab.radius, -slab.radius], to: [slab.radius, slab.radius] };
  const to: Point = slab.type === 'strip' ? [supportsOf(slab).at(-1)!, STRIP_WIDTH] : [slab.spanX, slab.spanY];
  return { from: [0, 0], to };
}
