import type { SlabSection } from '../surfaces.ts';
import { axisOf } from './plane-tensor.ts';
import { checkSlab } from './slab-check.ts';
import { SlabField } from './slab-field.ts';
import type { Direction } from './slab-layer.ts';
import { slabLoad, type SlabLoad } from './slab-load.ts';
import { byNearerFace, limitDepthOf, stressShare, yieldStrainOf, type Face, type Ties } from './slab-meshes.ts';
import { barsOf, MOST_STEEL, type Steel } from './wall-steel.ts';

/** Per unit width. */
export interface SlabAreas {
  bottomX: number;
  bottomY: number;
  topX: number;
  topY: number;
}

const PLACES = [
  ['bottom', 0],
  ['bottom', 1],
  ['top', 0],
  ['top', 1],
] as const;

/** That of the bars in this place, else of this face, else of the other face. Bars of no area count. */
function axisDistanceAt(bars: SlabSection['bars'], face: Face, axis: number): number {
  const along = bars.filter(({ angle }) => axisOf(angle, 0) === axis);
  const onFace = (family: { face: Face }) => family.face === face;
  const found = [along.filter(onFace), bars.filter(onFace), along, bars].find(({ length }) => length > 0);
  if (!found) throw new RangeError('Selecting steel needs bars, even of no area, to give the axis distances.');
  const weight = ({ area }: { area: number }) => area || Number.EPSILON;
  const total = found.reduce((sum, family) => sum + weight(family), 0);
  return found.reduce((sum, family) => sum + (weight(family) / total) * family.axisDistance, 0);
}

/** The areas if the concrete may take the depths `rooms` at the bottom and the top, and bars take the compression beyond. */
function areasFor(load: SlabLoad, ties: Ties, steel: Steel, rooms?: readonly [number, number]) {
  const field = new SlabField(load, rooms ? ties.map((tie) => ({ ...tie, push: Infinity })) : ties, 'selection');
  const { bottom, top } = field;
  [bottom.room, top.room] = rooms ?? [];
  if (field.failureAt(1)) return undefined;
  let yielding = true;
  const areaOf = ({ force, tie }: Direction, { compression }: Direction) => {
    if (force <= 0) return Math.abs(force) / steel.compressiveStrength;
    const share = stressShare(compression / load.concrete.strength, load.thickness - tie.axisDistance, tie.limitDepth);
    yielding &&= share === 1;
    return share > 0 ? force / (share * steel.tensileStrength) : Infinity;
  };
  const areas = [areaOf(bottom.x, top.x), areaOf(bottom.y, top.y), areaOf(top.x, bottom.x), areaOf(top.y, bottom.y)];
  return { areas, yielding, total: areas.reduce((sum, area) => sum + area) };
}

/**
 * Areas along x and y that pass `checkSlab`, chosen without the concrete's tensile strength. The section's own bars give
 * only the axis distances. Undefined if the slab is too thin.
 */
export function slabSteel(section: SlabSection, steel: Steel, forces: ArrayLike<number>): SlabAreas | undefined {
  const { thickness, concrete } = section;
  const placed = byNearerFace(section);
  const distances = PLACES.map(([face, axis]) => axisDistanceAt(placed, face, axis));
  const yieldStrain = yieldStrainOf(steel);
  const limitDepth = limitDepthOf(concrete.grade, yieldStrain);
  const ties = distances.map((axisDistance) => ({ pull: Infinity, push: 0, axisDistance, limitDepth }));
  const load = slabLoad(section, forces, { axes: 0, axisDistance: Math.min(...distances), yieldStrain });

  const designs = [areasFor(load, ties, steel)];
  if (!designs[0]?.yielding) {
    const balanced = limitDepth * (thickness - Math.max(...distances));
    for (const depth of [balanced, 0.5 * thickness, 0.65 * thickness, 0.8 * thickness, 0.95 * thickness]) {
      designs.push(areasFor(load, ties, steel, [thickness - depth, depth]));
      designs.push(areasFor(load, ties, steel, [depth, thickness - depth]));
    }
  }

  const most = MOST_STEEL * thickness;
  for (const design of designs.filter((one) => one !== undefined).sort((a, b) => a.total - b.total)) {
    // The check finds its own field, which may ask for a little more.
    for (let extra = 1e-5; extra < 1;) {
      const areas = design.areas.map((area) => area * (1 + extra));
      const [bottomX, bottomY, topX, topY] = areas;
      if (!(bottomX + topX <= most && bottomY + topY <= most)) break;
      const bars = PLACES.map(([face, axis], i) =>
        Object.assign(barsOf(steel, areas[i], (axis * Math.PI) / 2), { face, axisDistance: distances[i] }),
      );
      const { utilisation } = checkSlab({ thickness, concrete, bars }, forces);
      if (utilisation <= 1) return { bottomX, bottomY, topX, topY };
      extra = Math.max(2 * extra, extra + 1.2 * Math.min(utilisation - 1, 0.05));
    }
  }
  return undefined;
}
