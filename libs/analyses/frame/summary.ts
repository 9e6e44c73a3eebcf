import type { BucklingMode } from '../../fem/frame/buckling.ts';
import type { Outcome, Table } from '../../model/result.ts';
import { DIMENSIONS, type Dimension } from '../../model/units.ts';
import type { FrameHistory } from './history.ts';
import type { Plan } from './plan.ts';
import { extremeOf } from './readings.ts';

const least = (values: number[]) => Math.min(...values);

/** Each figure with its dimension, and how the combinations' values give the run's. */
export const FIGURES = {
  maxDisplacement: ['length', extremeOf],
  maxDeflection: ['length', extremeOf],
  maxSway: ['length', extremeOf],
  maxCrackWidth: ['length', extremeOf],
  maxSteelStress: ['stress', extremeOf],
  bucklingFactor: ['ratio', least],
  ultimateLoadFactor: ['ratio', least],
  peakLoad: ['force', least],
  displacementAtPeak: ['length', least],
  ultimateDisplacement: ['length', least],
} satisfies Record<string, [Dimension, (values: number[]) => number]>;

/** Of one combination, in the default units. */
export type Figures = Partial<Record<keyof typeof FIGURES, number>>;

export function figuresOf(plan: Plan, history: FrameHistory, modes: readonly BucklingMode[]): Figures {
  const { service, peak, last, path } = history;
  if (!service)
    return plan.toFailure && history.failedInProportion ? { ultimateLoadFactor: peak.step.values.loadFactor } : {};
  const { maxDisplacement, maxDeflection, maxSway, maxCrackWidth, maxSteelStress } = service.values;
  const figures: Figures = { maxDisplacement, maxDeflection, maxSway, maxCrackWidth, maxSteelStress };
  if (modes.length > 0) figures.bucklingFactor = modes[0].factor;
  if (last === service) return figures;
  const { loadFactor, load, displacement } = peak.step.values;
  // A pushover that ends at its target with the load still rising has not found a capacity.
  if (path.failure || peak.step !== last) figures.ultimateLoadFactor = loadFactor;
  if (!plan.pushover) return figures;
  const ultimate = path.failure && { ultimateDisplacement: last.values.displacement };
  return { ...figures, peakLoad: load, displacementAtPeak: displacement, ...ultimate };
}

/** What is left of the figures when some iteration did not converge. */
export function withoutCapacity({
  maxDisplacement,
  maxDeflection,
  maxSway,
  maxCrackWidth,
  maxSteelStress,
}: Figures): Figures {
  return { maxDisplacement, maxDeflection, maxSway, maxCrackWidth, maxSteelStress };
}

const names = Object.keys(FIGURES) as (keyof Figures)[];
const unitOf = (name: keyof Figures) => DIMENSIONS[FIGURES[name][0]].unit;

/** The worst of each figure that every combination has reached. */
export function summaryOf(all: readonly Figures[]): Outcome['summary'] {
  return Object.fromEntries(
    names
      .filter((name) => all.every((figures) => figures[name] !== undefined))
      .map((name) => [name, { value: FIGURES[name][1](all.map((figures) => figures[name]!)), unit: unitOf(name) }]),
  );
}

export function combinationTable({ combinations }: Plan, all: readonly Figures[]): Table {
  const given = names.filter((name) => all.some((figures) => figures[name] !== undefined));
  return {
    id: 'combinations',
    columns: [{ name: 'combination', unit: '' }, ...given.map((name) => ({ name, unit: unitOf(name) }))],
    rows: all.map((figures, i) => [combinations[i].name ?? '', ...given.map((name) => figures[name] ?? null)]),
  };
}

/** The factors of every combination, and the shapes of the one that buckles first. */
export function bucklingTables({ combinations }: Plan, all: readonly BucklingMode[][]): Table[] {
  const found = all.filter((modes) => modes.length > 0);
  if (found.length === 0) return [];
  const lowest = found.reduce((worst, next) => (next[0].factor < worst[0].factor ? next : worst));
  const columns = (...titles: string[]) => titles.map((name) => ({ name, unit: '' }));
  return [
    {
      id: 'buckling',
      columns: columns('combination', 'mode', 'bucklingFactor'),
      rows: all.flatMap((modes, i) => modes.map(({ factor }, mode) => [combinations[i].name ?? '', mode + 1, factor])),
    },
    {
      id: 'buckling-shapes',
      columns: columns('mode', 'station', 'ux', 'uy', 'uz'),
      rows: lowest.flatMap(({ shape }, mode) =>
        shape.map((moved, i) => [mode + 1, i, ...moved.map((part) => part + 0)]),
      ),
    },
  ];
}
