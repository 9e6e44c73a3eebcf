import { amountOf } from '../../model/amount.ts';
import type { Path } from '../../model/faults.ts';
import { isKeys } from '../../model/field-forms.ts';
import { inputMessage } from '../../model/messages.ts';
import { type Dimension, DIMENSIONS, parseQuantity, unitSize } from '../../model/units.ts';
import type { Value } from '../expression/expression.ts';
import { studyMessage } from '../messages.ts';
import { refuse } from './refusal.ts';
import { requireNoMass } from './written-units.ts';

/** They are part of the study's outline, which its page asks for every second. */
const MOST_CHOICES = 10_000;

/** Drops the rounding of a conversion or a step, so that 0.41 m is 410 and not 409.99999999999994. */
export const tidy = (value: number) => Number(value.toPrecision(14));

export const labelOf = (value: unknown) => (typeof value === 'string' ? value : JSON.stringify(value));

/** A value of a file as expressions see it: a text with a unit is a number in the default unit. */
export function toValue(data: unknown): Value {
  if (Array.isArray(data)) return data.map(toValue);
  if (isKeys(data)) return new Map(Object.entries(data).map(([key, item]) => [key, toValue(item)]));
  if (typeof data === 'number' || typeof data === 'boolean') return data;
  if (typeof data !== 'string') return '';
  const amount = amountOf(data);
  return amount ? tidy(amount.value) : data;
}

/** Reads the values of one parameter into the numbers of its column. */
export class Scale {
  /** The values themselves, where they are classes or lists; the column then holds indices into these. */
  readonly choices?: unknown[];
  private readonly indices = new Map<string, number>();
  private writtenUnit?: string;

  /** `numbers` is a field's dimension, or `any` for a parameter that sets no field. */
  constructor(private readonly numbers: Dimension | 'any' | undefined) {
    if (numbers === undefined) this.choices = [];
  }

  get unit(): string | undefined {
    return this.numbers === 'any' ? this.writtenUnit : this.numbers && DIMENSIONS[this.numbers].unit;
  }

  /** It sets no field and was written in %, so that its numbers are fractions. */
  get isShare(): boolean {
    return this.writtenUnit === '';
  }

  read(given: unknown, place: Path): number {
    if (this.choices) {
      const label = labelOf(given);
      if (!this.indices.has(label)) this.indices.set(label, this.choices.push(given) - 1);
      if (this.choices.length > MOST_CHOICES) refuse(place, studyMessage('too-many-choices', { limit: MOST_CHOICES }));
      return this.indices.get(label)!;
    }
    if (typeof given === 'number' && Number.isFinite(given)) return given;
    if (typeof given === 'string' && this.numbers !== 'any') {
      const parsed = parseQuantity(given, this.numbers!);
      return 'code' in parsed ? refuse(place, parsed) : tidy(parsed.value / unitSize(this.numbers!));
    }
    const amount = typeof given === 'string' ? amountOf(given) : undefined;
    if (!amount) {
      const found = typeof given === 'number' ? String(given) : labelOf(given).slice(0, 40);
      return refuse(place, inputMessage('not-a-quantity', { example: `2.5 ${this.unit || 'm'}`, found }));
    }
    requireNoMass(labelOf(given), place);
    if (amount.unit !== null && (this.writtenUnit ??= amount.unit) !== amount.unit) {
      refuse(place, studyMessage('mixed-units', { unit: this.writtenUnit || '%', other: amount.unit || '%' }));
    }
    return tidy(amount.value);
  }

  /** What is written into the model. */
  written(value: number): unknown {
    return this.choices ? this.choices[value] : value;
  }
}

export const isAmount = (given: unknown) =>
  typeof given === 'number' || (typeof given === 'string' && amountOf(given) !== undefined);
