import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { parse } from 'yaml';
import { Frame } from '../../libs/fem/frame/frame.ts';
import { resultSchema } from '../../libs/model/result.ts';
import { anyFrame } from '../../validation/random-frames.ts';
import { isSound } from '../../validation/random-models.ts';
import { codes, column, departure, down, elastic, onGirder, portal, sideways, solve, square } from './models.ts';

const sum = (values) => values.reduce((total, value) => total + value, 0);
const EI = (30000 * 400 ** 4) / 12;
/** Of `square` in pure bending, in kN·m: the bars' force times a lever between their distance and the effective depth. */
const LEAST_MOMENT = (1200 * 400 * 300) / 1e6;
const push = (node, target, more = {}) => ({ loads: [sideways(node, 1)], node, direction: 'x', target, ...more });

it('solves random frames to a result or a named failure, in balance at every step', () => {
  for (const model of fc.sample(anyFrame, { seed: 7, numRuns: 16 })) {
    const result = solve(model);
    expect(isSound(result)).toBe(true);
    const { loads } = result.layout.geometry;
    for (const { fields, residual } of result.steps) {
      const applied = loads.map((load, i) => {
        const reach = load.to && Math.hypot(...load.to.map((to, k) => to - load.from[k]));
        const force = load.force?.[2] ?? (load.start ? ((load.start[2] + load.end[2]) * reach) / 2000 : 0);
        return fields.loadScale[i] * force;
      });
      expect(Math.abs(sum(fields.reactionZ) + sum(applied))).toBeLessThan(1e-5 * (1 + sum(applied.map(Math.abs))));
      expect(residual).toBeLessThanOrEqual(1e-8);
    }
  }
});

describe('one element', () => {
  it('takes its own weight with no NaN in the first step', () => {
    const result = solve(column({ selfWeight: true }));
    expect(resultSchema.parse(JSON.parse(JSON.stringify(result)))).toEqual(result);
    expect(result.steps.at(-1).fields.axialForce[0]).toBeCloseTo(-25 * 0.16 * 4, 6);
  });

  it('lands on cracking, yield and failure', () => {
    const { events, steps } = solve(column({ loads: [sideways('top', 5)], toFailure: true, geometry: 'first-order' }));
    expect(events.map(({ type, params }) => [type, params.x])).toEqual([
      ['first-crack', 0],
      ['yield', 0],
      ['failure', 0],
    ]);
    expect(steps[events[1].step].values.maxSteelStress).toBeCloseTo(400, 2);
    // The bars harden by 200 MPa for each unit of strain.
    expect([events[2].mode, steps.at(-1).values.maxSteelStress]).toEqual(['steel-rupture', expect.closeTo(404.6, 2)]);
  });

  it('lengthens as it cracks, with no axial force locked in', () => {
    const { fields } = solve(column({ loads: [sideways('top', 30)], geometry: 'first-order' })).steps.at(-1);
    expect(fields.nodeUz[1]).toBeGreaterThan(0.5);
    expect(Math.max(...fields.axialForce.map(Math.abs))).toBeLessThan(1e-4);
  });

  it('fails as the section does', () => {
    const loads = [down('top', 800)];
    const frame = solve(column({ loads, pushover: push('top', 400), geometry: 'first-order', checks: false }));
    const section = solve({ kind: 'section', analysis: 'moment-curvature', section: square(), axialForce: -800 });
    expect(departure(4 * frame.summary.peakLoad.value, section.summary.ultimateMoment.value)).toBeLessThan(0.01);
    const crack = frame.events[0].values.moment.value;
    expect(departure(Math.abs(crack), section.summary.crackingMoment.value)).toBeLessThan(0.01);
  });
});

