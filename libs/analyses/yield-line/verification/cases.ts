import type { Result } from '../../../model/result.ts';
import type { Expectation, VerificationCase } from '../../verification-case.ts';

const method = 'diagram-limit-analysis';
const MANUAL = 'The 2017 manual to SP 63.13330';

const kPa = (value: number, tolerance = 1e-4): Expectation => ({ value, unit: 'kPa', tolerance });

/** A lower bound must lie under the exact load, by no more than `shortfall` of it. */
const under = (exact: number, shortfall: number) => kPa(exact * (1 - shortfall / 2), shortfall / (2 - shortfall));

function closedForm(
  id: string,
  source: string,
  model: object,
  expected: Record<string, Expectation>,
): VerificationCase {
  return {
    method,
    id: `diagram-yield-line-${id}`,
    kind: 'closed-form',
    source,
    model: { kind: 'yield-line', ...model },
    expected,
  };
}

/** Table 7.1: n of the span's moment p·l²/n, by those of the supports. Infinity is a hinge. */
const SPAN_MOMENTS = [
  [8, Infinity, 14.2],
  [24, 24, 12],
  [16, 16, 16],
  [8, 24, 22.2],
  [14, Infinity, 11],
  [16, 12, 19.1],
];

/** 10 kPa on 6 m, so p·l² is 360 kN·m/m. */
const spanMomentCases = SPAN_MOMENTS.map(([left, right, span]): VerificationCase => {
  const isHinged = right === Infinity;
  const read = ({ tables }: Result) => 360 / Number(tables.find(({ id }) => id === 'spans')?.rows[0].at(-1));
  return {
    method,
    id: `diagram-span-moment-${left}-${isHinged ? 'pinned' : right}`,
    kind: 'published-calculation',
    source: `${MANUAL}, table 7.1`,
    model: {
      kind: 'yield-line',
      slab: { type: 'strip', spans: [6000], ends: { left: 'clamped', right: isHinged ? 'hinged' : 'clamped' } },
      moments: [
        { face: 'bottom', value: 360 / span },
        { face: 'top', direction: 'x', value: 360 / left, to: 3000 },
        ...(isHinged ? [] : [{ face: 'top', direction: 'x', value: 360 / right, from: 3000 }]),
      ],
      loads: [{ value: 10 }],
    },
    expected: { nSpan: { value: span, unit: '', tolerance: 0.015, read }, collapseLoad: kPa(10, 0.015) },
  };
});

const BOTTOM = [{ face: 'bottom', value: 20 }];
const BOTH = [...BOTTOM, { face: 'top', value: 20 }];
const square = (more = {}) => ({ type: 'rectangle', spanX: 5000, spanY: 5000, ...more });
const oblong = (more = {}) => square({ spanX: 4000, spanY: 6000, ...more });
const coarse = { divisions: 4 };
const FREE = { left: 'free', right: 'free', front: 'free', back: 'free' };

const panelCases = [
  closedForm(
    'square',
    'Prager’s exact load of a hinged square, 24·m/l²',
    { slab: square(), moments: BOTH, lowerBound: coarse },
    { manualLoad: kPa(19.2), upperBoundLoad: kPa(19.2), lowerBoundLoad: kPa(19.2) },
  ),
  closedForm(
    'square-clamped',
    'Fox’s exact load of a clamped square, 42.851·m/l²; 48·m/l² by the diagonals, and 44·m/l² with corner levers',
    { slab: square({ edges: 'clamped' }), moments: BOTH },
    { manualLoad: kPa(38.4), upperBoundLoad: kPa(35.2, 0.002), lowerBoundLoad: under(0.8 * 42.851, 0.02) },
  ),
  closedForm(
    'rectangle-clamped',
    `${MANUAL}, (7.22)`,
    { slab: oblong({ edges: 'clamped' }), moments: BOTH, lowerBound: false },
    { manualLoad: kPa(42.8571) },
  ),
  closedForm(
    'rectangle-orthotropic',
    'Johansen’s 24·m/(l²·(√(3 + k²) − k)²), with k = √μ·l₁/l₂ and μ = 0.25',
    {
      slab: oblong(),
      moments: ['bottom', 'top'].flatMap((face) => [
        { face, direction: 'x', value: 20 },
        { face, direction: 'y', value: 5 },
      ]),
      lowerBound: false,
    },
    { upperBoundLoad: kPa(30 / (Math.sqrt(3 + 1 / 9) - 1 / 3) ** 2) },
  ),
  closedForm(
    'square-hole',
    `${MANUAL}, (7.30)`,
    { slab: square({ openings: [{ sizeX: 1500, sizeY: 1500 }] }), moments: BOTTOM, lowerBound: false },
    { manualLoad: kPa(17.1429) },
  ),
  closedForm(
    'rectangle-hole',
    `${MANUAL}, (7.31), with γ = 1.5 and ξ = 0.25`,
    { slab: oblong({ openings: [{ sizeX: 1000, sizeY: 1000 }] }), moments: BOTTOM, lowerBound: false },
    { manualLoad: kPa((24 * (20 * 1.25 + 20)) / (16 * (3.5 - 6 / 16 + 3 / 64))) },
  ),
  closedForm(
    'curtailed',
    `${MANUAL}, (7.26), where a quarter of the bars go on to the supports and the rest stop 1.5 m from them`,
    {
      slab: square(),
      moments: [
        { face: 'bottom', value: 5 },
        { face: 'top', value: 20 },
        ...['x', 'y'].map((direction) => ({ face: 'bottom', direction, value: 15, from: 1500, to: 3500 })),
      ],
      lowerBound: false,
    },
    { upperBoundLoad: kPa((2 * (2 * 25)) / 1.5 / (25 - 15 + 3)) },
  ),
  closedForm(
    'ribs',
    'A square on four ribs and corner props folds across its middle, at 8·(m·l + 2·M)/l³',
    {
      slab: square({ edges: FREE, ribs: Object.keys(FREE).map((edge) => ({ edge, sagging: 50 })) }),
      moments: BOTH,
      lowerBound: coarse,
    },
    { upperBoundLoad: kPa(12.8), lowerBoundLoad: kPa(12.8) },
  ),
  closedForm(
    'cantilever',
    'Statics, 2·m/l²',
    { slab: oblong({ edges: { ...FREE, left: 'clamped' } }), moments: BOTH, lowerBound: { divisions: 2 } },
    { upperBoundLoad: kPa(2.5), lowerBoundLoad: kPa(2.5) },
  ),
];

