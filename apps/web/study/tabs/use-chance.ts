import { useFormatter } from 'use-intl';

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** Writes a probability to three digits, and a small one as a power of ten. */
export function useChance(): (probability: number | null) => string {
  const format = useFormatter();
  const digits = (value: number) => format.number(value, { maximumSignificantDigits: 3 });
  return (probability) => {
    if (probability === null) return '—';
    if (probability === 0 || probability >= 0.001) return digits(probability);
    const [mantissa, exponent] = probability.toExponential(2).split('e-');
    return `${digits(Number(mantissa))}·10⁻${[...exponent].map((digit) => SUPERSCRIPTS[Number(digit)]).join('')}`;
  };
}
