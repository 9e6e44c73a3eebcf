import { type Dimension, DIMENSIONS, parseQuantity, unitSize } from './units.ts';

/** `unit` is null for a bare number, which is in its field's default unit. */
export interface Amount {
  value: number;
  unit: string | null;
}

const KINDS = Object.keys(DIMENSIONS) as Dimension[];

/** A text as a number in a default unit, where no field says what it measures. */
export function amountOf(text: string): Amount | undefined {
  if (!/^\s*[-+−–]?[.,]?\d/.test(text)) return undefined;
  const readings = KINDS.flatMap((kind) => {
    const parsed = parseQuantity(text, kind);
    return 'code' in parsed ? [] : [{ kind, ...parsed }];
  });
  if (readings.length === 0) return undefined;
  const [{ kind, value, bare }] = readings;
  return { value: value / unitSize(kind), unit: bare ? null : DIMENSIONS[kind].unit };
}
