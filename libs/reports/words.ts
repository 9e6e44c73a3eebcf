import { createTranslator } from 'use-intl/core';
import type { Locale, Preferences } from '../presentation/words/preferences.ts';
import type { Translator } from '../presentation/words/result-texts.ts';
import { wordsOf, type Words } from '../presentation/words/words.ts';

const CATALOGUES = {
  en: () => import('./catalogues/english.ts'),
  ru: () => import('./catalogues/russian.ts'),
} satisfies Record<Locale, unknown>;

/** The words of one document. Only its own language is loaded. */
export async function documentWords({ lang, units }: Preferences): Promise<Words> {
  const translator = createTranslator({
    locale: lang,
    messages: (await CATALOGUES[lang]()).messages,
    // A document with a key in place of a sentence must not be handed out.
    onError: (error) => {
      throw error;
    },
  });
  return wordsOf(translator as unknown as Translator, lang, units);
}
