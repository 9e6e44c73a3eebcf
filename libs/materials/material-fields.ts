import { z } from 'zod';
import { quantity, refuse } from '../model/fields.ts';
import { messageSchema, type Message } from '../model/message.ts';
import type { Vertex } from './curves/curve.ts';
import type { Code } from './diagram.ts';
import { materialMessage } from './messages.ts';

export type FieldFault = [fault: Message, path: (string | number)[]];

/** The strength of an elastic material that was given none: a design check of it fails, and cannot pass unnoticed. */
export const NO_STRENGTH = 1e-3;

export const editionField = z
  .literal([2012, 2018])
  .describe('Of SP 63. Left out, the analysis takes 2018 and a design check takes its own.');

export const sp63Edition = (year: 2012 | 2018): Code => `SP 63.13330.${year}`;

/** A modulus whose range depends on the diagram, so that `readModulus` reads it. */
export const modulusField = z
  .union([z.number(), z.string().max(100)])
  .meta({ description: 'Initial modulus.', 'x-dimension': 'stress', 'x-unit': 'MPa' });

export function readModulus(input: number | string, range: { min: number; max: number } | 'any'): number | FieldFault {
  const parsed = quantity('stress', range === 'any' ? { min: 1, max: 1e9 } : range, '').safeParse(input);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  return [messageSchema.parse(issue.code === 'custom' && issue.params?.fault), ['E']];
}

/** Pairs of strain and stress, in magnitudes. The origin may be left out. */
export function verticesField([largestStrain, largestStress]: Vertex, description: string) {
  const strain = quantity('ratio', { min: 0, max: largestStrain }, 'Strain.');
  const stress = quantity('stress', { min: 0, max: largestStress }, 'Stress.');
  return z
    .array(
      z
        .array(z.union([z.number(), z.string().max(100)]))
        .length(2)
        .pipe(z.tuple([strain, stress])),
    )
    .min(1)
    .max(200)
    .describe(description)
    .transform((rows, context): Vertex[] => {
      const first = rows.length > 1 && rows[0][0] === 0 && rows[0][1] === 0 ? 1 : 0;
      for (let i = first; i < rows.length; i++) {
        if (rows[i][0] <= (rows[i - 1]?.[0] ?? 0)) return refuse(context, materialMessage('table-order'), [i, 0]);
        if (rows[i][1] === 0) return refuse(context, materialMessage('table-zero'), [i, 1]);
      }
      return rows.slice(first);
    });
}

/** The keys of `input` that were given, other than those that every method honours. */
export function optionKeys(input: object, basic: readonly string[]): string[] {
  return Object.entries(input).flatMap(([key, value]) => (value === undefined || basic.includes(key) ? [] : [key]));
}

/** Refuses the first of `keys` that was given. */
export function unwanted<Input>(input: Input, keys: (keyof Input & string)[], fault: Message): FieldFault | undefined {
  const key = keys.find((name) => input[name] !== undefined);
  return key === undefined ? undefined : [fault, [key]];
}
