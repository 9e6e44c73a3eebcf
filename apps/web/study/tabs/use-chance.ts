import { useFormatter } from 'use-intl';

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** Writes probabilities to three digits; all as powers of ten if a `typical` one is small. */
export function useChance(typical: number | null): (probability: number | null) => string {
  const format = useFormatter();
  const digits = (value: number) => format.number(value, { maximumSignificantDigits: 3 });
  return (probability) => {
    if (probability === null) return '—';
    if (probability === 0 || probability >= 0.1 || (typical ?? 0) >= 0.01) return digits(probability);
    const [mantissa, exponent] = probability.toExponential(2).split('e-');
    return `${digits(Number(mantissa))}·10⁻${[...exponent].map((digit) => SUPERSCRIPTS[Number(digit)]).join('')}`;
  };
}
