import type { PathStep } from './stepper.ts';
import type { PathPoint, SteppedSystem, Stiffness } from './system.ts';

/**
 * Steps without iteration: each is one solution with the secant or the chord at the end of the step before. With
 * `carries` it also takes up what that step left unbalanced, which a secant matrix on the whole load always does.
 * The steps are not in balance, and `residual` says by how much. Returns false if a matrix was singular.
 */
export function* onePassSteps<Cause>(
  system: Pick<
    SteppedSystem<Cause>,
    'size' | 'evaluate' | 'solveTangent' | 'loadRate' | 'useStiffness' | 'makeDescending' | 'commit'
  >,
  start: PathPoint,
  loads: readonly number[],
  stiffness: Stiffness,
  carries: boolean,
): Generator<PathStep<Cause>, boolean, void> {
  const [residual, change] = [0, 1].map(() => new Float64Array(system.size));
  let { unknowns, load } = start;
  system.useStiffness?.(stiffness);
  system.evaluate(unknowns, load, residual);
  system.makeDescending?.(undefined);
  for (const next of loads) {
    system.loadRate(change);
    for (let i = 0; i < change.length; i++) {
      change[i] = (load - next) * change[i] - (carries || stiffness === 'secant' ? residual[i] : 0);
    }
    if (!system.solveTangent(change)) return false;
    [unknowns, load] = [unknowns.map((value, i) => value + change[i]), next];
    const error = system.evaluate(unknowns, load, residual);
    if (Number.isNaN(error)) return false;
    // The chord of this step must be formed before its start is forgotten.
    system.makeDescending?.(undefined);
    system.commit();
    yield { unknowns, load, iterations: 0, residual: error };
  }
  return true;
}
