import { steelYield, stripCrushingAt } from '../../codes/manual/index.ts';
import { dot, length, type Vector } from '../../fem/frame/vector.ts';
import type { SurfacePoints } from '../../fem/surface/points.ts';
import type { Step } from '../../model/result.ts';
import { unitSize, type Dimension } from '../../model/units.ts';
import { extremeOf, largestOf, StateReader, stationForces, type StationStates } from '../frame/readings.ts';
import { movementOf, type Equations } from './equations.ts';
import { FaceReader, type ElementState } from './faces.ts';
import type { Gauge } from './gauge.ts';
import { loadsOf, supportsOf, VALUES, type Fields } from './layout.ts';
import { isElastic } from './sections.ts';
import { resistanceOf } from './strengths.ts';
import { patternsOf, type Structure } from './structure.ts';

/** How much of each stage's load, and then of the pushover's, is on the structure. Settlements are never scaled up. */
export type Scales = readonly number[];

export interface Snapshot {
  values: Partial<Record<keyof typeof VALUES, number>>;
  fields: Record<string, Fields>;
  /** By element; empty in a linear analysis. */
  states: ElementState[];
  /** Of the beams and columns, by station. */
  stations: StationStates | undefined;
}

/** Where a criterion has no finite value, as where no bars cross a crack. */
const BEYOND_ANY = 99;
const SUFFIXES = { both: '', bottom: 'Bottom', top: 'Top' };

/** The mean of an element's forces. */
export function meanForces({ forces, areas, perElement, width }: SurfacePoints, element: number): number[] {
  const mean = new Array<number>(width).fill(0);
  let area = 0;
  for (let point = element * perElement; point < (element + 1) * perElement; point++) {
    for (let k = 0; k < width; k++) mean[k] += areas[point] * forces[width * point + k];
    area += areas[point];
  }
  return mean.map((sum) => sum && sum / area);
}

/** Reads a structure's state as the values and fields of a step. */
export class Reader {
  private readonly faces: FaceReader;
  private readonly stations: StateReader | undefined;
  private readonly isCracking: boolean;

  constructor(
    private readonly structure: Structure,
    private readonly equations: Equations,
    private readonly gauge: Gauge,
  ) {
    this.faces = new FaceReader(equations.surface, structure.kind === 'wall' ? ['both'] : ['bottom', 'top']);
    this.stations = structure.members.frame && new StateReader(structure.members.frame);
    this.isCracking = !structure.regions.every(isElastic);
  }

  read(loadFactor: number, scales: Scales): Snapshot {
    const { structure, gauge } = this;
    const { kind, regionOf } = structure;
    const movements = this.movements();
    const states = this.isCracking ? Array.from(regionOf, (_, element) => this.faces.read(element)) : [];
    const forces = Array.from(regionOf, (_, element) => meanForces(this.equations.surface.points, element));
    const faces = states.flatMap((state) => state.faces);
    const stations = this.stations?.read(this.equations.members!.frame);
    const patterns = patternsOf(structure);
    const along = (axis: number) => ['length', movements.map((movement) => movement[axis])] as Fields[string];
    const scaleOf = ({ stage, type }: { stage: number; type: string }) =>
      Math.min(scales.at(stage) ?? 0, type === 'settlement' ? 1 : Infinity);
    return {
      values: {
        displacement: dot(movements[gauge.node], gauge.direction),
        load: patterns.reduce((sum, { force }, i) => sum + (scales.at(i) ?? 0) * dot(force, gauge.direction), 0),
        loadFactor,
        maxDeflection: -extremeOf(movements.map((movement) => movement[kind === 'wall' ? 1 : 2])),
        maxDisplacement: largestOf(movements.map(length)),
        ...(this.isCracking && {
          maxCrackWidth: largestOf([...faces.map(({ width }) => width), ...(stations?.crackWidth ?? [])]),
          maxSteelStress: largestOf([...faces.map(({ steelStress }) => steelStress), ...(stations?.steelStress ?? [])]),
          maxConcreteStress: extremeOf([
            ...states.map(({ concreteStress }) => concreteStress),
            ...(stations?.concreteStress ?? []),
          ]),
        }),
      },
      fields: {
        nodes: { ux: along(0), uy: along(1), uz: along(2) },
        elements: { ...this.forceFields(forces), ...(this.isCracking && this.crackFields(states, forces)) },
        members: stations ? this.memberFields(stations) : {},
        supports: this.reactionFields(),
        loads: { loadScale: ['ratio', loadsOf(structure).map(scaleOf)] },
      },
      states,
      stations,
    };
  }

  private movements(): Vector[] {
    const { structure } = this;
    const { displacements: moved } = this.equations.assembly;
    return [
      ...Array.from({ length: structure.locator.cells.nodeCount }, (_, node) => movementOf(structure, moved, node)),
      ...structure.members.nodes.flatMap(({ meshNode, slots: [x, y, z] }): Vector[] =>
        meshNode === undefined ? [[moved[x], moved[y], moved[z]]] : [],
      ),
    ];
  }