describe('stability', () => {
  const euler = (height) => (Math.PI ** 2 * EI) / (4 * height ** 2) / 1000;

  it.each(['p-delta', 'large-rotation'])('stops a straight column at its Euler load: %s', (geometry) => {
    const model = column({ height: 12000, section: elastic, loads: [down('top', 2 * euler(12000))], geometry });
    const { events, summary, checks, status } = solve({ ...model, toFailure: true });
    expect([status, events.at(-1).mode]).toEqual(['completed', 'buckling']);
    expect(summary.ultimateLoadFactor.value).toBeCloseTo(0.5, 2);
    expect(checks.some(({ pass }) => !pass)).toBe(true);
  });

  it('finds the same limit point whether the load is above or below it', () => {
    const capacityFrom = (size) => {
      const loads = [down('top', 100 * size), sideways('top', size)];
      const { summary, events } = solve(column({ height: 9000, loads, toFailure: true, checks: false }));
      expect(events.at(-1).mode).toBe('limit-point');
      return size * summary.ultimateLoadFactor.value;
    };
    expect(departure(capacityFrom(20), capacityFrom(2))).toBeLessThan(0.01);
  });

  it('names the failure of a column that creep takes past its limit', () => {
    const stages = [{ loads: [down('top', 900), sideways('top', 2)], sustained: true, creepCoefficient: 4 }];
    const { status, events, steps, summary } = solve(column({ height: 8000, stages, checks: false }));
    expect([status, events.at(-1).type, summary.maxSway]).toEqual(['completed', 'failure', undefined]);
    expect(steps.at(-1).values.loadFactor).toBe(1);
  });
});

describe('a portal', () => {
  const loads = [onGirder(30), sideways('B', 40)];

  it('sways at its plastic mechanism load', () => {
    const section = square();
    for (const bar of section.bars) bar.steel.ultimateStrain = 0.1;
    const { summary } = solve(
      portal({ sections: { section }, pushover: push('B', 120), geometry: 'first-order', checks: false }),
    );
    expect(summary.peakLoad.value).toBeGreaterThan((4 * LEAST_MOMENT) / 4);
    expect(summary.peakLoad.value).toBeLessThan(((4 * LEAST_MOMENT) / 4) * (350 / 300));
  });

  it('is followed past its peak, where P·Δ takes a part of its columns’ moments', () => {
    const section = square({ stirrups: { diameter: 12, spacing: 75, steel: { fy: 400 }, confines: true } });
    for (const bar of section.bars) bar.steel.ultimateStrain = 0.2;
    const parts = {
      sections: { section },
      loads: [down(['B', 'C'], 500)],
      pushover: push('B', 160, { fallTo: 0.3 }),
      checks: false,
    };
    const { steps, events, layout } = solve(portal({ ...parts, geometry: 'p-delta' }));
    const { values, fields } = steps.at(-1);
    const overturning = [0, 2].map((i) => {
      const { firstStation: foot, stationCount, nodes } = layout.geometry.members[i];
      const ends = fields.moment[foot + stationCount - 1] - fields.moment[foot];
      return ends + (fields.axialForce[foot] * fields.nodeUx[nodes[1]]) / 1000;
    });
    expect(values.displacement).toBeCloseTo(160, 0);
    expect(sum(overturning)).toBeCloseTo(4 * values.load, 3);
    expect(steps[events.find(({ type }) => type === 'peak').step].values.load).toBeGreaterThan(1.05 * values.load);
  });

  it('gives no capacity from a push that is still rising', () => {
    const { summary, warnings } = solve(portal({ pushover: push('B', 5) }));
    expect([summary.ultimateLoadFactor, codes(warnings)]).toEqual([
      undefined,
      expect.arrayContaining(['frame.still-rising']),
    ]);
  });

  it.each(['secant', 'chord-increments', 'corrective-chords'])('reaches the same state by %s', (scheme) => {
    const [newton, other] = ['newton', scheme].map((one) =>
      solve(portal({ loads, solver: { scheme: one }, checks: false })),
    );
    expect(departure(other.summary.maxDisplacement.value, newton.summary.maxDisplacement.value)).toBeLessThan(1e-5);
    const iterationsOf = ({ steps }) => steps.map(({ iterations }) => iterations);
    expect(sum(iterationsOf(other))).toBeGreaterThan(sum(iterationsOf(newton)));
    // After 200 iterations the tangent would take over.
    expect(iterationsOf(other).filter((count) => count < 200).length).toBeGreaterThan(0.8 * other.steps.length);
  });

  it('is the same with its members drawn the other way, and in space', () => {
    const model = portal({ loads, checks: false });
    const reversed = {
      ...model,
      members: model.members.map(({ from, to, section }) => ({ name: `${from}-${to}`, from: to, to: from, section })),
    };
    const nodes = Object.fromEntries(Object.entries(model.nodes).map(([name, [x, z]]) => [name, [x, 0, z]]));
    const [plain, ...others] = [model, reversed, { ...model, nodes, solver: { fibres: 20 } }].map(
      (one) => solve(one).summary,
    );
    for (const summary of others) {
      for (const name of ['maxSway', 'maxDeflection', 'maxSteelStress']) {
        expect(departure(summary[name].value, plain[name].value), name).toBeLessThan(1e-4);
      }
    }
  });

  it('runs each combination by itself, and gives their envelope', () => {
    const stages = [
      { name: 'dead', loads: [loads[0]] },
      { name: 'wind', loads: [loads[1]] },
    ];
    const combinations = [1, -1].map((wind) => ({ name: `wind ${wind}`, factors: { dead: 1, wind } }));
    const result = solve(portal({ stages, combinations }));
    const alone = [1, -1].map((sign) => solve(portal({ stages: [stages[0], { loads: [sideways('B', 40 * sign)] }] })));
    const baseMoments = alone.map(({ steps }) => steps.at(-1).fields.moment[0]);
    expect([1, 3].map((stage) => result.steps.findLast((step) => step.stage === stage).fields.moment[0])).toEqual(
      baseMoments,
    );
    const { columns, rows } = result.tables.find(({ id }) => id === 'envelope');
    const at = columns.findIndex(({ name }) => name === 'momentMin');
    expect(rows[0].slice(at, at + 2)).toEqual(baseMoments.toSorted((a, b) => a - b));
    expect(result.checks[0].utilisation).toBe(Math.max(...alone.map(({ checks }) => checks[0].utilisation)));
  });
});

