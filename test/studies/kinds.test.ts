import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { analyse, parseModel } from '../../libs/analyses/index.ts';
import { KINDS } from '../../libs/analyses/registry.ts';
import { DIMENSIONS } from '../../libs/model/units.ts';
import { MODEL_EXAMPLES } from '../harness/client.ts';
import { solvedExample } from '../harness/solved-examples.ts';

const read = (file: string) => readFileSync(`examples/${file}`, 'utf8');
const example = (file: string) => parse(read(file)) as { kind: string };
const solve = (model: object) => analyse(parseModel(JSON.stringify(model)));

it.each([
  ...MODEL_EXAMPLES.map((name) => [name, () => solvedExample(name)]),
  ['an overloaded section', () => solve({ ...example('section.yaml'), momentX: 900 })],
  ['a beam by diagrams', () => solve({ ...example('beam.yaml'), method: 'diagram' })],
])('%s reports only what its kind declares', (_, solved) => {
  const { kind, summary, checks } = solved();
  const declared = Object.entries(KINDS[kind].outputs).map(([name, dimension]) => [name, DIMENSIONS[dimension].unit]);
  expect(declared).toEqual(expect.arrayContaining(Object.entries(summary).map(([name, { unit }]) => [name, unit])));
  expect(KINDS[kind].checks).toEqual(expect.arrayContaining(checks.map(({ id }) => id)));
});

describe('the take-off', () => {
  /** Of a bar, in kg/m. */
  const mass = (diameter: number) => 7850 * (Math.PI / 4) * (diameter / 1000) ** 2;
  const row = (face: string, count: number, diameter: number, more = {}) => ({
    face,
    count,
    diameter,
    axisDistance: 50,
    steel: 'A500',
    ...more,
  });
  const stirrups = { diameter: 8, spacing: 200, steel: 'A240' };
  const rectangle = { shape: { type: 'rectangle', width: 300, height: 500 }, concrete: 'B25' };

  function expectTakeOff(model: { kind: string } & Record<string, unknown>, volume: number, steel: number): void {
    const kind = KINDS[model.kind];
    const { concreteVolume, steelMass } = kind.takeOff(kind.schema.parse(model));
    expect(concreteVolume).toBeCloseTo(volume, 9);
    expect(steelMass).toEqual(Number.isNaN(steel) ? NaN : expect.closeTo(steel, 6));
  }

  it('of a simple beam', () => {
    expectTakeOff(example('beam.yaml'), 0.3 * 0.5 * 6, 3 * 6 * mass(20));
  });

  it('of a continuous T-beam with cut-off bars and stirrups in its web', () => {
    const section = {
      shape: { type: 'T', width: 250, height: 600, flangeWidth: 1000, flangeThickness: 100 },
      concrete: 'B25',
      bars: [row('bottom', 2, 20), row('top', 4, 16, { from: 3500, to: 6500 })],
      stirrups: [
        { ...stirrups, to: 4000 },
        { ...stirrups, spacing: 100, legs: 3, from: 4000, to: 6000 },
      ],
    };
    // The stirrups' axis is 50 − 10 − 4 = 36 mm inside the faces, so their legs are 528 and 178 mm.
    const links = 20 * (2 * 0.528 + 2 * 0.178) + 20 * (3 * 0.528 + 2 * 0.178);
    expectTakeOff(
      { ...example('beam.yaml'), spans: [5000, 4000], supports: ['pin', 'roller', 'roller'], section },
      (0.25 * 0.5 + 1 * 0.1) * 9,
      2 * 9 * mass(20) + 4 * 3 * mass(16) + links * mass(8),
    );
  });

  it('of a frame with a sloping member, a haunch and tendons', () => {
    const tendons = row('bottom', 4, 12, { steel: 'K1400', prestress: 1000 });
    const deep = { shape: { ...rectangle.shape, height: 800 }, concrete: 'B25', bars: [row('top', 3, 25)] };
    const model = {
      kind: 'frame',
      nodes: { A: [0, 0], B: [0, 3000], C: [4000, 6000] },
      supports: { A: 'fixed', C: 'pin' },
      sections: { plain: { ...rectangle, bars: [tendons, row('top', 2, 16)] }, deep },
      members: [
        { from: 'A', to: 'B', section: 'plain', rigidEnds: [0, 400] },
        { from: 'B', to: 'C', section: 'plain', segments: [{ from: 0, to: 1000, section: 'deep' }] },
      ],
      stages: [{}],
    };
    expectTakeOff(model, 7 * 0.15 + 0.24, 7 * (4 * mass(12) + 2 * mass(16)) + 3 * mass(25));
  });

  it('of a metre of a box, without its void', () => {
    const shape = { type: 'box', width: 1000, height: 800, thickness: 150 };
    const section = { shape, concrete: 'B30', bars: [row('bottom', 6, 20)], stirrups: { ...stirrups, legs: 4 } };
    expectTakeOff({ kind: 'section', section }, 0.8 - 0.7 * 0.5, 6 * mass(20) + 5 * (4 * 0.728 + 2 * 0.928) * mass(8));
  });

  it.each([false, true])('of a round column with hoops, confined: %s', (confines) => {
    const section = {
      shape: { type: 'circle', diameter: 500 },
      concrete: 'B30',
      bars: [{ ring: { radius: 200 }, count: 8, diameter: 20, steel: 'A500' }],
      stirrups: { ...stirrups, spacing: 100, confines },
    };
    expectTakeOff({ kind: 'section', section }, Math.PI * 0.25 ** 2, 8 * mass(20) + 10 * Math.PI * 0.428 * mass(8));
  });

  it('gives no mass for steel that the analysis has yet to find', () => {
    expectTakeOff({ ...example('section.yaml'), analysis: 'required-steel' }, 0.16, NaN);
  });
});