  private forceFields(forces: number[][]): Fields {
    const { kind, regions, regionOf } = this.structure;
    const triple = (name: string, dimension: Dimension, value: (own: number[], k: number, element: number) => number) =>
      ['X', 'Y', 'XY'].map(
        (axis, k) => [name + axis, [dimension, forces.map((own, element) => value(own, k, element))]] as const,
      );
    return Object.fromEntries(
      kind === 'wall'
        ? triple('stress', 'stress', (own, k, element) => own[k] / regions[regionOf[element]].thickness)
        : [
            ...triple('moment', 'lineMoment', (own, k) => own[3 + k]),
            ...triple('force', 'lineLoad', (own, k) => own[k]),
          ],
    );
  }

  private crackFields(states: ElementState[], forces: number[][]): Fields {
    const { kind, regions, regionOf } = this.structure;
    const fields: Fields = { concreteStress: ['stress', states.map(({ concreteStress }) => concreteStress)] };
    this.faces.faces.forEach((face, i) => {
      const own = states.map(({ faces }) => faces[i]);
      const suffix = SUFFIXES[face];
      fields[`steelStress${suffix}`] = ['stress', own.map(({ steelStress }) => steelStress)];
      fields[`crackWidth${suffix}`] = ['length', own.map(({ width }) => width)];
      fields[`crossCrackWidth${suffix}`] = ['length', own.map(({ crossWidth }) => crossWidth)];
      fields[`crackAngle${suffix}`] = [
        'angle',
        own.map(({ cracks }) => (cracks ? (2 * Math.PI - cracks.angle) % Math.PI : 0)),
      ];
    });
    if (kind !== 'wall') return fields;
    const resistances = regions.map((region) => resistanceOf(region, 'normative'));
    const whereCracked = (criterion: (element: number) => number): Fields[string] => [
      'ratio',
      states.map(({ opening }, element) => (opening > 0 ? Math.min(criterion(element), BEYOND_ANY) : 0)),
    ];
    return {
      ...fields,
      steelCriterion: whereCracked(
        (element) => steelYield(resistances[regionOf[element]], forces[element]).utilisation,
      ),
      stripCriterion: whereCracked((element) =>
        stripCrushingAt(resistances[regionOf[element]], forces[element], states[element]),
      ),
    };
  }

  private memberFields({ steelStress, crackWidth }: StationStates): Fields {
    const { frame } = this.equations.members!;
    const { axialForce, momentX, momentY } = stationForces(frame);
    const worst = (values: number[]) =>
      frame.mesh.pieces.map(({ firstStation, intervals }) =>
        extremeOf(values.slice(firstStation, firstStation + intervals + 1)),
      );
    return {
      memberForce: ['force', worst(axialForce)],
      memberMoment: ['moment', worst(momentX)],
      memberSideMoment: ['moment', worst(momentY)],
      memberSteelStress: ['stress', worst(steelStress)],
      memberCrackWidth: ['length', worst(crackWidth)],
    };
  }

  private reactionFields(): Fields {
    const { discretisation, restraints, members, slots } = this.structure;
    const { reactions } = this.equations.assembly;
    const supports = supportsOf(this.structure);
    const along = (axis: number): Fields[string] => [
      'force',
      supports.map(({ node, end }) => {
        const terms =
          end === undefined
            ? [...discretisation.reading(node, axis), ...restraints.byNode.get(node)!.anchors[axis]]
            : [[members.nodes[end].slots[axis], 1]];
        return terms.reduce((sum, [slot, share]) => sum + (slots.held.has(slot) ? share * reactions[slot] : 0), 0);
      }),
    ];
    return { reactionX: along(0), reactionY: along(1), reactionZ: along(2) };
  }
}

/** In the result's units. Throws if a number was lost, since no NaN may leave the solver. */
export function inResultUnits({ values, fields }: Snapshot, step: number): Pick<Step, 'values' | 'fields'> {
  const shown = (name: string, value: number, dimension: Dimension, place?: number) => {
    if (Number.isFinite(value)) return value / unitSize(dimension) + 0;
    throw new Error(`The solver lost ${name}${place === undefined ? '' : ` at number ${place + 1}`} in step ${step}.`);
  };
  return {
    values: Object.fromEntries(
      Object.entries(values).map(([name, value]) => [name, shown(name, value, VALUES[name as keyof typeof VALUES])]),
    ),
    fields: Object.fromEntries(
      Object.values(fields)
        .flatMap((own) => Object.entries(own))
        .map(([name, [dimension, all]]) => [name, all.map((value, place) => shown(name, value, dimension, place))]),
    ),
  };
}
