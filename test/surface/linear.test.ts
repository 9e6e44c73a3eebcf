import { describe, expect, it } from 'vitest';
import { parseModel } from '../../libs/analyses/index.ts';
import { packMesh } from '../../libs/fem/meshing/packed-mesh.ts';
import { departure, ELASTIC, lastFields, meshOf, rectangle, scordelisLo, slab, solve, sum, wall } from './models.ts';

/** Of the slab of `slab()`, with Poisson's ratio ν. */
const rigidity = (ν) => (30000 * 200 ** 3) / (12 * (1 - ν * ν));
const section = (width, height) => ({ shape: { type: 'rectangle', width, height }, concrete: ELASTIC, bars: [] });

describe('a wall', () => {
  it('bends as a cantilever, with shear', () => {
    const result = solve(wall());
    const bending = (1e4 * 1e12) / (3 * 30000 * ((200 * 1e9) / 12));
    const shear = (1.2 * 1e4 * 1e4) / (12500 * 2e5);
    expect(departure(result.steps.at(-1).values.displacement, bending + shear)).toBeLessThan(0.005);
    expect(sum(lastFields(result).reactionX)).toBeCloseTo(-10, 6);
  });

  it('spans between bearings that turn freely, and follows a settlement without strain', () => {
    const beam = (loads) =>
      wall({
        outline: rectangle(10250, 500),
        meshSize: 62.5,
        supports: [
          { type: 'pin', from: [0, 0], to: [250, 0] },
          { type: 'roller', from: [10000, 0], to: [10250, 0] },
        ],
        stages: [{ loads }],
      });
    const loaded = solve(beam([{ type: 'line', from: [125, 500], to: [10125, 500], value: 10 }]));
    const exact = (5 * 10 * 1e16) / (384 * 30000 * ((200 * 500 ** 3) / 12));
    expect(departure(loaded.summary.maxDeflection.value, exact)).toBeLessThan(0.01);
    expect(sum(lastFields(loaded).reactionY)).toBeCloseTo(100, 4);
    const settled = solve(beam([{ type: 'settlement', support: 2, value: 20 }]));
    expect(settled.status).toBe('completed');
    expect(settled.summary.maxDeflection.value).toBeCloseTo(20.25, 4);
    expect(Math.max(...lastFields(settled).stressX.map(Math.abs))).toBeLessThan(1e-5);
  });

  it('weighs what its zones and openings leave', () => {
    const model = wall({
      openings: [rectangle(500, 2000, [250, 1000])],
      zones: [{ region: rectangle(1000, 1000), thickness: 400 }],
      selfWeight: true,
      stages: [{}],
    });
    expect(sum(lastFields(solve(model)).reactionY)).toBeCloseTo(25 * 2, 6);
    expect(parseModel(JSON.stringify(model)).takeOff().concreteVolume).toBeCloseTo(2, 9);
  });
});

