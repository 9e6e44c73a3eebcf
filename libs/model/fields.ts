import { z } from 'zod';
import { formatNumber, type Message } from './message.ts';
import { inputMessage } from './messages.ts';
import { likelyMeant } from './unit-slips.ts';
import { DIMENSIONS, parseQuantity, unitSize, type Dimension } from './units.ts';

/** Refuses the value being parsed, or the field at `path` below it. */
export function refuse(context: z.core.$RefinementCtx, fault: Message, path: (string | number)[] = []): never {
  context.issues.push({ code: 'custom', input: context.value, path, message: fault.message, params: { fault } });
  return z.NEVER;
}

/** In the dimension's default unit. */
interface Range {
  min: number;
  max: number;
  /** A bare number whose magnitude is outside these gets a warning. */
  usual?: [least: number, most: number];
}

function rangeFault(value: number, bare: boolean, kind: Dimension, { min, max, usual }: Range): Message | undefined {
  const { unit } = DIMENSIONS[kind];
  const slack = 1e-12 * Math.abs(value);
  if (value + slack >= min && value - slack <= max) return undefined;
  const show = (number: number) => `${formatNumber(number)} ${unit}`.trim();
  if (value <= 0 && min > 0) return inputMessage('not-positive', { found: show(value) });
  const found = Number(value.toPrecision(12));
  const meant =
    bare && value > 0
      ? (likelyMeant(found, kind, ...(usual ?? [min, max])) ?? likelyMeant(found, kind, min, max))
      : undefined;
  if (meant && unit) return inputMessage('likely-unit', { min, max, unit, found, meant });
  if (meant && max <= 1) return inputMessage('likely-share', { max, found, meant });
  if (bare && unit && value > 0) return inputMessage('bare-number-range', { min, max, unit, found: value });
  const [key, limit] = value < min ? (['below-range', min] as const) : (['above-range', max] as const);
  return inputMessage(key, { limit: show(limit), found: show(value) });
}

/** A bare number or a string with a unit, parsed to N, mm and °C. The range catches slips of the unit. */
export function quantity(kind: Dimension, range: Range, description: string) {
  const { unit } = DIMENSIONS[kind];
  const size = unitSize(kind);
  return z
    .union([z.number(), z.string().max(100)])
    .meta({
      description,
      'x-dimension': kind,
      ...(unit && { 'x-unit': unit }),
      ...(range.usual && { 'x-usual': range.usual }),
    })
    .transform((input, context) => {
      const parsed = typeof input === 'number' ? { value: input * size, bare: true } : parseQuantity(input, kind);
      if ('code' in parsed) return refuse(context, parsed);
      const fault = rangeFault(parsed.value / size, parsed.bare, kind, range);
      return fault ? refuse(context, fault) : parsed.value;
    });
}

/** One line of a user's text. YAML reads `name: 12` as a number, so numbers are taken too. */
export function label(description: string) {
  return z
    .union([z.string().trim().min(1).max(200), z.number()])
    .describe(description)
    .transform((input, context) => {
      const text = String(input);
      return /[\p{Cc}\p{Cs}]/u.test(text) ? refuse(context, inputMessage('control-character')) : text;
    });
}

/** The keys that every kind of model has. */
export function modelHeader<const Kind extends string>(kind: Kind, defaultName: string) {
  return {
    version: z
      .literal(1)
      .default(1)
      .describe('Version of the model format. A file without one is of version 1, for good.'),
    kind: z.literal(kind),
    name: label('Shown in lists and reports.').default(defaultName),
  };
}

export const signed = (limit: number) => ({ min: -limit, max: limit });
