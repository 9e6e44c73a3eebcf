import { z } from 'zod';
import { label, quantity, signed } from '../../model/fields.ts';
import { loadFactorSchema } from '../beam/load-schema.ts';

export const alongMember = (description: string) =>
  quantity('length', { min: 0, max: 1e6, usual: [20, 1e6] }, `${description}, from the member’s first node.`);

const names = (what: string) =>
  z
    .union([
      label(`The name of a ${what}.`),
      z
        .array(label(`The name of a ${what}.`))
        .min(1)
        .max(5000),
    ])
    .transform((given) => [given].flat());

const AXES = ['down', 'x', '-x', 'y', '-y', 'z'] as const;
export const axisSchema = z.enum(AXES).describe('Where a positive value points; z is up.');
const direction = z
  .enum([...AXES, 'normal'])
  .default('down')
  .describe('Where a positive value points; z is up, and `normal` presses on the member’s top face.');

const extent = {
  member: names('member'),
  from: alongMember('Start; the whole member if left out').optional(),
  to: alongMember('End').optional(),
};
const intensity = (description: string) => quantity('lineLoad', signed(1e6), `${description}, per length of member.`);
const heating = (face: string) => quantity('temperature', signed(150), `Rise in temperature at the ${face} face.`);

function load<const Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape) {
  return z.strictObject({ type: z.literal(type), ...shape, loadFactor: loadFactorSchema });
}

const forces = [
  load('point', {
    value: quantity('force', signed(1e7), 'The force.'),
    direction,
    node: names('node').optional(),
    member: names('member').optional(),
    at: alongMember('With `member`: the place').optional(),
  }),
  load('moment', {
    value: quantity('moment', signed(1e7), 'By the right-hand rule; clockwise in a plane frame.'),
    about: z.enum(['x', 'y', 'z']).default('y'),
    node: names('node'),
  }),
  load('uniform', { value: intensity('Intensity'), direction, ...extent }),
  load('trapezoidal', { start: intensity('At `from`'), end: intensity('At `to`'), direction, ...extent }),
] as const;

export const forceSchema = z.discriminatedUnion('type', forces);
export const frameLoadSchema = z.discriminatedUnion('type', [
  ...forces,
  load('settlement', {
    value: quantity('length', { ...signed(2000), usual: [0.5, 2000] }, 'The movement of the support.'),
    direction: axisSchema.default('down'),
    node: names('node'),
  }),
  load('temperature', { top: heating('top'), bottom: heating('bottom'), ...extent }),
]);

export type FrameLoadInput = z.output<typeof frameLoadSchema>;
export type Axis = z.output<typeof axisSchema>;
