import { type Dimension, parseQuantity, unitSize } from './units.ts';

/** The units in which people think when they leave the unit out. */
const HABITS: Partial<Record<Dimension, string[]>> = {
  length: ['m', 'cm'],
  area: ['cm²', 'm²'],
  force: ['N'],
  moment: ['N·m', 'N·mm'],
  lineLoad: ['N/m'],
  stress: ['GPa', 'Pa', 'kPa', 'kgf/cm²'],
  unitWeight: ['tf/m³', 'kg/m³', 'N/m³'],
  ratio: ['‰', '%'],
};

/**
 * What a bare number most likely meant, such as `6 m`: of the habitual units that bring it into a range, the one that
 * brings it nearest to the middle, by ratio. The range is in the default unit.
 */
export function likelyMeant(number: number, kind: Dimension, least: number, most: number): string | undefined {
  const text = Math.abs(number) >= 1e6 ? number.toExponential().replace('e+', 'e') : String(number);
  const fitting = (HABITS[kind] ?? []).flatMap((unit) => {
    const read = parseQuantity(`${text} ${unit}`, kind);
    const size = 'code' in read ? NaN : Math.abs(read.value) / unitSize(kind);
    const middle = least > 0 ? Math.sqrt(least * most) : most;
    return size >= least && size <= most ? [{ unit, distance: Math.abs(Math.log(size / middle)) }] : [];
  });
  const best = fitting.sort((a, b) => a.distance - b.distance).at(0);
  if (kind === 'percentage' && 100 * number >= least && 100 * number <= most)
    return `${+(100 * number).toPrecision(12)} %`;
  return best && `${text} ${best.unit}`;
}
