import { equation, given, MECHANICS, type Trace } from '../../codes/trace.ts';
import type { Message } from '../../model/message.ts';
import { unitSize } from '../../model/units.ts';
import { UNIT_WEIGHT } from '../shared-fields.ts';
import { label, yieldLineMessage } from './messages.ts';
import type { SlabInput, YieldLineInput } from './schema.ts';

const givenLoad = given(label('design-load'), MECHANICS, 'areaLoad', 'p');
/** (7.70) */
const soilPressure = equation(
  label('soil-pressure'),
  MECHANICS,
  'areaLoad',
  'p = N / (pi * r_2^2) + 4 * M / (pi * r_2^4) * (r_1 + r_2) / 2',
);
export const shaftMoment = equation(
  label('shaft-moment'),
  MECHANICS,
  'lineMoment',
  'm = p * (2 * r_2^3 - 3 * r_1 * r_2^2 + r_1^3) / (6 * r_1)',
);

export interface DesignLoad {
  value: number;
  trace: Trace;
  notes: Message[];
  warnings: Message[];
  /** Why the method does not hold under this load. */
  objection?: Message;
}

function factorNotes(loads: readonly { loadFactor?: number }[]): Message[] {
  const count = loads.filter(({ loadFactor }) => loadFactor === undefined).length;
  return count > 0 ? [yieldLineMessage('no-load-factor', { count, total: loads.length })] : [];
}

function towerLoad(slab: SlabInput<'foundation'>): DesignLoad | undefined {
  const { force, moment = 0, loadFactor = 1, radius: r_2, shaftRadius: r_1 } = slab;
  if (force === undefined) return undefined;
  const trace: Trace = [];
  const value = soilPressure({ N: loadFactor * force, M: loadFactor * moment, r_1, r_2 }, trace);
  shaftMoment({ p: value, r_1, r_2 }, trace);
  const objection = moment > (force * r_2) / 4 ? yieldLineMessage('lifts-off') : undefined;
  return { value, trace, notes: factorNotes([slab]), warnings: [], objection };
}

/** Undefined if the model asks only for the collapse load. */
export function designLoadOf({ slab, loads, selfWeight, thickness }: YieldLineInput): DesignLoad | undefined {
  if (slab.type === 'foundation') return towerLoad(slab);
  if (loads.length === 0 && !selfWeight) return undefined;
  const { unitWeight = UNIT_WEIGHT, loadFactor } = typeof selfWeight === 'object' ? selfWeight : {};
  const weight = selfWeight === false ? 0 : unitWeight * (thickness ?? 0);
  const all = weight > 0 ? [...loads, { value: weight, loadFactor }] : loads;
  const trace: Trace = [];
  const value = givenLoad(
    all.reduce((sum, load) => sum + load.value * (load.loadFactor ?? 1), 0),
    trace,
  );
  const doubt =
    weight > 0
      ? yieldLineMessage('self-weight', { value: weight / unitSize('areaLoad') })
      : yieldLineMessage('no-self-weight');
  return { value, trace, notes: factorNotes(all), warnings: selfWeight === undefined ? [doubt] : [] };
}
