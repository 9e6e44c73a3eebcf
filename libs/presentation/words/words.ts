import { numbersIn, type Numbers } from './numbers.ts';
import type { UnitSystem } from './preferences.ts';
import { resultTexts, type ResultTexts, type Translator } from './result-texts.ts';

export { LOCALES, UNIT_SYSTEMS, type Locale, type UnitSystem } from './preferences.ts';

/** How a result is put into words and figures, on a page or in a document. */
export interface Words {
  t: Translator;
  texts: ResultTexts;
  numbers: Numbers;
}

/** `t` holds the `en.json` or `ru.json` of this folder. See docs/language-and-units.md. */
export function wordsOf(t: Translator, locale: string, unitSystem: UnitSystem = 'si'): Words {
  const texts = resultTexts(t);
  return { t, texts, numbers: numbersIn(locale, texts, unitSystem) };
}
