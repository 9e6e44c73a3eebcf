import { z } from 'zod';
import { label, quantity } from '../../model/fields.ts';
import { alongMember } from './load-schema.ts';

const spring = (dimension: 'stiffness' | 'rotationalStiffness', description: string) =>
  quantity(dimension, { min: 1e-3, max: 1e12 }, description);

/** `true` holds, `false` frees, and a number is a spring's stiffness. As a stiffness, from 0 to Infinity. */
const restraint = (dimension: 'stiffness' | 'rotationalStiffness', fallback: boolean) =>
  z
    .union([z.boolean(), spring(dimension, 'A spring’s stiffness.')])
    .default(fallback)
    .transform((given) => (given === true ? Infinity : Number(given)));

const [shift, turn] = [restraint('stiffness', false), restraint('rotationalStiffness', false)];
const HELD = { fixed: 'x y z rx ry rz', pin: 'x y z', roller: 'y z' };

/** The stiffness of each of a node's six freedoms. */
export const supportSchema = z
  .union([
    z.string().pipe(z.enum(['fixed', 'pin', 'roller'])),
    z.strictObject({ x: shift, y: shift, z: shift, rx: turn, ry: turn, rz: turn }),
  ])
  .transform((given) =>
    (['x', 'y', 'z', 'rx', 'ry', 'rz'] as const).map((freedom) =>
      typeof given === 'object' ? given[freedom] : HELD[given].split(' ').includes(freedom) ? Infinity : 0,
    ),
  );

const joined = restraint('rotationalStiffness', true);

/** The stiffness with which an end passes Mx, My and the torque. */
const endSchema = z
  .union([z.string().pipe(z.enum(['rigid', 'hinge'])), z.strictObject({ mx: joined, my: joined, torque: joined })])
  .default('rigid')
  .transform((given) => {
    if (typeof given === 'object') return [given.mx, given.my, given.torque];
    return given === 'hinge' ? [0, 0, Infinity] : [Infinity, Infinity, Infinity];
  });

const shiftOfAxis = quantity(
  'length',
  { min: -10000, max: 10000, usual: [1, 10000] },
  'Along the section’s axis.',
).prefault(0);
const rigidEnd = quantity('length', { min: 0, max: 10000, usual: [5, 10000] }, 'From the node along the member.');
const effectiveLength = z.union([
  z.literal(false),
  quantity('length', { min: 100, max: 1e6, usual: [1000, 1e6] }, 'Or false if held.'),
]);

export const memberSchema = z.strictObject({
  name: label('`A-B` for a member from A to B, if left out.').optional(),
  from: label('The first node.'),
  to: label('The second node.'),
  section: label('A key of `sections`.'),
  segments: z
    .array(z.strictObject({ from: alongMember('Start'), to: alongMember('End'), section: label('Its section.') }))
    .max(20)
    .default([])
    .describe('Stretches that have another section.'),
  formulation: z.enum(['diagram', 'block-rod', 'plastic-flow']).default('diagram'),
  start: endSchema,
  end: endSchema,
  rigidEnds: z.array(rigidEnd).min(2).max(2).default([0, 0]).describe('Lengths within the joints.'),
  offset: z
    .strictObject({ x: shiftOfAxis, y: shiftOfAxis })
    .prefault({})
    .describe('Of the section’s centroid from the line between the nodes.'),
  angle: quantity('angle', { min: -360, max: 360 }, 'Turns the section about the member’s axis.').prefault(0),
  divisions: z.int().min(1).max(200).default(1).describe('Elements; more than one only for a member that curls.'),
  effectiveLength: z
    .strictObject({ x: effectiveLength.optional(), y: effectiveLength.optional() })
    .prefault({})
    .describe('For the slenderness check, with Mx and with My.'),
});

export type MemberInput = z.output<typeof memberSchema>;