describe('time', () => {
  it('shrinks a free member by the manual’s strain', () => {
    // 2 × 400 mm of perimeter for each 40 000 mm² gives a surface modulus of 20 /m.
    const section = {
      shape: { type: 'rectangle', width: 200, height: 200 },
      concrete: { class: 'B30', diagram: 'elastic' },
      bars: [],
    };
    const { steps } = solve(column({ section, age: 7, stages: [{ duration: 100 }] }));
    expect(steps.at(-1).values.age).toBeCloseTo(107, 9);
    expect(departure(steps.at(-1).fields.nodeUz[1], -4000 * 400e-6 * 0.95 * (1 - Math.exp(-0.008 * 100)))).toBeLessThan(
      1e-3,
    );
  });

  it('takes later losses from a tendon while the load stays', () => {
    const tendon = {
      x: 0,
      y: 0,
      area: 500,
      diameter: 15,
      steel: { fy: 1500, E: 200000 },
      prestress: 1100,
      losses: 100,
      laterLosses: 150,
    };
    const stages = [{}, { sustained: true, creepCoefficient: 0 }];
    const { steps } = solve(column({ section: { ...elastic, bars: [tendon] }, stages, geometry: 'first-order' }));
    const shortening = 1 + (200000 * 500) / (30000 * 400 * 400);
    const stresses = [0, 1].map((stage) => steps.findLast((step) => step.stage === stage).values.maxSteelStress);
    expect(stresses).toEqual([expect.closeTo(1000 / shortening, 4), expect.closeTo(850 / shortening, 4)]);
  });
});

it('peaks within 10 % of the frame that Vecchio and Emara tested', () => {
  const { summary } = solve(parse(readFileSync('examples/frame-pushover.yaml', 'utf8')));
  expect(departure(summary.peakLoad.value, 333)).toBeLessThan(0.1);
});

describe('an iteration that fails', () => {
  afterEach(() => vi.restoreAllMocks());

  it.each([20e3, 60e3])('at %d N gives no capacity and no passed check', (limit) => {
    const { evaluate } = Frame.prototype;
    vi.spyOn(Frame.prototype, 'evaluate').mockImplementation(function (...args) {
      const error = evaluate.apply(this, args);
      return this.actions.resultant[0] > limit ? NaN : error;
    });
    const { status, summary, checks, events } = solve(portal({ loads: [sideways('B', 40)], toFailure: true }));
    expect([status, summary.ultimateLoadFactor]).toEqual(['not-converged', undefined]);
    expect(checks.map(({ pass }) => pass)).toEqual([false, false, false]);
    expect(events.map(({ type }) => type)).not.toContain('failure');
  });
});
