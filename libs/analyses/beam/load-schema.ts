import { z } from 'zod';
import { quantity, signed } from '../../model/fields.ts';

export const position = (description: string) =>
  quantity('length', { min: 0, max: 1e7 }, `${description}, from the beam’s left end.`);

export const loadFactorSchema = quantity(
  'ratio',
  { min: 0.1, max: 10 },
  'Factor on the load in strength checks.',
).optional();

const extent = {
  from: position('Start; the beam’s left end if left out').optional(),
  to: position('End; the beam’s right end if left out').optional(),
};
const intensity = (description: string) => quantity('lineLoad', signed(1e6), `${description}; positive downward.`);
const heating = (face: string) => quantity('temperature', signed(150), `Rise in temperature at the ${face} face.`);

function load<const Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape) {
  return z.strictObject({ type: z.literal(type), ...shape, loadFactor: loadFactorSchema });
}

export const loadSchema = z.discriminatedUnion('type', [
  load('point', { value: quantity('force', signed(1e7), 'Positive downward.'), at: position('Place') }),
  load('uniform', { value: intensity('Intensity'), ...extent }),
  load('trapezoidal', { start: intensity('Intensity at `from`'), end: intensity('Intensity at `to`'), ...extent }),
  load('moment', { value: quantity('moment', signed(1e7), 'Positive clockwise.'), at: position('Place') }),
  load('settlement', {
    support: z.int().min(1).describe('Counted from 1 at the left, along the list of supports.'),
    value: quantity('length', { ...signed(2000), usual: [0.5, 2000] }, 'Positive downward.'),
  }),
  load('temperature', { top: heating('top'), bottom: heating('bottom'), ...extent }),
]);

export type LoadInput = z.output<typeof loadSchema>;
