import { describe, expect, it } from 'vitest';
import { middleCurvature } from '../../libs/analyses/surface/verification/structures.ts';
import {
  bentStrip,
  codes,
  departure,
  hingedSquare,
  lastFields,
  meshOf,
  panel,
  rectangle,
  solve,
  STEEL,
  sum,
  wall,
} from './models.ts';

const types = ({ events }) => events.map(({ type }) => type);

describe('a hinged square slab that is free to slide', () => {
  it.each([8, 16])('collapses within 15 per cent of its yield-line load on %i elements a side', (elements) => {
    const result = solve(hingedSquare(elements));
    expect(departure(10 * result.summary.ultimateLoadFactor.value, 45)).toBeLessThan(0.15);
    expect(types(result).slice(0, 2)).toEqual(['first-crack', 'yield']);
    for (const { residual, values, fields } of result.steps.slice(1)) {
      expect(residual).toBeLessThanOrEqual(1e-4);
      expect(departure(sum(fields.reactionZ), values.load)).toBeLessThan(0.005);
    }
  });

  it('reaches one state by all three schemes, the chords with fewer solutions than the secant', () => {
    const stages = [{ loads: [{ type: 'area', value: 38 }], steps: 10 }];
    const [newton, secant, chords] = ['newton', 'secant', 'chord-increments'].map(
      (scheme) => solve(hingedSquare(8, { stages, toFailure: false, solver: { scheme } })).summary,
    );
    for (const other of [secant, chords])
      expect(departure(other.maxDeflection.value, newton.maxDeflection.value)).toBeLessThan(0.005);
    expect(chords.solves.value).toBeLessThan(secant.solves.value);
  });

  it('is never called converged after one pass a step', () => {
    const stages = [{ loads: [{ type: 'area', value: 38 }], steps: 10 }];
    const solver = { scheme: 'chord-increments', passes: 'one-with-carry' };
    const { status, summary, checks } = solve(hingedSquare(8, { stages, toFailure: false, solver, checks: {} }));
    expect([status, summary.solves.value]).toEqual(['not-converged', 10]);
    expect(checks.map(({ pass }) => pass)).toEqual([false, false, false]);
  });

  it('fails within a stage that is too heavy, at the load of a run to failure', () => {
    const result = solve(hingedSquare(8, { stages: [{ loads: [{ type: 'area', value: 100 }] }], toFailure: false }));
    const toFailure = solve(hingedSquare(8)).summary.peakLoad.value;
    expect(departure(result.summary.peakLoad.value, toFailure)).toBeLessThan(0.01);
    expect(result.summary.maxDeflection).toBeUndefined();
    expect(result.checks.map(({ pass }) => pass)).toEqual([false]);
    expect(codes(result.warnings)).toContain('frame.failed-early');
  });
});

