import type { Basis } from '../../materials/diagram.ts';
import { codeOf, workingLayers, zoneLines, type Bars } from './layers.ts';
import { openingsOf } from './outline.ts';
import { contains, type Axis, type Capacity, type Face, type Point, type Zones } from './plan.ts';
import { reinforcedHinge, type Body, type ReinforcedHinge } from './plastic-moment.ts';
import type { YieldLineInput } from './schema.ts';

/** The layers of one face and direction that lie together somewhere. */
export interface Section {
  face: Face;
  axis: Axis;
  bars: Bars[];
  moment: number;
  /** Undefined where the model gives the moment. */
  hinge?: ReinforcedHinge;
}

/** The plastic moments of a slab, with one set of strengths. */
export interface Strength {
  zones: Zones;
  /** In the same order for every set of strengths. */
  sections: Section[];
  body?: Body;
}

export function strengthOf(input: YieldLineInput, basis: Basis): Strength {
  const { slab, thickness, concrete } = input;
  const body =
    input.bars.length > 0 ? { thickness: thickness!, concrete: concrete!, code: codeOf(input), basis } : undefined;
  // (7.71): the pull of the mesh over the whole radius is balanced by concrete at the shaft's face alone.
  const gathered = slab.type === 'foundation' ? slab.radius / slab.shaftRadius : 1;
  const [layers, openings, lines] = [workingLayers(input), openingsOf(slab), zoneLines(input)];
  const sections = new Map<string, Section>();

  function momentAt(point: Point, face: Face, axis: Axis): number {
    const present = layers.filter((layer) => layer.face === face && layer.axis === axis && contains(layer, point));
    if (present.length === 0) return 0;
    const key = present.map((layer) => layers.indexOf(layer)).join();
    if (!sections.has(key)) {
      const bars = present.flatMap((layer) => (layer.bars ? { ...layer.bars, area: gathered * layer.bars.area } : []));
      const hinge = body && reinforcedHinge(body, { face, axis, bars });
      const moment = hinge?.moment ?? gathered * present.reduce((sum, layer) => sum + layer.moment!, 0);
      sections.set(key, { face, axis, bars, moment, hinge });
    }
    return sections.get(key)!.moment;
  }

  const [xs, ys] = lines.map((places) => places.slice(1).map((place, i) => (place + places[i]) / 2));
  const capacities = xs.map((x) =>
    ys.map((y): Capacity | undefined => {
      const both = (face: Face): Point => [momentAt([x, y], face, 0), momentAt([x, y], face, 1)];
      return openings.some((one) => contains(one, [x, y])) ? undefined : { bottom: both('bottom'), top: both('top') };
    }),
  );
  return { zones: { lines, capacities }, sections: [...sections.values()], body };
}
