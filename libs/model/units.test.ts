import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DIMENSIONS, parseQuantity, toQuantity } from './units.ts';

describe('a quantity in N, mm and °C', () => {
  // Customary units are checked against the seven-digit factors of NIST SP 811, appendix B.
  it.each([
    ['length', 6000, ['6000', '6000 mm', '600 cm', '6 m', '6m', '6000 мм', '600 см', '6 М', '6e3', '+6. m']],
    ['length', 304.8, ['12 in', '1 ft']],
    ['length', 1234567.5, ['1 234 567,5', "1'234’567.5", '1\u00a0234\u202f567.5 mm']],
    ['length', -500, ['-0.5 m', '−0,5 м', '–.5 m', ' -0,500\tm ']],
    ['area', 942, ['942', '942 mm2', '942 mm^2', '9.42 cm²', '9,42 см²', '9,42 см2', '0.000942 m·m']],
    ['area', 645.16, ['1 in²']],
    ['force', 2000, ['2', '2000 N', '2 kN', '2 KN', '0.002 MN', '2000 Н', '2 кН', '0,002 МН']],
    ['force', 9806.65, ['1 tf', '1 t', '1 тс', '1 т', '1000 kgf', '1000 kg', '1000 кгс', '1000 кг']],
    ['force', 4448.222, ['1 kip', '1 kips', '1000 lbf', '1000 lb']],
    ['moment', 3e6, ['3', '3 kNm', '3 kN·m', '3 kN*m', '3 kN m', '3 kN.m', '3 кН·м', '3 кНм', '3000 Nm', '3e6 Nmm']],
    ['moment', 9806650, ['1 тс·м', '1 тсм', '1 tfm', '100000 кгс×см']],
    ['moment', 1355818, ['1 kip-ft', '12 kip·in', '1000 ft-lb']],
    ['lineLoad', 5, ['5', '5 kN/m', '5 N/mm', '5 кН / м']],
    ['lineLoad', 24.516625, ['2,5 тс/м', '2500 кгс/м']],
    ['lineLoad', 14.5939, ['1 klf', '1000 plf', '1 kip/ft']],
    ['stress', 30, ['30', '30 MPa', '30 N/mm²', '0.03 GPa', '30000 kPa', '3e7 Pa', '30 МПа', '0,03 ГПа', '3 кН/см²']],
    ['stress', 9.80665, ['100 кгс/см²', '1000 тс/м2']],
    ['stress', 4 * 6.894757, ['4 ksi', '4000 psi']],
    ['unitWeight', 25e-6, ['25', '25 kN/m³', '25 кН/м3']],
    ['unitWeight', 2500 * 9.80665e-9, ['2500 kg/m^3', '2,5 т/м³']],
    ['unitWeight', 157.0875e-9, ['1 pcf']],
    ['temperature', 20, ['20', '20 °C', '20°С', '20 ℃', '20 K', '36 °F']],
    ['expansion', 9e-6, ['9e-6', '9e-6 1/°C', '9e-6 /K', '5e-6/°F']],
    ['time', 730.5, ['730.5', '730.5 days', '17532 h', '24 months', '2 years', '730,5 сут', '24 мес', '2 года']],
    ['curvature', 2e-5, ['0.02', '0.02 1/m', '2e-5 /mm', '0,02 1/м']],
    ['surfaceModulus', 0.02, ['20', '20 1/m', '0.2 1/cm']],
    ['angle', Math.PI / 6, ['30', '30°', '30 deg', '30 град', '0.5235988 rad']],
    ['rotation', 0.004, ['0.004', '4 mrad']],
    ['stiffness', 5000, ['5000', '5 kN/mm', '5 MN/m']],
    ['rotationalStiffness', 2e9, ['2000', '2000 kN·m/rad', '2 МН·м/рад']],
    ['inertia', 3e8, ['3e8', '3e8 mm⁴', '30000 cm4', '3e-4 m^4']],
    ['flexuralStiffness', 7e12, ['7000', '7 MN·m²', '7e12 N·mm2']],
    ['ratio', 0.025, ['0.025', '0,025', '2.5 %', '25 ‰']],
    ['percentage', 0.6, ['60', '60 %']],
  ])('%s of %d', (kind, expected, spellings) => {
    for (const text of spellings) expect(parseQuantity(text, kind).value / expected, text).toBeCloseTo(1, 6);
  });

  it('knows whether a unit was named', () => {
    expect([parseQuantity('6', 'length').bare, parseQuantity('6 mm', 'length').bare]).toEqual([true, false]);
  });

  it('comes back as it was given in the default unit', () => {
    const kinds = fc.constantFrom(...Object.keys(DIMENSIONS));
    fc.assert(
      fc.property(kinds, fc.double({ min: 1e-9, max: 1e9, noNaN: true }), (kind, number) => {
        const { unit } = DIMENSIONS[kind];
        const back = toQuantity(parseQuantity(`${number} ${unit}`, kind).value, kind);
        expect(back.value / number).toBeCloseTo(1, 12);
        expect(back.unit).toBe(unit);
      }),
      { seed: 1 },
    );
  });

  it('is never reported as minus zero', () => expect(toQuantity(-0, 'force').value).toBe(0));
});

