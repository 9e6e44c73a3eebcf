import { describe, expect, it } from 'vitest';
import { checkOf, codes, departure, designMap, meshOf, panel, rectangle, scordelisLo, slab, solve } from './models.ts';

const LINEAR_B30 = { class: 'B30', diagram: 'elastic' };
const designed = (more) =>
  slab({ concrete: LINEAR_B30, bars: [meshOf('both', 800, { steel: 'A500' })], checks: {}, ...more });
/** mm²/m of A500 for a moment in kN·m/m, by the stress block of B30 with h0 = 170 mm. */
const areaFor = (moment) => (1000 * 17 * (170 - Math.sqrt(170 ** 2 - (2e3 * moment) / 17))) / 435;

describe('required steel', () => {
  const strip = (more) =>
    designed({
      outline: rectangle(6000, 1000),
      poisson: 0,
      supports: [{ type: 'clamped', edge: ['left', 'right'] }],
      stages: [{ loadFactor: 1.5, loads: [{ type: 'area', value: 10 }] }],
      ...more,
    });

  it.each(['quadrilateral', 'rectangle-16'])('of a clamped strip of %s is that for q·l²/12 and q·l²/24', (element) => {
    const rows = designMap(solve(strip({ element })));
    const most = (column) => Math.max(...rows.map((row) => row[column]));
    expect(departure(most('requiredTopX'), areaFor(45))).toBeLessThan(0.05);
    expect(departure(most('requiredBottomX'), areaFor(22.5))).toBeLessThan(0.05);
    expect(most('requiredTopY') + most('requiredBottomY')).toBeLessThan(1);
  });

  it('passes its own check, and a little less does not', () => {
    const { value } = solve(strip()).summary.maxRequiredSteel;
    const passes = (share) =>
      checkOf(solve(strip({ bars: [meshOf('both', share * value, { steel: 'A500' })] })), 'slab-strength').pass;
    expect([passes(1.001), passes(0.9)]).toEqual([true, false]);
  });

  it('is found for a model without bars, which fails', () => {
    const result = solve(strip({ bars: [] }));
    expect(checkOf(result, 'slab-strength').pass).toBe(false);
    expect(codes(result.warnings)).toContain('surface.assumed-steel');
    expect(departure(result.summary.maxRequiredSteel.value, (areaFor(45) * 170) / 165)).toBeLessThan(0.05);
  });

  it('is left empty, and never zero, where the slab is too thin', () => {
    const result = solve(strip({ stages: [{ loads: [{ type: 'area', value: 2000 }] }] }));
    expect(designMap(result)[0].requiredTopX).toBeNull();
    expect(result.summary.maxRequiredSteel).toBeUndefined();
  });

  it('of a wall in shear and tension is (σ + τ)/R_s', () => {
    const [row] = designMap(solve(panel([1, 1, 2], [0.01, 0.01], { checks: {} })));
    expect([row.requiredX, row.requiredY, row.utilisation]).toEqual([750, 750, 0.75]);
  });
});

describe('service checks', () => {
  const cracked = (more) =>
    designed({
      concrete: 'B30',
      outline: rectangle(6000, 1000),
      supports: [{ type: 'hinged', edge: ['left', 'right'] }],
      ...more,
    });

  it('take the span between supports, and twice a cantilever', () => {
    expect(checkOf(solve(cracked()), 'deflection').capacity.value).toBeCloseTo(6000 / 250, 9);
    const cantilever = cracked({
      outline: rectangle(2000, 1000),
      meshSize: 250,
      supports: [{ type: 'clamped', edge: 'left' }],
    });
    expect(checkOf(solve(cantilever), 'deflection').capacity.value).toBeCloseTo(4000 / 250, 9);
  });

  it('end the trace of a crack in its width', () => {
    const result = solve(cracked());
    const { demand, trace } = checkOf(result, 'crack-width');
    expect(demand.value).toBeCloseTo(result.summary.maxCrackWidth.value, 9);
    expect(trace.at(-2).result.value).toBeCloseTo(demand.value, 12);
  });

  it('pass nothing if the slab falls', () => {
    const { checks } = solve(cracked({ stages: [{ loads: [{ type: 'area', value: 30 }] }] }));
    expect(checks.map(({ pass }) => pass)).toEqual([false, false, false]);
  });

  it('fail a crack whose bars yield, however narrow', () => {
    const check = checkOf(solve(panel([4.01, 0, 0], [0.01, 0.01], { checks: { crackWidthLimit: 2 } })), 'crack-width');
    expect([check.utilisation < 1, check.pass, check.notes[0].code]).toEqual([
      true,
      false,
      'surface.yields-in-service',
    ]);
  });
});