const clampedStrip = { type: 'strip', spans: [4000], ends: 'clamped' };
/** The bars pull with 200 kN/m, so x is 10 mm, h₀ is 130 mm, and m is 25 kN·m/m. */
const reinforced = (faces: string[], directions: string[]) => ({
  thickness: 160,
  concrete: { fc: 20, fct: 1.5, E: 30000, diagram: 'parabola-rectangle' },
  bars: faces.flatMap((face) =>
    directions.map((direction) => ({ face, direction, area: 500, axisDistance: 30, steel: { fy: 400, E: 200000 } })),
  ),
});

const stripCases = [
  closedForm(
    'strip-clamped',
    'Statics, 16·m/l²',
    { slab: clampedStrip, ...reinforced(['bottom', 'top'], ['x']) },
    { collapseLoad: kPa(25) },
  ),
  closedForm(
    'strip-two-spans',
    'A propped cantilever collapses at (6 + 4·√2)·m/l²; a hinge at mid-span gives 12·m/l²',
    { slab: { type: 'strip', spans: [4000, 4000] }, moments: BOTH },
    {
      manualLoad: kPa(15),
      upperBoundLoad: kPa(1.25 * (6 + 4 * Math.SQRT2)),
      lowerBoundLoad: kPa(1.25 * (6 + 4 * Math.SQRT2)),
    },
  ),
];

const roundCases = [
  closedForm(
    'circle',
    `${MANUAL}, (7.32): 6·m/R²`,
    { slab: { type: 'circle', radius: 3000 }, moments: BOTTOM },
    { collapseLoad: kPa(13.3333) },
  ),
  closedForm(
    'circle-clamped',
    'Johansen’s exact load, 12·m/R²',
    { slab: { type: 'circle', radius: 3000, edge: 'clamped' }, moments: BOTH },
    { collapseLoad: kPa(240 / 9) },
  ),
  closedForm(
    'circle-hole',
    'The moments of a sector about its support: 6·m/((R − r)·(R + 2·r))',
    { slab: { type: 'circle', radius: 3000, holeRadius: 1000 }, moments: BOTTOM },
    { collapseLoad: kPa(12) },
  ),
  closedForm(
    'foundation',
    `${MANUAL}, (7.70) and (7.71): t = 400 kN/m and m = 48 kN·m/m`,
    {
      slab: { type: 'foundation', radius: 2000, shaftRadius: 1000, force: 400, moment: 100 },
      ...reinforced(['bottom'], ['x', 'y']),
    },
    {
      designLoad: kPa(137.5 / Math.PI),
      shaftMoment: { value: (137.5 / Math.PI) * (5 / 6), unit: 'kN·m/m', tolerance: 1e-4 },
      collapseLoad: kPa(57.6),
    },
  ),
];

// The manual has no worked example of its gains, so these are its formulas worked separately.
const gainCases = [
  closedForm(
    'arch-strip',
    `${MANUAL}, (7.13) to (7.17): f = 58.135 mm, X = 43.466 mm and ΔM = 12.517 kN·m/m`,
    { slab: clampedStrip, ...reinforced(['bottom', 'top'], ['x']), gain: { type: 'arch', flexibility: 0 } },
    { collapseLoad: kPa(31.2585) },
  ),
  closedForm(
    'arch-panel',
    `${MANUAL}, (7.55) and (7.56), with λ = 0.6`,
    {
      slab: oblong({ edges: 'clamped' }),
      ...reinforced(['bottom', 'top'], ['x', 'y']),
      gain: { type: 'arch' },
      lowerBound: false,
    },
    { gainFactor: { value: 1.28151, unit: '', tolerance: 1e-4 } },
  ),
  closedForm(
    'deflected-shape',
    `${MANUAL}, (7.36) to (7.51)`,
    { slab: oblong(), ...reinforced(['bottom'], ['x', 'y']), gain: { type: 'deflected-shape' }, lowerBound: false },
    { gainFactor: { value: 1.05579, unit: '', tolerance: 1e-4 } },
  ),
];

export const yieldLineCases: VerificationCase[] = [
  ...spanMomentCases,
  ...panelCases,
  ...stripCases,
  ...roundCases,
  ...gainCases,
];
