import type { Message } from '../../model/message.ts';
import { messageWriter } from './message-text.ts';
import { notationIn, type Notation } from './notation.ts';
import { numbersIn, type Numbers } from './numbers.ts';
import type { UnitSystem } from './preferences.ts';
import { resultTexts, type ResultTexts, type Translator } from './result-texts.ts';

export { LOCALES, UNIT_SYSTEMS, type Locale, type UnitSystem } from './preferences.ts';

export type Texts = ResultTexts &
  Notation & {
    /** Any message by its code and parameters: of a result, an input error, a study or a problem document. */
    message: (message: Message) => string;
    /** `§ 8.1.8`. The clause of a trace may name its code, as in `SP 63, 8.2.6`. */
    clause: (clause: string) => string;
    /** `SP 63.13330.2018 § 8.1.8`; empty if there is neither. */
    source: (check: { edition: string | null; clause: string | null }) => string;
  };

/** How a result is put into words and figures, on a page or in a document. */
export interface Words {
  locale: string;
  t: Translator;
  texts: Texts;
  numbers: Numbers;
}

/** `t` holds the `en.json` or `ru.json` of this folder. See docs/language-and-units.md. */
export function wordsOf(t: Translator, locale: string, unitSystem: UnitSystem = 'si'): Words {
  const names = resultTexts(t);
  const numbers = numbersIn(locale, names, unitSystem);
  const notation = notationIn(locale, numbers);
  const source: Texts['source'] = ({ edition, clause }) => {
    const parts = {
      edition: notation.edition(edition ?? ''),
      clause: clause ? t(clause.includes(',') ? 'checks.clauses' : 'checks.clause', { clause }) : '',
    };
    return edition && clause ? t('checks.source', parts) : parts.edition + parts.clause;
  };
  const clause = (text: string) => {
    const [, edition = null, number] = /^(?:([A-Z][^,]*), )?(.*)$/s.exec(text)!;
    return source({ edition, clause: number });
  };
  const message = messageWriter(t, names, numbers, notation);
  return { locale, t, numbers, texts: { ...names, ...notation, message, clause, source } };
}
