import { amountOf } from '../../model/amount.ts';
import type { Path } from '../../model/faults.ts';
import { studyMessage } from '../messages.ts';
import { refuse } from './refusal.ts';

const MASS = /(?<!\p{L})(?:kg|кг|t|т)(?!\p{L})/iu;

/** The amounts with units in a value of a file, however deep. */
function amountsIn(data: unknown): string[] {
  if (typeof data === 'string') return typeof amountOf(data)?.unit === 'string' ? [data] : [];
  return typeof data === 'object' && data !== null ? Object.values(data).flatMap(amountsIn) : [];
}

/** A model's kilograms are weights. With no field to say so, `150 kg` would meet `steelMass` as 1.47. */
export function requireNoMass(text: string, place: Path): void {
  if (MASS.test(text)) refuse(place, studyMessage('mass-or-weight', { text: text.slice(0, 40) }));
}

export function requireNoMassIn(data: unknown, place: Path): void {
  for (const text of amountsIn(data)) requireNoMass(text, place);
}

/** Whether it has an amount such as `3 %`, which an expression sees as 0.03. */
export const hasShare = (data: unknown) => amountsIn(data).some((text) => amountOf(text)!.unit === '');

/** A `unit` converts nothing, so it must not contradict the one that the values are known to have. */
export function requireTrueUnit(shown: string | undefined, unit: string | undefined, place: Path): void {
  const [one, other] = [amountOf(`1 ${shown ?? ''}`), amountOf(`1 ${unit ?? ''}`)];
  if (!unit || !one || one.unit === null || !other) return;
  if (one.unit !== other.unit || Math.abs(one.value / other.value - 1) > 1e-12) {
    refuse([...place, 'unit'], studyMessage('untrue-unit', { unit, shown: shown! }));
  }
}
