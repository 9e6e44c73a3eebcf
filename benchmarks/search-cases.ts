import type { TakeOff } from '../libs/analyses/kind.ts';
import { analyse, parseModel } from '../libs/analyses/index.ts';
import { KINDS } from '../libs/analyses/registry.ts';
import { InputError } from '../libs/model/input-error.ts';
import { Grid } from '../libs/studies/search/grid.ts';
import type { SearchSpace, Trial } from '../libs/studies/search/search.ts';

type Level = number | string | [count: number, diameter: number];

/** Models over a grid. `load` scales the loads, and is about 1. */
interface Family {
  axes: Level[][];
  model(levels: Level[], load: number): { kind: string } & Record<string, unknown>;
}

const steps = (from: number, step: number, count: number) => Array.from({ length: count }, (_, i) => from + i * step);
const rectangle = (width: Level, height: Level) => ({ type: 'rectangle', width, height });
const row = (face: string, count: Level, diameter: Level, steel = 'A500') => ({
  face,
  count,
  diameter,
  axisDistance: 50,
  steel,
});
const links = (diameter: Level, spacing: Level, steel = 'A400') => ({ diameter, spacing, steel });
const uniform = (value: number, loadFactor = 1.2) => ({ loads: [{ type: 'uniform', value, loadFactor }] });
const simple = (span: number) => ({ kind: 'beam', spans: [span], supports: ['pin', 'roller'] });

const FAMILIES: Record<string, Family> = {
  'example beam': {
    axes: [steps(400, 10, 26), [14, 16, 18, 20, 22, 25, 28, 32], ['B20', 'B25', 'B30', 'B35', 'B40']],
    model: ([height, diameter, concrete], load) => ({
      ...simple(6000),
      section: { shape: rectangle(300, height), concrete, bars: [row('bottom', 3, diameter)] },
      selfWeight: false,
      stages: [uniform(26.667 * load, 1)],
    }),
  },
  'width and count': {
    axes: [steps(350, 50, 8), [200, 250, 300], [14, 16, 20, 22, 25, 28], [2, 3, 4, 5], ['B20', 'B30', 'B40']],
    model: ([height, width, diameter, count, concrete], load) => ({
      ...simple(6500),
      section: {
        shape: rectangle(width, height),
        concrete,
        bars: [row('bottom', count, diameter)],
        stirrups: links(8, 150),
      },
      stages: [{ ...uniform(18 * load), sustained: true }, uniform(12 * load)],
    }),
  },
  'two spans': {
    axes: [steps(350, 40, 7), [12, 14, 16, 20, 25], [14, 16, 20, 22, 25, 28], ['B25', 'B35']],
    model: ([height, bottom, top, concrete], load) => ({
      kind: 'beam',
      spans: [6000, 5000],
      supports: ['pin', 'roller', 'roller'],
      section: {
        shape: rectangle(250, height),
        concrete,
        bars: [row('bottom', 3, bottom), row('top', 3, top)],
        stirrups: links(10, 125),
      },
      stages: [uniform(38 * load)],
    }),
  },
  column: {
    axes: [steps(300, 50, 6), steps(300, 60, 6), [16, 18, 20, 25, 28, 32], ['B20', 'B25', 'B30', 'B40']],
    model: ([width, height, diameter, concrete], load) => ({
      kind: 'section',
      analysis: 'state',
      section: {
        shape: rectangle(width, height),
        concrete,
        bars: [row('bottom', 3, diameter), row('top', 3, diameter)],
      },
      member: { length: 4500, effectiveLength: 4500 },
      axialForce: -2000 * load,
      momentX: 170 * load,
      sustainedShare: 0.6,
      loadFactor: 1.2,
    }),
  },
  'Eurocode cantilever': {
    axes: [steps(300, 30, 11), [10, 12, 14, 16, 20, 25, 28], ['C20/25', 'C30/37', 'C40/50']],
    model: ([height, diameter, concrete], load) => ({
      kind: 'beam',
      spans: [2500],
      supports: ['fixed', 'free'],
      section: {
        shape: rectangle(250, height),
        concrete,
        bars: [row('top', 3, diameter, 'B500B')],
        stirrups: links(8, 175, 'B500B'),
      },
      stages: [{ ...uniform(20 * load, 1.35), sustained: true }, uniform(10 * load, 1.5)],
    }),
  },
  'lists out of order': {
    axes: [
      steps(380, 25, 12),
      [
        [2, 20],
        [2, 25],
        [2, 32],
        [3, 16],
        [3, 20],
        [3, 28],
        [4, 14],
        [4, 22],
        [5, 12],
        [5, 18],
      ],
      ['B30', 'B20', 'B45', 'B25'],
    ],
    model: ([height, bars, concrete], load) => ({
      ...simple(5500),
      section: {
        shape: rectangle(300, height),
        concrete,
        bars: [row('bottom', ...(bars as [number, number]))],
        stirrups: links(8, 150),
      },
      stages: [uniform(36 * load)],
    }),
  },
  stirrups: {
    axes: [steps(350, 50, 8), [16, 20, 25, 28, 32], [6, 8, 10], [100, 150, 200, 250, 300]],
    model: ([height, diameter, link, spacing], load) => ({
      ...simple(4000),
      section: {
        shape: rectangle(250, height),
        concrete: 'B25',
        bars: [row('bottom', 3, diameter)],
        stirrups: links(link, spacing, 'A240'),
      },
      stages: [uniform(75 * load)],
    }),
  },
  'T-section': {
    axes: [steps(400, 50, 7), [16, 18, 20, 25, 28], [3, 4, 5], ['B20', 'B25', 'B35']],
    model: ([height, diameter, count, concrete], load) => ({
      kind: 'section',
      analysis: 'state',
      section: {
        shape: { type: 'T', width: 300, height, flangeWidth: 700, flangeThickness: 80 },
        concrete,
        bars: [row('bottom', count, diameter)],
      },
      member: { length: 8000, span: 'uniform' },
      momentX: 260 * load,
      sustainedShare: 0.7,
      loadFactor: 1.2,
    }),
  },
  'slab strip': {
    axes: [steps(140, 20, 8), [8, 10, 12, 14], [5, 7, 10], ['B20', 'B30'], ['A400', 'A500']],
    model: ([height, diameter, count, concrete, steel], load) => ({
      ...simple(4800),
      section: {
        shape: rectangle(1000, height),
        concrete,
        bars: [{ ...row('bottom', count, diameter, String(steel)), axisDistance: 30 }],
      },
      stages: [{ ...uniform(3 * load), sustained: true }, uniform(4 * load)],
    }),
  },
  'round column': {
    axes: [steps(350, 50, 6), [16, 20, 25, 32], [6, 8, 12], ['C25/30', 'C35/45', 'C45/55']],
    model: ([diameter, bar, count, concrete], load) => ({
      kind: 'section',
      analysis: 'state',
      section: {
        shape: { type: 'circle', diameter },
        concrete,
        bars: [{ ring: true, count, diameter: bar, axisDistance: 50, steel: 'B500B' }],
      },
      axialForce: -2200 * load,
      momentX: 200 * load,
      limitState: 'ultimate',
    }),
  },
  'prestressed section': {
    axes: [steps(500, 50, 9), steps(2, 1, 9), [10, 16, 22], ['B35', 'B45']],
    model: ([height, strands, diameter, concrete], load) => ({
      kind: 'section',
      analysis: 'state',
      section: {
        shape: { type: 'I', width: 140, height, flangeWidth: 400, flangeThickness: 140 },
        concrete,
        bars: [{ ...row('bottom', strands, 13, 'K1400'), prestress: 1000, losses: 100 }, row('top', 3, diameter)],
      },
      momentX: 380 * load,
      sustainedShare: 0.6,
      loadFactor: 1.2,
    }),
  },
};

