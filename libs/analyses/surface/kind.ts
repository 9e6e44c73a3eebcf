import type { z } from 'zod';
import { Refusal } from '../../model/refusal.ts';
import type { Kind, TakeOff } from '../kind.ts';
import { STEEL_DENSITY, takeOffOf } from '../section/take-off.ts';
import { checksOf } from './checks/checker.ts';
import { findSurfaceFaults } from './faults.ts';
import type { Meshed } from './meshing.ts';
import { OUTPUTS, runSurface } from './run.ts';
import type { SurfaceInput } from './schema.ts';
import { buildStructure, type Structure } from './structure.ts';

const CUBIC_METRE = 1e9;

/** A member is taken from node to node, so what it shares with the slab is counted in both. */
function takeOff({ regions, regionOf, locator, members }: Structure): TakeOff {
  let { concreteVolume, steelMass } = takeOffOf(members.members.flatMap(({ segments }) => segments));
  regionOf.forEach((region, cell) => {
    const area = locator.cells.area(cell) / CUBIC_METRE;
    concreteVolume += area * regions[region].thickness;
    for (const bars of regions[region].bars) steelMass += area * bars.area * STEEL_DENSITY;
  });
  return { concreteVolume, steelMass };
}

/** A wall, slab or shell: they differ only in their schemas, and in how those give a mesh with elements. */
export function surfaceKind<Input extends SurfaceInput>(
  kind: Input['kind'],
  schema: z.ZodType<Input>,
  meshOf: (input: Input) => Meshed,
): Kind<Input> {
  // Most faults show only on the mesh, so it is made when they are looked for, and kept for the run.
  const built = new WeakMap<Input, Structure>();
  const structureOf = (input: Input) => {
    if (!built.has(input)) built.set(input, buildStructure(input, meshOf(input)));
    return built.get(input)!;
  };
  return {
    schema,
    outputs: OUTPUTS,
    checks: checksOf(kind),
    findFaults(input) {
      const faults = findSurfaceFaults(input);
      try {
        if (faults.length === 0) structureOf(input);
        return faults;
      } catch (error) {
        if (error instanceof Refusal) return [error.fault];
        throw error;
      }
    },
    run: (input) => runSurface(structureOf(input)),
    takeOff: (input) => takeOff(structureOf(input)),
  };
}
