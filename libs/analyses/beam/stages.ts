import type { Load } from '../../fem/block-rod/actions.ts';
import { creepCoefficientOf } from '../../materials/concrete.ts';
import type { DrawnLoad } from '../../model/geometry.ts';
import type { Message } from '../../model/message.ts';
import { unitSize } from '../../model/units.ts';
import { UNIT_WEIGHT } from '../shared-fields.ts';
import type { LoadInput } from './load-schema.ts';
import { beamMessage } from './messages.ts';
import { beamLength, spanEnds } from './reinforcement.ts';
import type { BeamInput } from './schema.ts';

export interface StageLoad {
  load: Load;
  drawn: DrawnLoad;
  loadFactor: number | undefined;
}

export interface Stage {
  name: string;
  loads: StageLoad[];
  steps: number;
  /** Set if the stage is sustained. */
  creep?: { value: number; warning?: Message };
}

/** Settlement and temperature strain the beam without pushing it, so a run to failure does not scale them. */
export const isImposed = ({ type }: Load): boolean => type === 'settlement' || type === 'free-strain';

export function scaleLoad(load: Load, factor: number): Load {
  if ('x' in load) return { ...load, value: factor * load.value };
  if (load.type === 'distributed') return { ...load, start: factor * load.start, end: factor * load.end };
  return { ...load, strain: factor * load.strain, curvature: factor * load.curvature };
}

/** N/mm */
export function selfWeightOf({ selfWeight, section }: BeamInput): number {
  if (selfWeight === false) return 0;
  return section.shape.area * ((typeof selfWeight === 'object' ? selfWeight.unitWeight : undefined) ?? UNIT_WEIGHT);
}

function distributed(stage: number, from: number, to: number, start: number, end: number, selfWeight = false) {
  const load = { type: 'distributed', from, to, start, end } as const;
  return { load, drawn: { ...load, stage, selfWeight } };
}

function translate(input: BeamInput, given: LoadInput, stage: number): Omit<StageLoad, 'loadFactor'> {
  const length = beamLength(input);
  if (given.type === 'settlement' || given.type === 'point' || given.type === 'moment') {
    const x = given.type === 'settlement' ? spanEnds(input)[given.support - 1] : Math.min(given.at, length);
    const unit = unitSize(({ point: 'force', moment: 'moment', settlement: 'length' } as const)[given.type]);
    const { type, value } = given;
    return { load: { type, x, value }, drawn: { type, stage, x, value: value / unit } };
  }
  const [from, to] = [given.from ?? 0, Math.min(given.to ?? length, length)];
  if (given.type === 'uniform') return distributed(stage, from, to, given.value, given.value);
  if (given.type === 'trapezoidal') return distributed(stage, from, to, given.start, given.end);
  const { top, bottom } = given;
  const { height, centroid } = input.section.shape;
  const curvature = (input.thermalExpansion * (bottom - top)) / height;
  return {
    load: { type: 'free-strain', from, to, strain: input.thermalExpansion * top + curvature * centroid, curvature },
    drawn: { type: 'temperature', stage, from, to, top, bottom },
  };
}

export function stagesOf(input: BeamInput): Stage[] {
  let crept = 0;
  return input.stages.map((stage, index) => {
    const loads = stage.loads.map((given) => ({
      ...translate(input, given, index),
      loadFactor: given.loadFactor ?? stage.loadFactor,
    }));
    const weight = selfWeightOf(input);
    if (index === 0 && weight > 0) {
      const own = typeof input.selfWeight === 'object' ? input.selfWeight.loadFactor : undefined;
      loads.unshift({
        ...distributed(0, 0, beamLength(input), weight, weight, true),
        loadFactor: own ?? stage.loadFactor,
      });
    }
    const { name = `Stage ${index + 1}`, steps, sustained, creepCoefficient: value } = stage;
    if (!sustained) return { name, loads, steps };
    const creep = value === undefined ? creepCoefficientOf(input.section.concrete, input.humidity) : { value };
    if (creep.value < crept) {
      const warning = beamMessage('creep-kept', { stage: name, value: crept });
      return { name, loads, steps, creep: { value: crept, warning } };
    }
    crept = creep.value;
    return { name, loads, steps, creep };
  });
}