type Variant = TakeOff & Omit<Trial, 'point' | 'cost'> & { strength: number };

/** Every variant of a grid, solved; null if it is invalid. */
export interface Enumeration {
  axes: SearchSpace['axes'];
  variants: (Variant | null)[];
}

function solve(data: ReturnType<Family['model']>, levels: Level[]): Variant | null {
  const kind = KINDS[data.kind];
  try {
    const { status, checks } = analyse(parseModel(JSON.stringify(data)));
    const solved = status === 'completed';
    return {
      ...kind.takeOff(kind.schema.parse(data)),
      strength: Number(/\d+$/.exec(levels.find((level) => typeof level === 'string') ?? 'B25')![0]),
      solved,
      passed: solved && checks.every(({ pass }) => pass),
      margins: kind.checks.map((id) => checks.find((check) => check.id === id)?.utilisation ?? NaN),
    };
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

export function enumerate(name: string, load: number): Enumeration {
  const family = FAMILIES[name];
  const axes = family.axes.map((levels) => ({ size: levels.length, ordered: typeof levels[0] === 'number' }));
  const variants = new Grid(axes).points().map((point) => {
    const levels = point.map((level, axis) => family.axes[axis][level]);
    return solve(family.model(levels, load), levels);
  });
  return { axes, variants };
}

/** The prices are made up, to move the optimum about. */
export const OBJECTIVES: Record<string, (variant: Variant) => number> = {
  'one price': ({ concreteVolume, steelMass }) => 110 * concreteVolume + 1.1 * steelMass,
  'price by class': ({ concreteVolume, steelMass, strength }) =>
    (70 + 1.6 * strength) * concreteVolume + 0.9 * steelMass,
  'dear steel': ({ concreteVolume, steelMass, strength }) => (80 + 0.5 * strength) * concreteVolume + 3 * steelMass,
  carbon: ({ concreteVolume, steelMass, strength }) => (130 + 6 * strength) * concreteVolume + 0.8 * steelMass,
};
