import type { TakeOff } from '../kind.ts';
import { STEEL_DENSITY } from '../section/take-off.ts';
import { layersOf } from './layers.ts';
import { boxOf, openingsOf } from './outline.ts';
import { AXES, type Box } from './plan.ts';
import type { YieldLineInput } from './schema.ts';

const CUBIC_METRE = 1e9;

const overlap = (a: Box, b: Box) =>
  AXES.reduce<number>((area, k) => area * Math.max(0, Math.min(a.to[k], b.to[k]) - Math.max(a.from[k], b.from[k])), 1);

/** Without ribs; for a strip, of a metre's width. NaN where the model gives moments or no thickness. */
export function yieldLineTakeOff(input: YieldLineInput): TakeOff {
  const { slab, thickness = NaN } = input;
  const areaIn = (box: Box) =>
    'radius' in slab
      ? Math.PI * (slab.radius ** 2 - (slab.type === 'circle' ? (slab.holeRadius ?? 0) : 0) ** 2)
      : openingsOf(slab).reduce((area, opening) => area - overlap(box, opening), overlap(box, box));
  const steel = layersOf(input).reduce((sum, layer) => sum + (layer.bars?.area ?? NaN) * areaIn(layer), 0);
  return {
    concreteVolume: (thickness * areaIn(boxOf(slab))) / CUBIC_METRE,
    steelMass: (STEEL_DENSITY * steel) / CUBIC_METRE,
  };
}
