import type { SlabSection, WallSection } from '../../codes/surfaces.ts';
import { concreteProperties } from '../../materials/concrete-basis.ts';
import { curvilinearOf } from '../../materials/curves/concrete-envelope.ts';
import type { Basis } from '../../materials/diagram.ts';
import type { Steel } from '../../materials/steel.ts';
import type { Region } from './regions.ts';

export function strengthsOf(steel: Steel, basis: Basis) {
  const { modulus, tensileYield, compressiveYield } = steel[basis];
  return { modulus, tensileStrength: tensileYield, compressiveStrength: compressiveYield };
}

/** A region as the manual's criteria take it. */
export function resistanceOf({ thickness, concrete, bars }: Region, basis: Basis): WallSection & SlabSection {
  const { strength, tensileStrength, modulus } = concreteProperties(concrete, basis);
  const { secant } = curvilinearOf(concrete, basis).compression;
  return {
    thickness,
    concrete: { grade: concrete.grade, strength, tensileStrength, modulus, peakStrain: strength / (modulus * secant) },
    bars: bars.map(({ steel, face, ...place }) => ({
      ...place,
      ...strengthsOf(steel, basis),
      plain: steel.plain,
      face: face === 'top' ? face : ('bottom' as const),
    })),
    sustained: basis === 'sustainedDesign',
  };
}
