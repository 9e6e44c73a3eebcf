import { z } from 'zod';
import { quantity, refuse } from '../model/fields.ts';
import { shapeMessage } from './messages.ts';
import { Profile } from './profile.ts';

export const size = (description: string) => quantity('length', { min: 10, max: 20000 }, description);
export const overall = (description: string) =>
  quantity('length', { min: 10, max: 20000, usual: [100, 5000] }, description);
const height = overall('Overall height.');
const web = { width: size('Width of the web.'), height };
const flange = {
  flangeWidth: size('Effective width of the flange.'),
  flangeThickness: quantity('length', { min: 10, max: 20000, usual: [25, 2000] }, 'Thickness of the flange.'),
};

/** The shapes that are rectangles stacked about one axis. */
export const STACKED_SHAPES = [
  z.strictObject({ type: z.literal('rectangle'), width: size('Width.'), height }),
  z.strictObject({
    type: z.literal(['T', 'tee']),
    ...web,
    ...flange,
    flange: z.enum(['top', 'bottom']).default('top').describe('Where the flange is.'),
  }),
  z.strictObject({
    type: z.literal('I'),
    ...web,
    ...flange,
    bottomFlangeWidth: size('If it differs from the top flange.').optional(),
    bottomFlangeThickness: size('If it differs from the top flange.').optional(),
  }),
] as const;

const stackedSchema = z.discriminatedUnion('type', STACKED_SHAPES);

export function profileOf(shape: z.output<typeof stackedSchema>, context: z.core.$RefinementCtx): Profile {
  if (shape.type === 'rectangle') return new Profile([{ width: shape.width, height: shape.height }]);
  const flanges = [{ width: shape.flangeWidth, height: shape.flangeThickness }];
  if (shape.type === 'I') {
    const { bottomFlangeWidth = shape.flangeWidth, bottomFlangeThickness = shape.flangeThickness } = shape;
    flanges.push({ width: bottomFlangeWidth, height: bottomFlangeThickness });
  }
  const thickness = flanges.reduce((sum, strip) => sum + strip.height, 0);
  if (thickness >= shape.height) {
    return refuse(context, shapeMessage('no-web', { flanges: thickness, height: shape.height }), ['flangeThickness']);
  }
  const narrow = flanges.findIndex((strip) => strip.width < shape.width);
  if (narrow >= 0) {
    const field = narrow === 0 ? 'flangeWidth' : 'bottomFlangeWidth';
    return refuse(context, shapeMessage('narrow-flange', { width: shape.width }), [field]);
  }
  const strips = flanges.toSpliced(1, 0, { width: shape.width, height: shape.height - thickness });
  return new Profile(shape.type !== 'I' && shape.flange === 'bottom' ? strips.reverse() : strips);
}

export const shapeSchema = stackedSchema.transform(profileOf);
