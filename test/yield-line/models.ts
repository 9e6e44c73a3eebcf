import { analyse, parseModel } from '../../libs/analyses/index.ts';

export const parse = (model: object) => parseModel(JSON.stringify({ kind: 'yield-line', ...model }));
export const run = (model: object) => analyse(parse(model));

export const panel = (more = {}) => ({ type: 'rectangle', spanX: 4000, spanY: 6000, ...more });
export const BOTH_FACES = ['bottom', 'top'].map((face) => ({ face, value: 20 }));
export const layer = (more = {}) => ({
  face: 'bottom',
  direction: 'x',
  area: 500,
  axisDistance: 30,
  steel: 'A500',
  ...more,
});

/** A simple span of 4 m, with h₀ = 130 mm. */
export const simpleSpan = (more = {}) => ({
  slab: { type: 'strip', spans: [4000] },
  thickness: 160,
  concrete: 'B25',
  bars: [layer()],
  ...more,
});
