import { solveLinear } from '../../fem/assembly/linear.ts';
import { Loads, type Loading } from '../../fem/assembly/loading.ts';
import type { MeshPath, MeshSteps } from '../../fem/assembly/mesh-path.ts';
import { CRUSHING, RUPTURE } from '../../fem/frame/sections.ts';
import { dot } from '../../fem/frame/vector.ts';
import { movementOf } from './equations.ts';
import { bySlot } from './gauge.ts';
import { directionOf } from './load-schema.ts';
import type { Scales } from './snapshot.ts';
import { loadsThrough, type Structure } from './structure.ts';

/** One leg of the path, and how its own load factor is shown. */
export interface Passage {
  steps: MeshSteps;
  loadFactor(load: number): number;
  scales(load: number): Scales;
  /** Within its stage, from 0 to 1. */
  progress(load: number): number;
}

const CREEP_STEPS = 3;
const FIRST_FAILURE_STEP = 0.15;
/** Of the pushover's target. */
const FIRST_PUSH = 0.01;

export const isLinear = ({ assembly }: MeshPath): boolean => assembly.sets.every((set) => set.isLinear);

function* linearStep({ assembly }: MeshPath, { base, added }: Loading): MeshSteps {
  const found = solveLinear(assembly, base.combine(base, 1, added));
  if (!found) return 'not-converged';
  yield { unknowns: new Float64Array(), load: 1, ...found };
  return 'reached';
}

/** A stage adds its loads as short-term ones; if it is sustained, they then stay until creep has ended. */
export function* stagePassages(structure: Structure, path: MeshPath, index: number): Generator<Passage> {
  const { slots, stages, input } = structure;
  const { loads, steps, creepCoefficient } = stages[index];
  const { passes } = input.solver;
  const apply = (loading: Loading, count: number) =>
    isLinear(path)
      ? linearStep(path, loading)
      : passes === 'to-balance'
        ? path.apply(loading, count)
        : path.applyRoughly(loading, count, passes === 'one-with-carry');
  const scales = (load: number) => [...new Array<number>(index).fill(1), load];
  const share = creepCoefficient ? 0.7 : 1;
  const isEmpty = loads.parts.length === 0;
  if (!isEmpty || !creepCoefficient) {
    const loading = { base: loadsThrough(structure, index), added: loads.loads(slots.count) };
    yield {
      steps: apply(loading, isEmpty ? 1 : steps),
      loadFactor: (load) => load,
      scales,
      progress: (load) => share * load,
    };
  }
  if (!creepCoefficient) return;
  yield {
    steps: apply(
      { base: loadsThrough(structure, index + 1), added: new Loads(slots.count), creepCoefficient },
      CREEP_STEPS,
    ),
    loadFactor: () => 1,
    scales: () => scales(1),
    progress: (load) => share + (1 - share) * load,
  };
}

/** Scales every force of every stage. */
export function failurePassage(structure: Structure, path: MeshPath): Passage {
  const { stages, slots } = structure;
  const [base, added] = [loadsThrough(structure, stages.length), new Loads(slots.count)];
  added.forces.set(base.forces);
  return {
    steps: path.push({ base, added }, () => FIRST_FAILURE_STEP, { preload: 1 }),
    loadFactor: (load) => 1 + load,
    scales: (load) => stages.map(() => 1 + load),
    progress: () => Math.max(path.system.largest(CRUSHING), path.system.largest(RUPTURE)),
  };
}

/** Scales the pushover's own loads, on top of those of the stages. */
export function pushoverPassage(structure: Structure, path: MeshPath): Passage {
  const { stages, slots, locator, kind, input } = structure;
  const { at, direction, target, fallTo } = input.pushover!;
  const node = locator.nearest(at);
  const movement = (moved: Float64Array) => dot(movementOf(structure, moved, node), directionOf(direction, kind));
  const start = movement(path.assembly.displacements);
  const goal = () => (movement(path.assembly.displacements) - start) / target;
  const firstStep = (rate: Float64Array) => {
    const moved = bySlot(path.assembly, rate);
    const largest = locator.cells.mesh.cells.reduce(
      (most, one) => Math.max(most, ...movementOf(structure, moved, one).map(Math.abs)),
      0,
    );
    return (FIRST_PUSH * target) / largest;
  };
  const loading = { base: loadsThrough(structure, stages.length), added: structure.pushover!.loads(slots.count) };
  return {
    steps: path.push(loading, firstStep, { goal, pastCrushing: fallTo }),
    loadFactor: (load) => load,
    scales: (load) => [...stages.map(() => 1), load],
    progress: goal,
  };
}
