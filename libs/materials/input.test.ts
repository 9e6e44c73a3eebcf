import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { PARSE_OPTIONS, toFaults } from '../model/faults.ts';
import { concreteSchema } from './concrete.ts';
import { concreteDiagram, diagramWarnings, inEdition } from './laws.ts';
import { steelSchema } from './steel.ts';

const faultsOf = (schema, input) =>
  toFaults(schema.safeParse(input, PARSE_OPTIONS).error.issues).map(({ path, message }) => [
    path.join('.'),
    message.code,
  ]);
const LINE = [[0.002, 400]];

it('both materials have a JSON Schema', () => {
  for (const schema of [concreteSchema, steelSchema])
    expect(z.toJSONSchema(schema, { io: 'input' }).anyOf).toHaveLength(2);
});

describe('the keys of a concrete', () => {
  it('are listed where they go beyond its values', () => {
    const options = (input) => concreteSchema.parse(input).options;
    expect(['B30', { class: 'B30', edition: 2012 }, { fc: 30, E: 30000 }].flatMap(options)).toEqual([]);
    expect(options({ class: 'B30', diagram: 'three-line', shrinkage: false })).toEqual(['diagram', 'shrinkage']);
  });

  it('leave an elastic concrete without a strength nothing to pass a check with', () => {
    const elastic = concreteSchema.parse({ diagram: 'elastic', E: '30 GPa' });
    const point = {};
    concreteDiagram(elastic, { basis: 'design', code: 'SP 63.13330.2018', tension: false }).evaluate(-0.003, point);
    expect([elastic.hasStrength, elastic.warnings, point.stress]).toEqual([false, [], expect.closeTo(0, 2)]);
  });

  it('say what the manual’s formulas assume', () => {
    const codes = (input, age) => diagramWarnings(concreteSchema.parse(input), age).map(({ code }) => code);
    expect(codes('B30', 28)).toEqual([]);
    expect(codes('C30/37')).toEqual(['material.estimated-grade']);
    expect(codes('B30', 3)).toEqual(['material.loaded-young']);
    expect(codes({ class: 'B30', isochrone: {} }, 28)).toEqual(['material.isochrone-in-time']);
  });

  it.each([
    [{}, 'fc', 'material.needs-strength'],
    [{ class: 'B31' }, 'class', 'material.unknown-concrete'],
    [{ class: 'B30', fc: 30 }, 'fc', 'material.not-with-class'],
    [{ class: 'C30/37', edition: 2012 }, 'edition', 'material.edition-of-sp63'],
    [{ class: 'B30', edition: 2003 }, 'edition', 'input.not-an-option'],
    [{ class: 'B30', diagramm: 'table' }, 'diagramm', 'input.misspelt-key'],
    [{ fc: 30, E: '1e6 MPa' }, 'E', 'input.above-range'],
    [{ diagram: 'elastic' }, 'E', 'material.needed-by'],
    [{ fc: 30, diagram: 'table' }, 'table', 'material.needed-by'],
    [{ fc: 30, diagram: 'two-line', cutOff: 0.7 }, 'cutOff', 'material.only-with-diagram'],
    [
      {
        fc: 30,
        table: {
          compression: [
            [0.002, 30],
            [0.001, 20],
          ],
        },
      },
      'table.compression.1.0',
      'material.table-order',
    ],
    [
      {
        fc: 30,
        table: {
          compression: [
            [0.002, 30],
            [0.004, 0],
          ],
        },
      },
      'table.compression.1.1',
      'material.table-zero',
    ],
    [{ fc: 30, table: { compression: [[-0.002, 30]] } }, 'table.compression.0.0', 'input.below-range'],
    [{ fc: 30, table: { compression: [[0.002]] } }, 'table.compression.0', 'input.too-few'],
    [{ fc: 60, peakStrain: 0.001 }, 'peakStrain', 'material.peak-too-early'],
    [{ fc: 30, confinement: { pressure: 40 } }, 'confinement.pressure', 'material.pressure-too-high'],
    [{ fc: 30, isochrone: { loadingAge: '1 year', age: 100 } }, 'isochrone.age', 'material.isochrone-too-short'],
    [{ fc: 30, isochrone: {}, creep: {} }, 'creep', 'material.not-with'],
    [{ class: 'B30', creep: { cement: 'R' } }, 'creep.cement', 'material.only-with-model'],
    [{ class: 'B30', heating: { temperature: 400 } }, 'heating.temperature', 'input.above-range'],
  ])('%j are refused', (input, ...fault) => expect(faultsOf(concreteSchema, input)).toEqual([fault]));
});

describe('the keys of a steel', () => {
  it.each([
    ['Вр1200', 'Bp1200'],
    ['к 1500', 'K1500'],
  ])('name wire or strand: %s', (name, label) => {
    expect(steelSchema.parse(name)).toMatchObject({ label, unconfirmed: true, stirrupStrength: undefined });
  });

  it('give the strength of stirrups', () => {
    const inputs = ['A240', 'A400', 'A500', 'A600', 'B500B', { fy: 420 }];
    expect(inputs.map((input) => steelSchema.parse(input).stirrupStrength)).toEqual([
      170,
      280,
      300,
      undefined,
      500 / 1.15,
      420,
    ]);
  });

  it('leave the edition to the check unless they name it', () => {
    const checked = (input, code = 'SP 63.13330.2012') => inEdition(steelSchema.parse(input), code);
    expect(checked('A400')).toMatchObject({ edition: 'SP 63.13330.2012', design: { tensileYield: 350 } });
    expect(checked('B500')).toMatchObject({ unconfirmed: false, warnings: [], design: { tensileYield: 435 } });
    expect(checked({ class: 'A400', edition: 2018 }).design.tensileYield).toBe(340);
    expect(checked('A400', 'EN 1992-1-1:2004').edition).toBe('SP 63.13330.2018');
    for (const input of ['B500B', { fy: 400 }]) expect(checked(input)).toEqual(steelSchema.parse(input));
  });

  it.each([
    [{ E: 200000 }, 'fy', 'material.needs-strength'],
    [{ class: 'A500', fy: 550 }, 'fy', 'material.not-with-class'],
    [{ class: 'B500B', edition: 2018 }, 'edition', 'material.edition-of-sp63'],
    [{ class: 'B500', ultimateStrain: 0.05 }, 'ultimateStrain', 'material.past-rupture'],
    [{ fy: 500, diagram: 'curvilinear' }, 'diagram', 'material.curvilinear-needs-class'],
    [{ fy: 500, E: 200 }, 'E', 'input.likely-unit'],
    [{ fy: 500, table: { tension: LINE } }, 'fy', 'material.table-under-yield'],
    [{ fy: 400, table: { tension: [...LINE, [0.01, 390]] } }, 'table.tension', 'material.table-slope'],
    [{ fy: 400, table: { tension: LINE, compression: [[0.003, 400]] } }, 'table.compression', 'material.table-modulus'],
  ])('%j are refused', (input, ...fault) => expect(faultsOf(steelSchema, input)).toEqual([fault]));
});
