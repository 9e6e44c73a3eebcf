import { useLocale, useMessages } from 'use-intl';
import { useNumbers } from '../../i18n/use-numbers.ts';
import type { Reader } from '../schema/entry.ts';
import { fieldWords, type Glossary } from '../schema/field-words.ts';

export type FieldWords = ReturnType<typeof fieldWords>;

/** Shared by all fields, since it remembers what it has found. */
const made = new WeakMap<Glossary, FieldWords>();

function wordsIn(glossary: Glossary): FieldWords {
  const words = made.get(glossary) ?? fieldWords(glossary);
  made.set(glossary, words);
  return words;
}

export const useFieldWords = () => wordsIn(useMessages().glossary);

export const useReader = (): Reader => ({ system: useNumbers().system, decimalComma: useLocale() === 'ru' });