describe('a slab', () => {
  it.each(['rectangle-16', 'rectangle-12'])('of %s deflects as Navier found', (element) => {
    const { summary } = solve(slab({ element, poisson: 0.3 }));
    expect(departure(summary.maxDeflection.value, (0.00406235 * 0.01 * 6000 ** 4) / rigidity(0.3))).toBeLessThan(0.01);
  });

  it('that is round and clamped deflects by q·R⁴/64D and its shear, on an irregular mesh', () => {
    const outline = { type: 'circle', diameter: 8000 };
    const { summary } = solve(slab({ outline, meshSize: 300, supports: [{ type: 'clamped', edge: 'all' }] }));
    const exact = (0.01 * 4000 ** 4) / (64 * rigidity(0.2)) + (1.2 * 0.01 * 4000 ** 2) / (4 * 12500 * 200);
    expect(departure(summary.maxDeflection.value, exact)).toBeLessThan(0.015);
  });

  it('on point columns deflects as an inner panel of a flat slab', () => {
    const supports = [
      { type: 'symmetry', edge: ['left', 'right', 'bottom', 'top'] },
      { type: 'hinged', at: [0, 0] },
    ];
    const { summary } = solve(slab({ outline: rectangle(3000, 3000), element: 'rectangle-16', supports }));
    // Timoshenko and Woinowsky-Krieger, plates on rows of equidistant columns.
    expect(departure(summary.maxDeflection.value, (0.00581 * 0.01 * 6000 ** 4) / rigidity(0.2))).toBeLessThan(0.005);
  });

  it('that only rests on its edges lifts its corners, and is nowhere held down', () => {
    const result = solve(slab({ supports: [{ type: 'resting', edge: 'all' }] }));
    const { uz, reactionZ } = lastFields(result);
    expect(uz[0]).toBeGreaterThan(0.1);
    expect(Math.min(...reactionZ)).toBe(0);
    expect(sum(reactionZ)).toBeCloseTo(360, 1);
    expect(result.summary.maxDeflection.value).toBeGreaterThan(solve(slab()).summary.maxDeflection.value);
  });

  it('works with a beam under it as a T', () => {
    const tee = slab({
      outline: rectangle(12000, 600),
      meshSize: 300,
      poisson: 0,
      sections: { rib: section(200, 400) },
      beams: [{ section: 'rib', from: [0, 300], to: [12000, 300], offset: 300 }],
      supports: [{ type: 'hinged', edge: ['left', 'right'] }],
    });
    const [flange, rib] = [600 * 200, 200 * 400];
    const inertia = (flange * 200 ** 2 + rib * 400 ** 2) / 12 + ((flange * rib) / (flange + rib)) * 300 ** 2;
    const exact = (5 * 6 * 12000 ** 4) / (384 * 30000 * inertia);
    expect(departure(solve(tee).summary.maxDeflection.value, exact)).toBeLessThan(0.02);
  });

  it('passes its load and its moment to a column, whose width lies along x', () => {
    const result = solve(
      slab({
        outline: rectangle(3000, 3000),
        sections: { column: section(600, 300) },
        columns: [{ section: 'column', at: [[1000, 1500]], below: 3000 }],
        supports: [],
      }),
    );
    const { memberForce, memberSideMoment, memberMoment, reactionZ } = lastFields(result);
    expect(
      [memberForce[0], Math.abs(memberSideMoment[0]), memberMoment[0], reactionZ[0]].map(
        (value) => +value.toFixed(2) + 0,
      ),
    ).toEqual([-90, 45, 0, 90]);
    const sway = (45e6 * 3000 ** 2) / (2 * 30000 * ((300 * 600 ** 3) / 12));
    expect(departure(lastFields(result).ux[0], sway)).toBeLessThan(0.01);
  });

  it('counts its bars in the take-off', () => {
    const { steelMass } = parseModel(JSON.stringify(slab({ bars: [meshOf('both', 500)] }))).takeOff();
    expect(steelMass).toBeCloseTo(4 * 500e-6 * 36 * 7850, 6);
  });

  it('takes its supports and loads from the groups of an imported mesh', () => {
    const side = 13;
    const nodes = Array.from({ length: side * side }, (_, i) => [500 * (i % side), 500 * Math.floor(i / side), 3000]);
    const firsts = [...nodes.keys()].filter((i) => i % side < side - 1 && i < side * (side - 1));
    const rim = (first, step) =>
      Array.from({ length: side - 1 }, (_, i) => [first + i * step, first + (i + 1) * step]).flat();
    const edges = [...rim(0, 1), ...rim(0, side), ...rim(side - 1, side), ...rim(side * (side - 1), 1)];
    const group = (own) =>
      Object.fromEntries(['nodes', 'edges', 'faces', 'cells'].map((key) => [key, Int32Array.from(own[key] ?? [])]));
    const mesh = packMesh({
      positions: Float64Array.from(nodes.flat()),
      blocks: [{ cell: 'quad4', nodes: Int32Array.from(firsts.flatMap((i) => [i, i + 1, i + side + 1, i + side])) }],
      groups: new Map([
        ['rim', group({ nodes: new Set(edges), edges })],
        ['floor', group({ nodes: nodes.keys(), cells: firsts.keys() })],
      ]),
    });
    const imported = slab({
      outline: undefined,
      meshSize: undefined,
      mesh,
      supports: [{ type: 'hinged', group: 'rim' }],
      stages: [{ loads: [{ type: 'area', total: 360, group: 'floor' }] }],
    });
    expect(solve(imported).summary.maxDeflection.value).toBeCloseTo(solve(slab()).summary.maxDeflection.value, 6);
  });
});

