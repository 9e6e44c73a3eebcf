import { describe, expect, it } from 'vitest';
import { PARSE_OPTIONS, toFaults } from '../model/faults.ts';
import { CONCRETE_CLASSES } from './concrete-classes.ts';
import { concreteSchema, creepCoefficientOf } from './concrete.ts';
import { steelSchema } from './steel.ts';

const codes = ({ warnings }) => warnings.map(({ code }) => code.replace('material.', ''));
const faultsOf = (schema, input) =>
  toFaults(schema.safeParse(input, PARSE_OPTIONS).error.issues).map(({ path, message }) => [path.join(), message.code]);

describe('concrete', () => {
  it.each([
    ['b25', 'B25'],
    ['В25', 'B25'],
    [' в 12,5', 'B12.5'],
    ['С 30/37', 'C30/37'],
  ])('"%s" is %s', (name, label) => expect(concreteSchema.parse(name).label).toBe(label));

  it('B25 has the values of SP 63 tables 6.7, 6.8 and 6.11', () => {
    expect(concreteSchema.parse('B25')).toMatchObject({
      normative: { strength: 18.5, tensileStrength: 1.55, modulus: 30000 },
      design: { strength: 14.5, tensileStrength: 1.05 },
      warnings: [],
    });
  });

  it.each([
    ['C20/25', 20, 1.5, 30, 3.5, 2],
    ['C30/37', 30, 2.0, 33, 3.5, 2],
    ['C50/60', 50, 2.9, 37, 3.5, 2],
    ['C70/85', 70, 3.2, 41, 2.7, 1.45],
    ['C90/105', 90, 3.5, 44, 2.6, 1.4],
  ])('%s rounds to EN 1992-1-1 table 3.1', (name, fck, fctk, gigapascals, perMille, exponent) => {
    const { normative, design } = concreteSchema.parse(name);
    expect([normative.strength, design.strength]).toEqual([fck, fck / 1.5]);
    expect(normative.tensileStrength).toBeCloseTo(fctk, 1);
    expect(normative.modulus / 1000).toBeCloseTo(gigapascals, 0);
    expect(normative.ultimateStrain * 1000).toBeCloseTo(perMille, 1);
    expect(normative.exponent).toBeCloseTo(exponent, 1);
  });

  it.each(['B', 'C'])('gains strength and stiffness along the %s classes', (letter) => {
    const classes = [...CONCRETE_CLASSES].filter(([name]) => name.startsWith(letter)).map(([, found]) => found);
    for (const [i, weaker] of classes.slice(0, -1).entries()) {
      for (const set of ['normative', 'design']) {
        for (const key of ['strength', 'tensileStrength', 'modulus']) {
          expect(classes[i + 1][set][key]).toBeGreaterThan(weaker[set][key]);
        }
      }
    }
  });

  it('takes measured values as given', () => {
    const given = { strength: 31, tensileStrength: 2.2, modulus: 32000 };
    const concrete = concreteSchema.parse({ fc: 31, fct: 2.2, E: '32 GPa' });
    expect(concrete).toMatchObject({ normative: given, design: given, sustainedFactor: 1, warnings: [] });
  });

  it('estimates what is left out, and says so', () => {
    // The mean strength of C30/37, whose f_ctm is 2.9 MPa.
    const concrete = concreteSchema.parse({ fc: 38 });
    expect(concrete.normative.tensileStrength).toBeCloseTo(2.9, 1);
    expect(codes(concrete)).toEqual(['estimated-fct', 'estimated-concrete-modulus']);
    expect(codes(concreteSchema.parse({ fc: 80, fct: 4, E: 42000 }))).toEqual(['estimated-crushing']);
  });

  it.each([
    ['B25', 0.76, 1.8, false],
    ['B25', 0.75, 2.5, false],
    ['B25', 0.4, 2.5, false],
    ['B25', 0.39, 3.6, false],
    [{ fc: 19 }, 0.6, 2.5, true],
    [{ fc: 3 }, 0.6, 3.9, true],
  ])('%j creeps at humidity %d by SP 63 table 6.12', (input, humidity, value, estimated) => {
    const found = creepCoefficientOf(concreteSchema.parse(input), humidity);
    expect([found.value, 'warning' in found]).toEqual([value, estimated]);
  });

  it.each([
    ['B27', '', 'material.unknown-concrete'],
    ['M300', '', 'material.unknown-concrete'],
    [25, '', 'input.wrong-type'],
    [{ fc: 30, fct: 15 }, 'fct', 'material.tension-too-high'],
    [{ fc: 30, E: 30 }, 'E', 'input.likely-unit'],
  ])('%j is refused', (input, ...fault) => expect(faultsOf(concreteSchema, input)).toEqual([fault]));
});

describe('steel', () => {
  it.each([
    ['a 500', 'A500'],
    ['А500С', 'A500'],
    ['A500C', 'A500'],
    ['В500С', 'B500'],
    ['B500C', 'B500C'],
    ['b500b', 'B500B'],
  ])('"%s" is %s', (name, label) => expect(steelSchema.parse(name).label).toBe(label));

  it.each([
    ['A240', 240, 210, 210, 210],
    ['A500', 500, 435, 400, 435],
    ['B500B', 500, 500 / 1.15, 500 / 1.15, 500 / 1.15],
  ])('%s has the strengths of its code', (name, normative, tension, shortTerm, sustained) => {
    expect(steelSchema.parse(name)).toMatchObject({
      plain: name === 'A240',
      normative: { tensileYield: normative, modulus: 200000 },
      design: { tensileYield: tension, compressiveYield: shortTerm },
      sustainedDesign: { compressiveYield: sustained },
    });
  });

  it('takes measured values as given', () => {
    const given = { tensileYield: 450, modulus: 195000, hardeningModulus: 1500, ultimateStrain: 0.05 };
    const steel = steelSchema.parse({ fy: 450, E: 195000, hardeningModulus: 1500, ultimateStrain: '5 %' });
    expect(steel).toMatchObject({ normative: given, design: given, warnings: [] });
  });

  it.each([
    [{ fy: 450 }, 'estimated-steel-modulus'],
    [{ fy: 450, E: 200000, hardeningModulus: 0 }, 'raised-hardening'],
    ['A800', 'unconfirmed-class'],
  ])('%j comes with a warning', (input, code) => expect(codes(steelSchema.parse(input))).toEqual([code]));

  it.each([
    ['A-III', '', 'material.unknown-steel'],
    [{ fy: 800, ultimateStrain: 0.003 }, 'ultimateStrain', 'material.breaks-before-yield'],
    [{ fy: 500, E: 150000, hardeningModulus: 90000 }, 'hardeningModulus', 'material.hardening-too-high'],
  ])('%j is refused', (input, ...fault) => expect(faultsOf(steelSchema, input)).toEqual([fault]));
});