describe('a one-way strip', () => {
  it('fails at the moment of the stress block', () => {
    const { summary } = solve(bentStrip(20, { concrete: { fc: 30 }, toFailure: true }));
    const block = (400e3 * (170 - 400 / 30 / 2)) / 1e6;
    expect(departure(20 * summary.ultimateLoadFactor.value, block)).toBeLessThan(0.03);
  });

  it('is far stronger when its ends cannot spread', () => {
    const strength = (type) =>
      solve(
        bentStrip(20, {
          concrete: { fc: 30 },
          meshSize: 250,
          bars: [meshOf('both', 600)],
          supports: [{ type, edge: ['left', 'right'] }],
          toFailure: true,
        }),
      ).summary.ultimateLoadFactor.value;
    expect(strength('fixed') / strength('clamped')).toBeGreaterThan(1.5);
  });

  /** Of 1 mm of the cracked strip, whose bars are n times as stiff as its concrete. */
  const crackedInertia = (n) => {
    const depth = -n + Math.sqrt(n * n + 2 * n * 170);
    return depth ** 3 / 3 + n * (170 - depth) ** 2;
  };
  const [moment, crackingMoment] = [45e3, (2 * 200 ** 2) / 6];
  const strip = () => bentStrip(45, { concrete: { fc: 30, fct: 2, E: 30000 } });

  it('has the short-term curvature of SP 63 within a fifth', () => {
    const [modulus, ψ] = [30 / 0.0015, 1 - (0.8 * 1.3 * crackingMoment) / moment];
    const curvature = moment / (modulus * crackedInertia(200000 / ψ / modulus));
    expect(departure(middleCurvature(solve(strip())), curvature)).toBeLessThan(0.2);
  });

  it('has the long-term curvature of Eurocode 2 within a fifth', () => {
    const model = strip();
    model.stages[0] = { ...model.stages[0], sustained: true, creepCoefficient: 2 };
    const [modulus, n, share] = [30000 / 3, 20, 1 - 0.5 * (crackingMoment / moment) ** 2];
    const whole = 200 ** 3 / 12 + ((200 * n) / (200 + n)) * 70 ** 2;
    const curvature = (moment / modulus) * (share / crackedInertia(n) + (1 - share) / whole);
    expect(departure(middleCurvature(solve(model)), curvature)).toBeLessThan(0.2);
  });

  it('warns that it does not keep the strain of yielded bars', () => {
    const model = bentStrip(64.5, { concrete: { fc: 30 } });
    model.stages.push(bentStrip(-30).stages[0]);
    expect(codes(solve(model).warnings)).toContain('surface.unloads');
  });
});

describe('a wall', () => {
  it('with fixed cracks overstates the strength in shear, and says so beside the criterion that shows it', () => {
    const result = solve(
      panel([0, 0, 1], [0.015, 0.006], { concrete: 'B60', toFailure: true, solver: { cracks: 'fixed' } }),
    );
    const excess = result.summary.ultimateLoadFactor.value / 3.795;
    expect(excess).toBeGreaterThan(1.1);
    expect(departure(Math.max(...result.steps.map(({ fields }) => fields.steelCriterion[0])), excess)).toBeLessThan(
      0.001,
    );
    expect(codes(result.warnings)).toContain('surface.fixed-cracks');
  });

  it('carries the same with its load and its bars turned by 30°', () => {
    const bars = [30, 120].map((angle, i) => ({ angle, area: [1500, 600][i], diameter: 10, steel: STEEL }));
    const turned = solve(panel([-Math.sqrt(0.75), Math.sqrt(0.75), 0.5], [], { bars, toFailure: true }));
    expect(departure(turned.summary.ultimateLoadFactor.value, 3.795)).toBeLessThan(0.02);
  });

  it('has cracks as wide as the mean strain times the spacing of (5.140), at right angles to its pull', () => {
    const { crackWidth, crackAngle } = lastFields(solve(panel([3.5, 0, 0], [0.01, 0.01])));
    expect(departure(crackWidth[0], ((350 - 131.25) / 200000) * 30 * 2.5 * Math.cbrt(10))).toBeLessThan(0.01);
    expect(crackAngle[0]).toBeCloseTo(90, 2);
    expect(lastFields(solve(panel([0, 0, 3], [0.01, 0.01]))).crackAngle[0]).toBeCloseTo(135, 2);
  });

  it('is pushed over to the moment of its section', () => {
    const push = { direction: 'x' };
    const result = solve(
      wall({
        outline: rectangle(1000, 3000),
        concrete: { fc: 30 },
        bars: [{ direction: 'both', area: 2000, diameter: 12, steel: STEEL }],
        stages: [{ loads: [{ type: 'line', edge: 'top', total: 500 }], steps: 1 }],
        pushover: { loads: [{ type: 'line', edge: 'top', total: 1, ...push }], at: [500, 3000], ...push, target: 60 },
      }),
    );
    // Evenly spread bars that all yield, and a stress block.
    const depth = (500e3 + 800e3) / (30 * 200 + 2 * 800);
    const moment = (30 * 200 + 2 * 800) * depth * (500 - depth / 2);
    expect(departure(result.summary.peakLoad.value, moment / 3000 / 1000)).toBeLessThan(0.05);
  });
});
