import type { UnitSystem } from './preferences.ts';

/** A unit, and its size in the default unit that it replaces. */
type Replacement = readonly [unit: string, size: number];

// All exact by definition. Forces are in kN and lengths in m.
const TONNE = 9.80665;
const POUND = 0.45359237;
const KIP = POUND * TONNE;
const INCH = 0.0254;
const FOOT = 12 * INCH;
const KSI = KIP / INCH ** 2 / 1000;

const REPLACEMENTS: Record<UnitSystem, Partial<Record<string, Replacement>>> = {
  si: {},
  'tonne-force': {
    'mm²': ['cm²', 100],
    'mm⁴': ['cm⁴', 1e4],
    kN: ['tf', TONNE],
    'kN·m': ['tf·m', TONNE],
    'kN/m': ['tf/m', TONNE],
    'kN/m³': ['tf/m³', TONNE],
    'kN·m²': ['tf·m²', TONNE],
    'kN·m/rad': ['tf·m/rad', TONNE],
    'kN·m/m': ['tf·m/m', TONNE],
    kPa: ['tf/m²', TONNE],
    'mm²/m': ['cm²/m', 100],
    MPa: ['kgf/cm²', TONNE / 100],
    '1/MPa': ['cm²/kgf', 100 / TONNE],
  },
  us: {
    mm: ['in', 1000 * INCH],
    'mm²': ['in²', (1000 * INCH) ** 2],
    'mm⁴': ['in⁴', (1000 * INCH) ** 4],
    kN: ['kip', KIP],
    'kN·m': ['kip·ft', KIP * FOOT],
    'kN/m': ['kip/ft', KIP / FOOT],
    'kN/m³': ['pcf', KIP / 1000 / FOOT ** 3],
    'kN·m²': ['kip·in²', KIP * INCH ** 2],
    'kN·m/rad': ['kip·ft/rad', KIP * FOOT],
    'kN·m/m': ['kip·ft/ft', KIP],
    kPa: ['psf', KIP / 1000 / FOOT ** 2],
    'mm²/m': ['in²/ft', (1000 * INCH) ** 2 / FOOT],
    MPa: ['ksi', KSI],
    '1/MPa': ['1/ksi', 1 / KSI],
    '1/m': ['1/in', 1 / INCH],
    // Models hold temperature changes only, so the scale has no offset.
    '°C': ['°F', 5 / 9],
    '1/°C': ['1/°F', 9 / 5],
    'm³': ['yd³', (3 * FOOT) ** 3],
    kg: ['lb', POUND],
  },
};

/** The default units that some system replaces. */
export const REPLACED_UNITS = [...new Set(Object.values(REPLACEMENTS).flatMap((one) => Object.keys(one)))];

/** What a system shows for a default unit: shown = stored × factor. A unit that it does not replace stays as it is. */
export function displayUnit(unit: string, system: UnitSystem): { unit: string; factor: number } {
  const replacements = REPLACEMENTS[system];
  const [shown, size] = (Object.hasOwn(replacements, unit) && replacements[unit]) || [unit, 1];
  return { unit: shown, factor: 1 / size };
}
