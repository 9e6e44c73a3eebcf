import { isCollection } from '../document/values.ts';
import { changeTag } from '../schema/changes.ts';
import type { Field } from '../schema/field.ts';
import { as, nameOf, type Place } from '../schema/place.ts';
import { type InputProps, NamesInput, ScalarInput } from './scalar-input.tsx';

const isNames = (field: Field) =>
  field.type === 'list' &&
  field.orSingle === true &&
  field.item.type === 'scalar' &&
  field.item.takesText &&
  !field.item.dimension;
const shortForm = (field: Field) =>
  (field.type === 'either' ? field.variants : [field]).find((one) => one.type === 'scalar');

/** Whether a field can be given in one input, as a class can although measured values cannot. */
export const hasInput = ({ field }: Place) => isNames(field) || shortForm(field) !== undefined;

/** Whether one input can show the value that it has now. */
export const fitsInput = (place: Place) =>
  hasInput(place) && (place.field.type !== 'either' || !isCollection(place.value));

/** The one input of a field. `owner` is the place around it. */
export function LineInput({
  place,
  owner,
  ...rest
}: Pick<InputProps, 'id' | 'name'> & { place: Place; owner?: Place }) {
  const { field } = place;
  if (field.type === 'list') return <NamesInput {...rest} place={as(place, field)} />;
  const short = shortForm(field);
  const tagged =
    owner?.field.type === 'tagged' && owner.field.key === nameOf(place) ? as(owner, owner.field) : undefined;
  if (!short) return null;
  const described = { ...short, description: field.description, fallback: field.fallback };
  return <ScalarInput {...rest} place={as(place, described)} choose={tagged && ((tag) => changeTag(tagged, tag))} />;
}
