import type { FrameLoad } from '../../fem/frame/loads.ts';
import { plus, times, ZERO, type Vector } from '../../fem/frame/vector.ts';
import type { DrawnFrameLoad } from '../../model/frame-geometry.ts';
import { unitSize } from '../../model/units.ts';
import { grossProperties } from '../../sections/properties.ts';
import { UNIT_WEIGHT } from '../shared-fields.ts';
import type { Axis, FrameLoadInput } from './load-schema.ts';
import { leaningPositions } from './members.ts';
import type { Combination, Member, Pushover, Stage, StageLoad } from './plan.ts';
import type { FrameInput } from './schema.ts';

export const DIRECTIONS: Record<Axis, Vector> = {
  down: [0, 0, -1],
  x: [1, 0, 0],
  '-x': [-1, 0, 0],
  y: [0, 1, 0],
  '-y': [0, -1, 0],
  z: [0, 0, 1],
};

export const stageName = ({ name }: { name?: string }, index: number): string => name ?? `Stage ${index + 1}`;

export function scaleLoad(load: FrameLoad, factor: number): FrameLoad {
  switch (load.type) {
    case 'nodal':
      return { ...load, force: times(load.force, factor), moment: times(load.moment, factor) };
    case 'point':
      return { ...load, force: times(load.force, factor) };
    case 'distributed':
      return { ...load, start: times(load.start, factor), end: times(load.end, factor) };
    case 'settlement':
      return { ...load, value: factor * load.value };
    case 'free-strain':
      return { ...load, strains: times(load.strains, factor) };
    case 'prestress':
      return load;
  }
}

/** Turns a model's loads into the solver's, and keeps a list of them to draw. */
export class LoadReader {
  readonly drawn: DrawnFrameLoad[] = [];
  private readonly positions: Vector[];
  private readonly nodes: Map<string, number>;
  private readonly numbers: Map<string, number>;

  constructor(
    private readonly input: FrameInput,
    private readonly members: readonly Member[],
  ) {
    this.positions = leaningPositions(input);
    this.nodes = new Map([...input.nodes.keys()].map((name, i) => [name, i]));
    this.numbers = new Map(members.map(({ name }, i) => [name, i]));
  }

  combinations(): Combination[] {
    const stages = this.input.stages.map((given, index): Stage => {
      const { steps, sustained, duration, creepCoefficient, loadFactor } = given;
      const own = given.loads.flatMap((load) => this.read(load, load.loadFactor ?? loadFactor));
      const loads = index === 0 ? [...this.selfWeight(loadFactor), ...own] : own;
      const stays = sustained || duration !== undefined;
      return {
        name: stageName(given, index),
        loads,
        steps,
        ...(stays && { sustained: { duration, creepCoefficient } }),
      };
    });
    return (
      this.input.combinations?.map(({ name, factors, loadFactors }) => ({
        name,
        stages: stages.flatMap((stage) => {
          const scale = factors.get(stage.name);
          if (!scale) return [];
          const loads = stage.loads.map(({ load, loadFactor, drawn }) => ({
            load: scaleLoad(load, scale),
            loadFactor: loadFactors?.get(stage.name) ?? loadFactor,
            drawn: drawn && { ...drawn, scale },
          }));
          return [{ ...stage, loads }];
        }),
      })) ?? [{ stages }]
    );
  }

  pushover(): Pushover | undefined {
    if (!this.input.pushover) return undefined;
    const { loads, target, fallTo } = this.input.pushover;
    const gauge = this.gauge(this.input.pushover);
    return { loads: loads.flatMap((load) => this.read(load, undefined)), gauge, target, fallTo };
  }

  gauge({ node, direction }: { node: string; direction: Axis }): Pushover['gauge'] {
    return { node: this.nodes.get(node)!, direction: DIRECTIONS[direction] };
  }

  private selfWeight(stageFactor: number | undefined): StageLoad[] {
    const { selfWeight } = this.input;
    if (selfWeight === false) return [];
    const { unitWeight = UNIT_WEIGHT, loadFactor = stageFactor } = typeof selfWeight === 'object' ? selfWeight : {};
    const areas = new Map([...this.input.sections.values()].map((one) => [one, grossProperties(one).area]));
    return this.members.flatMap(({ segments }, member) =>
      segments.map(({ from, to, section }) => {
        const weight = times(DIRECTIONS.down, unitWeight * areas.get(section)!);
        return { ...this.distributed(member, from, to, weight, weight, true), loadFactor };
      }),
    );
  }

