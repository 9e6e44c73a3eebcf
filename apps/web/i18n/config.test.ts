import { type MessageFormatElement, parse, TYPE } from '@formatjs/icu-messageformat-parser';
import { describe, expect, it } from 'vitest';
import { MESSAGE_FILES } from './config.ts';

const pairs = await Promise.all(
  MESSAGE_FILES.map(async ({ en, ru }) => ({ en: (await en()).default, ru: (await ru()).default })),
);

function textsOf(tree: object, path = ''): [string, string][] {
  return Object.entries(tree).flatMap(([key, value]: [string, string | object]): [string, string][] => {
    // Their English is in the solver's own tables, against which test/language holds them.
    if (path + key === 'solver') return [];
    return typeof value === 'string' ? [[path + key, value]] : textsOf(value, `${path}${key}.`);
  });
}

const partsOf = (elements: MessageFormatElement[]): MessageFormatElement[] =>
  elements.flatMap((element) => [
    element,
    ...('children' in element ? partsOf(element.children) : []),
    ...('options' in element ? Object.values(element.options).flatMap(({ value }) => partsOf(value)) : []),
  ]);

const placeholdersOf = (text: string) =>
  new Set(
    partsOf(parse(text)).flatMap((part) =>
      part.type === TYPE.literal || part.type === TYPE.pound ? [] : [part.value],
    ),
  );

it('gives each top-level key to one pair of files', () => {
  const keys = pairs.flatMap(({ en }) => Object.keys(en));
  expect(keys).toEqual([...new Set(keys)]);
});

describe.each(pairs.map(({ en, ru }) => ({ first: Object.keys(en)[0], en: textsOf(en), ru: textsOf(ru) })))(
  'the files that begin with $first',
  ({ en, ru }) => {
    it('have the same keys, with the same placeholders and tags', () => {
      const [english, russian] = [en, ru].map((texts) =>
        Object.fromEntries(texts.map(([key, text]) => [key, placeholdersOf(text)])),
      );
      expect(russian).toEqual(english);
    });

    it('count 21 as Russian does', () => {
      // Its "one" takes in 21 and 31, so a form that leaves out the number suits "=1" only.
      const isWrong = (part: MessageFormatElement) =>
        part.type === TYPE.plural &&
        'one' in part.options &&
        partsOf(part.options.other.value).some(({ type }) => type === TYPE.pound) &&
        !partsOf(part.options.one.value).some(({ type }) => type === TYPE.pound);
      expect(ru.filter(([, text]) => partsOf(parse(text)).some(isWrong))).toEqual([]);
    });
  },
);
