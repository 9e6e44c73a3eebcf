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

const PLAIN = [NO_TIE, NO_TIE, NO_TIE, NO_TIE];

/** The ways in which the section may carry its load. Each is safe, so the strongest counts. */
function fieldsOf(load: SlabLoad, ties: Ties): SlabField[] {
  const { thickness, concrete } = load;
  const plainMoment = (concrete.tensileStrength * thickness ** 2) / 6;
  // Bars that are weaker than the uncracked section may be left out in favour of it.
  const strong = ties.map((tie) => (tie.pull * (thickness - tie.axisDistance) > plainMoment ? tie : NO_TIE));
  const reinforced = new SlabField(load, ties, 'bars');
  if (!strong.includes(NO_TIE)) return [reinforced];

  const fields = [new SlabField(load, strong, 'plain'), reinforced];
  // A face with bars in one direction may do better wholly uncracked, and so may the whole slab.
  const faces = strong.map((tie, i) => (strong[i ^ 1] === NO_TIE ? NO_TIE : tie));
  if (faces.some((tie, i) => tie !== strong[i])) fields.push(new SlabField(load, faces, 'plain'));
  if (faces.some((tie) => tie !== NO_TIE)) fields.push(new SlabField(load, PLAIN, 'plain'));

  // Bars in the middle half with none opposite them may serve the other face instead.
  const crossed = (tie: Tie) => (tie === NO_TIE ? tie : { ...tie, axisDistance: thickness - tie.axisDistance });
  const layouts = [strong];
  strong.forEach(({ axisDistance }, lone) => {
    if (axisDistance < thickness / 4 || strong[lone ^ 2] !== NO_TIE) return;
    const swapped = (layout: Ties) => layout.map((tie, i) => (i % 2 === lone % 2 ? crossed(layout[i ^ 2]) : tie));
    layouts.push(...layouts.map(swapped));
  });
  return [...fields, ...layouts.slice(1).map((layout) => new SlabField(load, layout, 'bars'))];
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