  private read(given: FrameLoadInput, loadFactor: number | undefined): StageLoad[] {
    const atNodes = 'node' in given ? (given.node ?? []).map((name) => this.atNode(given, this.nodes.get(name)!)) : [];
    const members = 'member' in given ? (given.member ?? []) : [];
    const onMembers = members.flatMap((name) => this.onMember(given, this.numbers.get(name)!));
    return [...atNodes, ...onMembers].map((one) => ({ ...one, loadFactor }));
  }

  private atNode(given: FrameLoadInput & { type: 'point' | 'moment' | 'settlement' }, node: number) {
    const at = [...this.positions[node]];
    const vector = times(DIRECTIONS[given.type === 'moment' ? given.about : (given.direction as Axis)], given.value);
    if (given.type === 'moment') {
      const moment = [...times(vector, 1 / unitSize('moment'))];
      return this.note({ type: 'nodal', node, force: ZERO, moment: vector }, { type: 'moment', at, moment });
    }
    if (given.type === 'point') {
      const force = [...times(vector, 1 / unitSize('force'))];
      return this.note({ type: 'nodal', node, force: vector, moment: ZERO }, { type: 'point', at, force });
    }
    const freedom = DIRECTIONS[given.direction].findIndex((part) => part !== 0);
    const load = { type: 'settlement', node, freedom, value: vector[freedom] } as const;
    return this.note(load, { type: 'settlement', at, movement: [...vector] });
  }

  private onMember(given: FrameLoadInput, member: number): Omit<StageLoad, 'loadFactor'>[] {
    const { axes, length, segments } = this.members[member];
    if (given.type === 'moment' || given.type === 'settlement') return [];
    if (given.type === 'temperature') {
      const { top, bottom, from = 0, to = length } = given;
      const drawn = {
        type: 'temperature',
        from: this.place(member, from),
        to: this.place(member, to),
        top,
        bottom,
      } as const;
      const index = this.drawn.push(drawn) - 1;
      return segments.flatMap((segment) => {
        const extent = { from: Math.max(from, segment.from), to: Math.min(to, segment.to) };
        const { height, top: reach } = grossProperties(segment.section);
        const curvature = (this.input.thermalExpansion * (bottom - top)) / height;
        const strains: Vector = [this.input.thermalExpansion * top + curvature * reach, curvature, 0];
        const load = { type: 'free-strain', member, ...extent, strains } as const;
        return extent.to > extent.from ? [{ load, drawn: { index, scale: 1 } }] : [];
      });
    }
    const along = (value: number) =>
      times(given.direction === 'normal' ? times(axes.y, -1) : DIRECTIONS[given.direction], value);
    if (given.type === 'point') {
      const [at, force] = [Math.min(given.at!, length), along(given.value)];
      const drawn = [...times(force, 1 / unitSize('force'))];
      return [
        this.note({ type: 'point', member, at, force }, { type: 'point', at: this.place(member, at), force: drawn }),
      ];
    }
    const [start, end] = given.type === 'uniform' ? [given.value, given.value] : [given.start, given.end];
    return [this.distributed(member, given.from ?? 0, Math.min(given.to ?? length, length), along(start), along(end))];
  }

  private distributed(member: number, from: number, to: number, start: Vector, end: Vector, selfWeight = false) {
    const ends = { from: this.place(member, from), to: this.place(member, to) };
    return this.note(
      { type: 'distributed', member, from, to, start, end },
      { type: 'distributed', ...ends, start: [...start], end: [...end], selfWeight },
    );
  }

  private place(member: number, at: number): number[] {
    const { origin, axes } = this.members[member];
    return [...plus(origin, axes.along, at)];
  }

  private note(load: FrameLoad, drawn: DrawnFrameLoad): Omit<StageLoad, 'loadFactor'> {
    return { load, drawn: { index: this.drawn.push(drawn) - 1, scale: 1 } };
  }
}