it('checks a column under a slab, leaves out its footprint, and says that punching is not checked', () => {
  const column = {
    shape: { type: 'rectangle', width: 400, height: 400 },
    concrete: 'B30',
    bars: ['bottom', 'top'].map((face) => ({ face, area: 1000, diameter: 20, axisDistance: 50, steel: 'A500' })),
  };
  const result = solve(
    designed({
      outline: rectangle(3000, 3000),
      sections: { column },
      columns: [{ section: 'column', at: [[1500, 1500]], below: 3000 }],
      supports: [],
    }),
  );
  const { member, values } = checkOf(result, 'deformation-model');
  expect([member, Math.round(values.axialForce.value)]).toEqual(['C1', -90]);
  for (const { x, y, checked } of designMap(result))
    expect(checked).toBe(Math.max(Math.abs(x - 1500), Math.abs(y - 1500)) > 200);
  expect(codes(result.notChecked)).toContain('surface.unchecked-shear');
});

it('passes no check on the published triangle', () => {
  const roof = (triangle) =>
    solve(
      scordelisLo({
        element: 'curved-triangle',
        triangle,
        divisions: [3, 3],
        concrete: LINEAR_B30,
        bars: [meshOf('both', 2000)],
        stages: [{ loads: [{ type: 'area', value: 0.1 }] }],
        checks: {},
      }),
    ).checks[0].pass;
  expect([roof({}), roof({ functions: 'published' }), roof({ multipliers: false })]).toEqual([true, false, false]);
});

describe('nothing hides a failure', () => {
  const A500 = { steel: 'A500' };
  const strip = (length, supports, loads, more = {}) =>
    designed({ outline: rectangle(length, 500), supports, stages: [{ loads }], poisson: 0, ...more });
  const ends = [
    { type: 'hinged', edge: 'left' },
    { type: 'hinged', edge: 'right' },
  ];
  const across = (x) => ({ from: [x, 0], to: [x, 500] });
  const load = { type: 'area', value: 9 };

  it.each([30, 150])('a settlement of %i mm leaves the sag of a simple span as it is', (value) => {
    const sag = (loads) => checkOf(solve(strip(6000, ends, loads, { concrete: 'B30' })), 'deflection').utilisation;
    expect(departure(sag([load, { type: 'settlement', support: 2, value }]), sag([load]))).toBeLessThan(0.02);
  });

  it('a support that the slab has left is none', () => {
    const supports = [...ends, { type: 'resting', ...across(4000) }];
    const loads = [
      { type: 'area', value: 4 },
      { type: 'settlement', support: 3, value: 200 },
    ];
    const result = solve(strip(8000, supports, loads, { concrete: 'B30' }));
    expect(checkOf(result, 'deflection').utilisation).toBeCloseTo(result.summary.maxDeflection.value / 32, 6);
  });

  it('the section at the end of a zone is checked', () => {
    const zones = [{ region: rectangle(600, 500), thickness: 400 }];
    const result = solve(
      strip(3600, [{ type: 'clamped', edge: 'left' }], [{ type: 'area', value: 10 }], { zones, meshSize: 600 }),
    );
    expect(departure(result.summary.maxRequiredSteel.value, areaFor(45))).toBeLessThan(0.03);
  });

  it('a balcony with its bars at the wrong face does not pass on its concrete', () => {
    const bars = [meshOf('bottom', 800, A500)];
    const model = strip(1000, [{ type: 'clamped', edge: 'left' }], [{ type: 'area', value: 14 }], {
      bars,
      meshSize: 125,
    });
    const { utilisation, pass, notes } = checkOf(solve(model), 'slab-strength');
    expect([utilisation < 1, pass, notes[0].code]).toEqual([true, false, 'surface.rests-on-plain']);
  });

  it('cracks under sustained load take the factor 1.8 − 15·μ', () => {
    const width = (more) => {
      const model = panel([3.5, 0, 0], [0.01, 0.01]);
      return solve({ ...model, stages: [{ ...model.stages[0], ...more }] }).summary.maxCrackWidth.value;
    };
    const strains = (350 - 0.8 * 131.25) / (350 - 131.25);
    expect(departure(width({ sustained: true, creepCoefficient: 1 }) / width({}), 1.65 * strains)).toBeLessThan(0.03);
  });

  it('a panel between stiff beams has its own span', () => {
    const beam = { shape: { type: 'rectangle', width: 400, height: 1500 }, concrete: LINEAR_B30, bars: [] };
    const corners = [0, 6000].flatMap((x) => [0, 6000].map((y) => ({ type: 'hinged', at: [x, y] })));
    const model = designed({
      concrete: 'B30',
      meshSize: 750,
      sections: { beam },
      beams: [{ section: 'beam', edge: 'all' }],
      supports: corners,
    });
    expect(checkOf(solve(model), 'deflection').capacity.value).toBeCloseTo(24, 9);
  });
});
