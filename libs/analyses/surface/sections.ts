import { ElasticSection } from '../../fem/surface/elastic-section.ts';
import { LayeredSection, type Layer } from '../../fem/surface/layered-section.ts';
import type { SurfaceSection } from '../../fem/surface/section.ts';
import { ChordLaw } from '../../materials/chord-law.ts';
import { curvilinearOf } from '../../materials/curves/concrete-envelope.ts';
import { POISSON } from '../../materials/karpenko/biaxial-concrete.ts';
import { Karpenko } from '../../materials/karpenko/karpenko.ts';
import { steelDiagram } from '../../materials/laws.ts';
import { gaussRule } from '../../sections/gauss-rule.ts';
import type { Region } from './regions.ts';
import type { SurfaceInput } from './schema.ts';
import type { Bars } from './section-schema.ts';

/** A layered section, and which of its layers hold which bars. */
export class ReinforcedSection extends LayeredSection {
  constructor(
    readonly region: Region,
    layers: readonly Layer[],
    /** By layer. */
    readonly bars: readonly (readonly Bars[])[],
  ) {
    super({ thickness: region.thickness, modulus: region.concrete.normative.modulus, poisson: POISSON }, layers);
  }
}

export const isElastic = ({ concrete, isJoint }: Region): boolean => isJoint || concrete.diagram === 'elastic';

/** The gross concrete alone. */
export const elasticSectionOf = ({ thickness, concrete }: Region, poisson: number): SurfaceSection =>
  new ElasticSection({ thickness, modulus: concrete.normative.modulus, poisson });

/** The depth of concrete that the bars of a face hold together: twice the distance to their centre, or a whole wall. */
export function bondDepth({ thickness, bars }: Region, face: Bars['face']): number {
  if (face === 'both') return thickness;
  const own = bars.filter((one) => one.face === face);
  const area = own.reduce((sum, one) => sum + one.area, 0);
  return Math.min((2 * own.reduce((sum, one) => sum + one.area * one.axisDistance, 0)) / area, thickness / 2);
}

export function sectionOf(region: Region, { kind, poisson, solver }: SurfaceInput): SurfaceSection {
  if (isElastic(region)) return elasticSectionOf(region, poisson);
  const { thickness, concrete, bars } = region;
  const { compression, tension, rules } = curvilinearOf(concrete, 'normative');
  const karpenkoOf = (own: readonly Bars[], depth: number, carriesConcrete: boolean) =>
    new Karpenko({
      concrete: { grade: concrete.grade, compression, tension, cutOff: rules.cutOff, thickness },
      bars: own.map(({ area, angle, steel, face }) => {
        // Parallel and skew bars share the concrete's tension. For a mesh at right angles this is the family's own area.
        const sharing = bars.reduce(
          (sum, one) => sum + (one.face === face ? one.area * Math.cos(one.angle - angle) ** 2 : 0),
          0,
        );
        const diagram = steelDiagram(steel, { basis: 'normative', tension: true });
        return {
          ratio: area / depth,
          angle,
          diagram,
          crackStress: (tension.strength * bondDepth(region, face)) / sharing,
        };
      }),
      cracks: solver.cracks,
      carriesConcrete,
    });
  const lawOf = (...given: Parameters<typeof karpenkoOf>) =>
    solver.scheme === 'chord-increments' ? new ChordLaw(karpenkoOf(...given)) : karpenkoOf(...given);
  if (kind === 'wall')
    return new ReinforcedSection(region, [{ depth: 0, thickness, law: lawOf(bars, thickness, true) }], [bars]);

  // Gauss's points crowd near the faces, where the compression zone of a yielding slab lies.
  const { places, weights } = gaussRule(solver.layers);
  const plain = lawOf([], thickness, true);
  const layers = Array.from(places, (place, i) => ({
    depth: (place - 0.5) * thickness,
    thickness: weights[i] * thickness,
    law: plain,
  }));
  const byLayer: Bars[][] = layers.map(() => []);
  const depthOf = ({ face, axisDistance }: Bars) => (face === 'top' ? -1 : 1) * (thickness / 2 - axisDistance);
  for (let rest = bars; rest.length > 0;) {
    const [first] = rest;
    const own = rest.filter((one) => one.face === first.face && one.axisDistance === first.axisDistance);
    const bonded = bondDepth(region, first.face);
    layers.push({ depth: depthOf(first), thickness: bonded, law: lawOf(own, bonded, false) });
    byLayer.push(own);
    rest = rest.filter((one) => !own.includes(one));
  }
  return new ReinforcedSection(region, layers, byLayer);
}
