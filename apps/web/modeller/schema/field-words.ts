import type { Option } from './field.ts';
import { finderIn, ITEM } from './look-up.ts';
import type { Place } from './place.ts';

/** The tables of a message file. Their keys are those of `finderIn`. */
export interface Glossary {
  fields: Record<string, { label: string; help: string }>;
  /** `label` names one item of a list, and `add` is the button that makes one. */
  items: Record<string, { label: string; add: string }>;
  /** By the field's names and the value. `short` and `full` name the two forms of a field that has both. */
  options: Record<string, string>;
}

/** `flangeWidth` and `flange-width` give `Flange width`. */
export function humanised(key: string): string {
  const words = key
    .replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (first) => ` ${first.toLowerCase()}`)
    .replace(/(?<=[a-z])(?=[A-Z])|(?<=\w)[-_]/g, ' ');
  return key.length > 2 ? words.charAt(0).toUpperCase() + words.slice(1) : key;
}

type Described = Pick<Place, 'names' | 'field'>;

/** What the glossary lacks is taken from the schema. */
export function fieldWords(glossary: Glossary) {
  const [field, item, option] = [finderIn(glossary.fields), finderIn(glossary.items), finderIn(glossary.options)];
  const ownName = (names: string[]) => names.slice(0, names.findLastIndex((name) => name !== ITEM) + 1);
  const label = ({ names }: Pick<Place, 'names'>) =>
    (names.at(-1) === ITEM ? item(names) : field(names))?.label ?? humanised(ownName(names).at(-1) ?? '');
  return {
    label,
    help: ({ names, field: { description } }: Described) => field(ownName(names))?.help ?? description ?? '',
    add: ({ names }: Described) => item([...names, ITEM])?.add,
    option: ({ names }: Described, value: Option) => option([...names, String(value)]),
  };
}
