import { checkDeformationModel, DEFORMATION_CHECK } from '../../../codes/deformation-model.ts';
import { defaultCode } from '../../../codes/index.ts';
import { LONG_TERM_WIDTH_FACTOR, widthLimitFor } from '../../../codes/sp63/crack-width.ts';
import type { WidthLimits } from '../../../codes/design-code.ts';
import type { Trace } from '../../../codes/trace.ts';
import { compared, governing } from '../../../codes/verdict.ts';
import type { Check, Table } from '../../../model/result.ts';
import { DIMENSIONS, toQuantity, type Dimension } from '../../../model/units.ts';
import { forcesAt } from '../../frame/checks/members.ts';
import { ownWidth, widthLimit } from '../../frame/checks/service.ts';
import { stationsOfMesh } from '../../frame/meshing.ts';
import type { StationForces } from '../../frame/readings.ts';
import { placeValues } from '../history.ts';
import { surfaceMessage } from '../messages.ts';
import type { Structure } from '../structure.ts';

export const MEMBER_CHECK = DEFORMATION_CHECK;

function stationsOf({ members: { members, frame } }: Structure) {
  return stationsOfMesh(frame!.mesh, members).map(({ member, piece, position }) => ({
    section: frame!.sections[piece],
    member: members[member].name,
    values: placeValues(position),
  }));
}

/** Every section of the beams and columns under N, Mx and My, by its own code. Gives the worst of each member. */
export function checkMembers(structure: Structure, states: readonly StationForces[]): Check[] {
  const stations = stationsOf(structure);
  const worst = new Map<string, Check>();
  states.forEach((forces, stage) => {
    const sustainedShare = structure.stages[stage].creepCoefficient === undefined ? 0 : 1;
    stations.forEach(({ section, member, values }, station) => {
      const code = defaultCode(section.parts[0].concrete);
      const found = checkDeformationModel(section, { ...forcesAt(forces, station), sustainedShare }, code);
      const check = { ...found, member, stage, values: { ...found.values, ...values } };
      worst.set(member, governing([worst.get(member) ?? check, check]));
    });
  });
  return [...worst.values()];
}

/** The widest crack of the beams and columns against its limit. `widths` is by station. */
export function checkMemberWidth(
  structure: Structure,
  widths: readonly number[],
  limits: WidthLimits,
  isSustained: boolean,
): Check {
  const { a, limit, member, values } = governing(
    stationsOf(structure).map((own, station) => {
      const allowed = widthLimitFor(own.section.bars, limits, isSustained);
      return { ...own, a: widths[station], limit: allowed, utilisation: widths[station] / allowed };
    }),
  );
  const trace: Trace = [];
  const demand = ownWidth({ a, phi_1: LONG_TERM_WIDTH_FACTOR, a_l: isSustained ? a : 0 }, trace);
  const figures = { demand, capacity: widthLimit(limit, trace), clause: null, trace, values };
  return { ...compared('crack-width', 'length', { ...figures, notes: [surfaceMessage('member-width')] }), member };
}

const MEMBER_COLUMNS: [name: string, of: keyof StationForces, Dimension, pick: (a: number, b: number) => number][] = [
  ['leastAxialForce', 'axialForce', 'force', Math.min],
  ['largestAxialForce', 'axialForce', 'force', Math.max],
  ['leastMoment', 'momentX', 'moment', Math.min],
  ['largestMoment', 'momentX', 'moment', Math.max],
  ['sideMoment', 'momentY', 'moment', (a, b) => Math.max(Math.abs(a), Math.abs(b))],
  ['shear', 'shearX', 'force', (a, b) => Math.max(Math.abs(a), Math.abs(b))],
  ['torque', 'torque', 'moment', (a, b) => Math.max(Math.abs(a), Math.abs(b))],
];

/** The envelope of each beam's and column's design forces, for checking it as a section. */
export function memberTable(structure: Structure, states: readonly StationForces[]): Table {
  const stations = new Map<string, number[]>();
  stationsOf(structure).forEach(({ member }, station) =>
    stations.set(member, [...(stations.get(member) ?? []), station]),
  );
  return {
    id: 'member-forces',
    columns: [
      { name: 'member', unit: '' },
      ...MEMBER_COLUMNS.map(([name, , dimension]) => ({ name, unit: DIMENSIONS[dimension].unit })),
    ],
    rows: [...stations].map(([name, own]) => [
      name,
      ...MEMBER_COLUMNS.map(([, key, dimension, pick]) => {
        const all = states.flatMap((forces) => own.map((station) => forces[key][station]));
        return toQuantity(
          all.reduce((a, b) => pick(a, b), all[0]),
          dimension,
        ).value;
      }),
    ]),
  };
}
