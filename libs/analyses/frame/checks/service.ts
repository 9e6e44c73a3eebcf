import type { DesignCode } from '../../../codes/design-code.ts';
import { LONG_TERM_WIDTH_FACTOR, widthLimitFor } from '../../../codes/sp63/crack-width.ts';
import { equation, given, MECHANICS, type Trace } from '../../../codes/trace.ts';
import { checkFrom, isCheck } from '../../../codes/verdict.ts';
import type { Frame } from '../../../fem/frame/frame.ts';
import { NODE_SIZE } from '../../../fem/frame/mesh.ts';
import { stationDisplacements } from '../../../fem/frame/shape.ts';
import { dot, length, plus, type Vector } from '../../../fem/frame/vector.ts';
import type { Check, Step } from '../../../model/result.ts';
import { isElastic } from '../laws.ts';
import { frameMessage } from '../messages.ts';
import { stationForces, type StationForces } from '../readings.ts';
import type { CheckOptions } from '../schema.ts';
import type { Structure } from '../structure.ts';
import type { Borne } from './bearings.ts';
import { forcesAt, sectionAt, worstStation, type Report } from './members.ts';
import type { Span } from './spans.ts';

const movement = given(frameMessage('trace-deflection'), MECHANICS, 'length', 'f');
const limitOf = equation(frameMessage('trace-limit'), MECHANICS, 'length', 'f_ult = k * l / n');
export const ownWidth = equation(frameMessage('trace-width'), MECHANICS, 'length', 'a_crc = a + (phi_1 - 1) * a_l');
export const widthLimit = given(frameMessage('trace-limit'), MECHANICS, 'length', 'a_ult');
/** An axial force whose product with the depth is this part of the moment changes the bars' stress by under 1 %. */
const SLIGHT_PULL = 0.02;
const NO_FORCES = { axialForce: 0, momentX: 0, momentY: 0 };

export function limitCheck(
  id: string,
  demand: number,
  k: number,
  l: number,
  n: number,
  note: Check['notes'][number],
): Check {
  const trace: Trace = [];
  movement(demand, trace);
  const capacity = limitOf({ k, l, n }, trace);
  return checkFrom(id, 'length', { demand, capacity, utilisation: demand / capacity, trace, notes: [note] });
}

/** Crack width, deflection and sway of one combination, at the end of each of its stages in turn. */
export class ServiceChecks {
  private sustained: { forces: StationForces; widths: number[] } | undefined;

  constructor(
    private readonly structure: Structure,
    private readonly spans: readonly Span[],
    private readonly borne: readonly Borne[],
    private readonly code: DesignCode,
    private readonly options: CheckOptions,
  ) {}

  observe(frame: Frame, { fields }: Step, isSustained: boolean, report: Report): void {
    const forces = stationForces(frame);
    if (isSustained) this.sustained = { forces, widths: fields.crackWidth };
    const moved = stationDisplacements(frame);
    for (const span of this.spans) {
      const sides = [1, -1].map((sign) =>
        worstStation(span, (station) =>
          sign * forces.momentX[station] >= 0 ? fields.steelStress[station] : -Infinity,
        ),
      );
      for (const station of new Set(sides)) {
        if (isElastic(sectionAt(this.structure, station))) continue;
        report(this.checkWidth(forces, fields.crackWidth, station, isSustained), station);
      }
      this.checkMovement(frame, span, moved, report);
    }
    this.checkBorne(frame, moved, report);
  }

  /** A beam that hangs on other beams sags with them, so it is also measured from what carries them all. */
  private checkBorne({ displacements }: Frame, moved: Vector[], report: Report): void {
    const { stations } = this.structure;
    const worst = new Map<number, { station: number; sag: number; reach: number; overhangs: boolean }>();
    for (const { station, nodes, distances } of this.borne) {
      const [near, far] = nodes.map((node) => displacements[NODE_SIZE * (node ?? nodes[0]) + 2]);
      const span = distances[0] + distances[1];
      const sag = Math.abs(moved[station][2] - near - ((far - near) * distances[0]) / span);
      const overhangs = nodes[1] === undefined;
      const reach = overhangs ? 2 * span : span;
      const known = worst.get(stations[station].member);
      if (!known || sag / reach > known.sag / known.reach)
        worst.set(stations[station].member, { station, sag, reach, overhangs });
    }
    const ratio = this.options.spanToDeflection;
    for (const { station, sag, reach, overhangs } of worst.values()) {
      const note = frameMessage(overhangs ? 'cantilever-limit' : 'borne-limit', { ratio });
      report(limitCheck('deflection', sag, overhangs ? 2 : 1, overhangs ? reach / 2 : reach, ratio, note), station);
    }
  }

  private checkWidth(forces: StationForces, widths: number[], station: number, isSustained: boolean): Check {
    const { structure, sustained } = this;
    const { crackWidthLimit: shortTerm, longTermCrackWidthLimit: longTerm } = this.options;
    // The slight pull that a sagging beam has must not make it a member in tension.
    const at = (all: StationForces) => {
      const own = forcesAt(all, station);
      const { depth } = structure.mesh.pieces[structure.stations[station].piece];
      return Math.abs(own.axialForce) * depth < SLIGHT_PULL * Math.abs(own.momentX) ? { ...own, axialForce: 0 } : own;
    };
    const service = {
      total: at(forces),
      sustained: sustained ? at(sustained.forces) : NO_FORCES,
      humidity: structure.humidity,
    };
    const finding = this.code.checkCrackWidth(sectionAt(structure, station), service, { shortTerm, longTerm });
    if (isCheck(finding)) return finding;

    const trace: Trace = [];
    const a = widths[station];
    const demand = ownWidth(
      { a, phi_1: LONG_TERM_WIDTH_FACTOR, a_l: Math.min(sustained?.widths[station] ?? 0, a) },
      trace,
    );
    const limit = widthLimitFor(sectionAt(structure, station).bars, { shortTerm, longTerm }, isSustained);
    const capacity = widthLimit(limit, trace);
    return checkFrom('crack-width', 'length', {
      demand,
      capacity,
      utilisation: demand / capacity,
      trace,
      notes: [frameMessage('own-width')],
    });
  }

  private checkMovement({ displacements }: Frame, span: Span, moved: Vector[], report: Report): void {
    const { spanToDeflection, heightToSway } = this.options;
    const [start, end] = span.nodes.map((node): Vector => {
      const slot = NODE_SIZE * node;
      return [displacements[slot], displacements[slot + 1], displacements[slot + 2]];
    });
    const across = (vector: Vector) => length(plus(vector, span.along, -dot(vector, span.along)));
    if (span.upright) {
      if (!heightToSway) return;
      const note = frameMessage('sway-limit', { ratio: heightToSway });
      return report(
        limitCheck('sway', across(plus(end, start, -1)), 1, span.length, heightToSway, note),
        span.points[0].station,
      );
    }
    const base = (x: number) =>
      span.tip === undefined ? plus(start, plus(end, start, -1), x / span.length) : span.tip === 0 ? end : start;
    const sags = span.points.map(({ station, x }) => across(plus(moved[station], base(x), -1)));
    const demand = Math.max(...sags);
    const note = frameMessage(span.tip === undefined ? 'span-limit' : 'cantilever-limit', { ratio: spanToDeflection });
    const check = limitCheck('deflection', demand, span.tip === undefined ? 1 : 2, span.length, spanToDeflection, note);
    report(check, span.points[sags.indexOf(demand)].station);
  }
}