describe('a shell', () => {
  it('of curved triangles gives the thin-shell deflection of the Scordelis-Lo roof, with its weight on the diaphragm', () => {
    const result = solve(scordelisLo({ element: 'curved-triangle', divisions: [6, 6] }));
    expect(departure(result.summary.maxDeflection.value, 300.6)).toBeLessThan(0.005);
    expect(departure(sum(lastFields(result).reactionZ), 90 * 25 * 25 * ((40 * Math.PI) / 180))).toBeLessThan(0.001);
  });

  it.each(['quadrilateral', 'curved-triangle'])(
    'of %s carries the pressure in a free tank as a hoop force',
    (element) => {
      const tank = scordelisLo({
        surface: { type: 'cone', topRadius: 5000, baseRadius: 5000, height: 3000 },
        element,
        divisions: [2, 32],
        supports: [{ type: 'roller', edge: 'end' }],
        stages: [{ loads: [{ type: 'area', value: -40, direction: 'normal' }] }],
      });
      for (const force of lastFields(solve(tank)).forceY) expect(departure(force, 40 * 5)).toBeLessThan(0.01);
    },
  );

  it('takes snow per area of its plan', () => {
    const roof = scordelisLo({
      divisions: [4, 4],
      stages: [{ loads: [{ type: 'area', value: 2, direction: 'projected' }] }],
    });
    expect(sum(lastFields(solve(roof)).reactionZ)).toBeCloseTo(2 * 25 * 25 * Math.sin((40 * Math.PI) / 180), 4);
  });
});

describe('loads and supports are what the model says', () => {
  it.each([
    [8000, 0],
    [8500, -500],
  ])('a patch at %i, %i on a shell, whatever its mesh', (x, y) => {
    const loads = [{ type: 'area', value: 100, direction: 'projected', region: rectangle(1000, 1000, [x, y]) }];
    const surface = { type: 'barrel', length: 18000, span: 10000, rise: 2000 };
    const roof = scordelisLo({
      surface,
      divisions: [7, 5],
      supports: [{ type: 'pinned', edge: ['left', 'right'] }],
      stages: [{ loads }],
    });
    expect(sum(lastFields(solve(roof)).reactionZ)).toBeCloseTo(100, 6);
  });

  it('two settlements of one support add up', () => {
    const loads = [5, 10].map((value) => ({ type: 'settlement', support: 1, value }));
    expect(solve(slab({ stages: [{ loads }] })).summary.maxDeflection.value).toBeCloseTo(15, 6);
  });

  it('a bearing that doors cut is one bearing under each pier', () => {
    const piers = (supports) =>
      solve(
        wall({
          outline: rectangle(9000, 3000),
          meshSize: 500,
          openings: [2000, 6000].map((x) => rectangle(1000, 2000, [x, 0])),
          supports: [
            { type: 'pin', from: [0, 0], to: [2000, 0] },
            ...supports.map(([from, to]) => ({ type: 'roller', from: [from, 0], to: [to, 0] })),
          ],
          stages: [{ loads: [{ type: 'line', edge: 'top', value: 100 }] }],
        }),
      ).summary.maxDeflection.value;
    expect(piers([[3000, 9000]])).toBeCloseTo(
      piers([
        [3000, 6000],
        [7000, 9000],
      ]),
      9,
    );
  });

  it('the main curve follows the load, though an overhang rises further', () => {
    const supports = [
      { type: 'hinged', edge: 'left' },
      { type: 'hinged', from: [4000, 0], to: [4000, 1000] },
    ];
    const loads = [{ type: 'area', value: 10, region: rectangle(4000, 1000) }];
    const { values } = solve(slab({ outline: rectangle(7500, 1000), supports, stages: [{ loads }] })).steps.at(-1);
    expect([values.load, values.displacement > 0]).toEqual([expect.closeTo(40, 9), true]);
  });

  it('a beam of a linear slab does not crack', () => {
    const rib = {
      ...section(300, 500),
      concrete: 'B30',
      bars: [{ face: 'bottom', count: 2, diameter: 16, axisDistance: 40, steel: 'A500' }],
    };
    const sag = (value) =>
      solve(
        slab({
          meshSize: 1000,
          sections: { rib },
          beams: [{ section: 'rib', from: [0, 3000], to: [6000, 3000] }],
          stages: [{ loads: [{ type: 'area', value }] }],
        }),
      ).summary.maxDeflection.value;
    expect(sag(100) / sag(1)).toBeCloseTo(100, 6);
  });
});
