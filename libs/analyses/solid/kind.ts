import { Refusal } from '../../model/refusal.ts';
import type { Kind } from '../kind.ts';
import { buildSolid } from './build.ts';
import { OUTPUTS } from './readings.ts';
import { runSolid } from './run.ts';
import { solidSchema, type SolidInput } from './schema.ts';
import type { SolidStructure } from './structure.ts';

/** Most faults show only on the mesh, so checking a model builds it. */
const built = new WeakMap<SolidInput, SolidStructure>();

function structureOf(input: SolidInput): SolidStructure {
  if (!built.has(input)) built.set(input, buildSolid(input));
  return built.get(input)!;
}

export const solid: Kind<SolidInput> = {
  schema: solidSchema,
  outputs: OUTPUTS,
  checks: [],
  findFaults(input) {
    try {
      structureOf(input);
      return [];
    } catch (error) {
      if (error instanceof Refusal) return [error.fault];
      throw error;
    }
  },
  run: (input) => runSolid(structureOf(input)),
  takeOff(input) {
    let volume = 0;
    for (const { cells, regions } of structureOf(input).blocks) {
      regions.forEach((region, cell) => {
        if (input.materials[region].concrete && cells.measure(cell)) for (const part of cells.volumes) volume += part;
      });
    }
    return { concreteVolume: volume / 1e9, steelMass: 0 };
  },
};
