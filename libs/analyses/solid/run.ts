import { Assembly } from '../../fem/assembly/assembly.ts';
import { solveLinear } from '../../fem/assembly/linear.ts';
import { ElasticSet } from '../../fem/solid/elastic-set.ts';
import { hex20Reduced } from '../../fem/solid/elements/hex20-reduced.ts';
import type { SolidSet } from '../../fem/solid/solid-set.ts';
import type { Analysis, Step, Update } from '../../model/result.ts';
import { assembled } from '../meshed/solvable.ts';
import { layoutOf } from './layout.ts';
import { solidMessage } from './messages.ts';
import { outcomeOf, StrengthWatch } from './outcome.ts';
import { readingsOf, unloadedReadings } from './readings.ts';
import { AXES, placeOf, type SolidStage, type SolidStructure } from './structure.ts';

/** In a slender body the rounding of the displacements alone leaves more than the usual 1e-8 unbalanced. */
const TOLERANCE = 1e-6;

function assemblyOf(structure: SolidStructure, sets: SolidSet[], { held, path }: SolidStage): Assembly {
  const supports = new Float64Array(structure.positions.length);
  for (const slot of held) supports[slot] = Infinity;
  const positions = new Float64Array(3 * supports.length);
  for (let i = 0; i < positions.length; i++) positions[i] = structure.positions[3 * ((i / 9) | 0) + (i % 3)];
  return assembled(
    () => new Assembly({ supports, positions }, sets, TOLERANCE),
    (slot) => {
      const node = Math.floor(slot / 3);
      const [x, y, z] = placeOf(structure.positions, node);
      const key = sets.some(({ cells }) => cells.element === hex20Reduced) ? 'hourglass' : 'mechanism';
      return { path, message: solidMessage(key, { node: structure.nodeNumbers[node], x, y, z, axis: AXES[slot % 3] }) };
    },
  );
}

/** One step for each stage. Throws `Refusal`. */
export function* runSolid(structure: SolidStructure): Analysis {
  const { blocks, regions, stages } = structure;
  const materials = regions.map(({ elasticity }) => elasticity);
  const sets = blocks.map((block) => new ElasticSet(block.cells, materials, block.regions));
  const watch = new StrengthWatch(structure);
  const unloaded: Step = { index: 0, stage: 0, iterations: 0, residual: 0, ...unloadedReadings(structure) };
  // Any new set of supports may be refused, and a refusal must come before the layout.
  const lastChange = stages.findLastIndex((stage, i) => stage.held !== stages[i - 1]?.held);
  const waiting: Update[] = [
    { type: 'layout', layout: layoutOf(structure) },
    { type: 'step', step: unloaded, events: [], progress: 0 },
  ];
  let assembly: Assembly | undefined;
  let last = unloaded;
  for (const [index, stage] of stages.entries()) {
    const loads = stage.loads(assembly?.displacements ?? new Float64Array(structure.positions.length));
    // The old matrix is let go first, so that its memory can serve the new one.
    if (stage.held !== stages[index - 1]?.held) assembly = undefined;
    assembly ??= assemblyOf(structure, sets, stage);
    if (index >= lastChange) yield* waiting.splice(0);
    const found = solveLinear(assembly, loads);
    if (!found) {
      yield* waiting;
      return outcomeOf(structure, undefined, [solidMessage('unbalanced', { stage: stage.name })]);
    }
    assembly.commit();
    last = { index: index + 1, stage: index, ...found, ...readingsOf(structure, assembly, sets) };
    watch.see(last);
    waiting.push({ type: 'step', step: last, events: [], progress: (index + 1) / stages.length });
  }
  yield* waiting;
  return outcomeOf(structure, last, watch.warnings());
}
