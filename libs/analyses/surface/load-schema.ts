import { z } from 'zod';
import type { Vector } from '../../fem/frame/vector.ts';
import { quantity, signed } from '../../model/fields.ts';
import { loadFactorSchema } from '../beam/load-schema.ts';
import { areaKeys, type PlaceKeys } from './place-schema.ts';

export const WALL_AXES = ['down', 'x', '-x', 'y'] as const;
export const SPACE_AXES = ['down', 'x', '-x', 'y', '-y', 'z'] as const;
export type Axis = (typeof SPACE_AXES)[number];

/** A wall lies in x–y with y up; slabs and shells have z up. */
export function directionOf(axis: Axis, kind: string): Vector {
  const named = axis !== 'down' ? axis : kind === 'wall' ? '-y' : '-z';
  const [sign, letter] = [named.startsWith('-') ? -1 : 1, named.at(-1)];
  return [letter === 'x' ? sign : 0, letter === 'y' ? sign : 0, letter === 'z' ? sign : 0];
}

const total = quantity('force', signed(1e7), 'The whole force, spread evenly; in place of `value`.').optional();

function load<const Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape) {
  return z.strictObject({ type: z.literal(type), ...shape, loadFactor: loadFactorSchema });
}

export function loadSchemas(places: PlaceKeys, axes: readonly Axis[], isCurved = false) {
  const direction = z.enum(axes).default('down').describe('Where a positive value points.');
  const onSurface: readonly (Axis | 'normal' | 'projected')[] = isCurved ? [...axes, 'normal', 'projected'] : axes;
  const forces = [
    load('area', {
      value: quantity(
        'areaLoad',
        signed(1e6),
        'Per area of the surface; on all of it if no place is given.',
      ).optional(),
      total,
      direction: z
        .enum(onSurface)
        .default('down')
        .describe(
          isCurved
            ? 'Where a positive value points; `normal` presses on the top face, and `projected` is down, per area of the plan.'
            : 'Where a positive value points.',
        ),
      ...areaKeys,
    }),
    load('line', {
      value: quantity('lineLoad', signed(1e6), 'Per length.').optional(),
      total,
      direction,
      ...places.line,
    }),
    load('point', { value: quantity('force', signed(1e7), 'The force.'), direction, ...places.point }),
  ] as const;
  const settlement = load('settlement', {
    support: z.int().min(1).describe('Counted from 1, along the list of supports.'),
    value: quantity('length', { ...signed(2000), usual: [0.5, 2000] }, 'The movement of the support.'),
    direction,
  });
  return {
    direction,
    force: z.discriminatedUnion('type', forces),
    any: z.discriminatedUnion('type', [...forces, settlement]),
  };
}

export type LoadInput = z.output<ReturnType<typeof loadSchemas>['any']>;