describe('a refused quantity', () => {
  it.each([
    ['wrong-unit', 'length', ['6 kN', '6 m²', '6 %']],
    ['wrong-unit', 'lineLoad', ['5 kN', '5 kPa', '5 kN·m', '5 кН/м²']],
    ['wrong-unit', 'ratio', ['1.2 mm', '5°', '3 days']],
    ['wrong-unit', 'time', ['6 m', '30 с']],
    ['wrong-unit', 'angle', ['30 °C', '2 %']],
    ['unknown-unit', 'length', ['6 metres', '6 m/m/m', '6 m/', '5 ft 6 in', '0x10', '6 constructor']],
    ['ambiguous-comma', 'length', ['1,500', '1,500 mm', '-26,667 m', '999,000']],
    ['not-a-quantity', 'length', ['', 'm', 'six', '1.2.3', '1,234.5', '1.234,5', '1,234,567', '12 34', 'NaN']],
    ['unknown-unit', 'ratio', ['1/12', '3/14', '10¹²']],
    ['unknown-unit', 'length', ['6 m-1', '6 m 12']],
    ['not-finite', 'length', ['1e999 m', '1e308 m']],
  ])('is %s as %s: %j', (code, kind, spellings) => {
    for (const text of spellings) expect(parseQuantity(text, kind).code, text).toBe(`input.${code}`);
  });

  it('gets both readings of an ambiguous comma', () => {
    expect(parseQuantity('1,500 m', 'length').message).toContain('1.500 or 1500');
  });
});

describe('any spelling', () => {
  it('of a length is read rightly, or refused for its comma', () => {
    const marks = fc.constantFrom('.', '. ', ".'", '.,', ',', ', ', ',\u00a0', ',\u2009');
    const units = fc.constantFrom(['', 1], [' mm', 1], ['см', 10], ['\u00a0M', 1000], [' in', 25.4]);
    const whole = fc.oneof(fc.nat(999), fc.nat(99_999_999));
    const parts = [fc.constantFrom('', '-', '−'), whole, fc.stringMatching(/^\d{0,4}$/), marks, units];
    const property = fc.property(...parts, (sign, digits, fraction, [decimal, group = ''], [unit, size]) => {
      const text = sign + String(digits).replace(/\B(?=(\d{3})+$)/g, group) + (fraction && decimal + fraction) + unit;
      const read = parseQuantity(text, 'length');
      if ('code' in read) expect(text).toMatch(/[1-9]\d{0,2},\d{3}(?!\d)/);
      else expect(read.value).toBe(Number(`${sign && '-'}${digits}.${fraction}`) * size);
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  it('gives a finite number or a message, and no digit of it is dropped', () => {
    const piece = fc.constantFrom(..."0111259., -/'e%·".split(''), 'm', 'kN');
    const property = fc.property(fc.string({ unit: piece, maxLength: 6 }), (text) => {
      const read = parseQuantity(text, 'ratio');
      if ('code' in read) expect(read.message).not.toContain('undefined');
      else if (/[%mN]/.test(text)) expect(Number.isFinite(read.value)).toBe(true);
      else expect(read.value).toBe(Number(text.replace(/[ ']/g, '').replace(',', '.')));
    });
    fc.assert(property, { seed: 1, numRuns: 5000 });
  });
});
