import type { SlabSection } from '../surfaces.ts';
import type { Trace } from '../trace.ts';
import { givenAxes, givenForces, givenMoments, givenThickness, givenUtilisation } from './givens.ts';
import { givenFactor, limitFactor, utilisationAt } from './limit-factor.ts';
import { SlabField, type Failure } from './slab-field.ts';
import { slabLoad, type Scheme, type SlabLoad } from './slab-load.ts';
import { meshesOf, NO_TIE, type Tie, type Ties } from './slab-meshes.ts';
import { traceField } from './slab-trace.ts';

export interface SlabVerdict extends Failure {
  utilisation: number;
  scheme: Scheme;
  /** The bars do not all follow two perpendicular axes. Those that do not were left out, which is safe but may be far too safe. */
  skewBarsIgnored: boolean;
}

/** The ways in which the section may carry its load. Each is safe, so the strongest counts. */
function fieldsOf(load: SlabLoad, ties: Ties): SlabField[] {
  const { thickness, concrete } = load;
  const plainMoment = (concrete.tensileStrength * thickness ** 2) / 6;
  const strong = ties.map((tie) => (tie.pull * (thickness - tie.axisDistance) > plainMoment ? tie : NO_TIE));
  const reinforced = new SlabField(load, ties, 'bars');
  if (!strong.includes(NO_TIE)) return [reinforced];

  // Bars with none opposite them, such as a mesh at mid-depth, may serve the other face instead.
  const crossed = (tie: Tie) => (tie === NO_TIE ? tie : { ...tie, axisDistance: thickness - tie.axisDistance });
  const layouts = [strong];
  for (const axis of [0, 1]) {
    if ((strong[axis] === NO_TIE) === (strong[axis + 2] === NO_TIE)) continue;
    layouts.push(...layouts.map((layout) => layout.map((tie, i) => (i % 2 === axis ? crossed(layout[i ^ 2]) : tie))));
  }
  const others = layouts.slice(1).map((layout) => new SlabField(load, layout, 'bars'));
  return [new SlabField(load, strong, 'plain'), reinforced, ...others];
}

/** The strength of a slab or shell at one point, under [Nx, Ny, Nxy, Mx, My, Mxy]: (6.14), (6.15) and (6.24) to (6.71). */
export function checkSlab(section: SlabSection, forces: ArrayLike<number>, trace?: Trace): SlabVerdict {
  const { axes, ties, yieldStrain, skew } = meshesOf(section);
  const axisDistance = Math.min(...ties.map((tie) => (tie === NO_TIE ? Infinity : tie.axisDistance)));
  const load = slabLoad(section, forces, { axes, axisDistance, yieldStrain });
  givenThickness(section.thickness, trace);
  if (axes !== 0) givenAxes(axes, trace);
  givenForces(load.forces, trace);
  givenMoments(load.moments, trace);

  let failure: Failure = { governing: 'concrete', face: 'top' };
  let lambda = load.size === 0 ? Infinity : 0;
  let strongest: SlabField | undefined;
  for (const field of load.size === 0 ? [] : fieldsOf(load, ties)) {
    const start = lambda > 0 ? lambda * (1 + 1e-5) : section.concrete.strength / load.size;
    if (lambda > 0 && field.failureAt(start)) continue;
    lambda = limitFactor((factor) => {
      const found = field.failureAt(factor);
      failure = found ?? failure;
      return !found;
    }, start);
    strongest = field;
  }

  if (trace && strongest && lambda > 0) {
    strongest.failureAt(givenFactor(lambda, trace));
    traceField(strongest, lambda, trace);
    utilisationAt({ lambda }, trace);
  } else givenUtilisation(1 / lambda, trace);
  const { governing, face } = failure;
  return { utilisation: 1 / lambda, governing, face, scheme: load.scheme, skewBarsIgnored: skew };
}
