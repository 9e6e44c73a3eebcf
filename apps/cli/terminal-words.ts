import { formatNumber, type Message } from '../../libs/model/message.ts';
import type { Layout, Quantity, Table } from '../../libs/model/result.ts';
import type { Preferences } from '../../libs/presentation/words/preferences.ts';
import type { Translator } from '../../libs/presentation/words/result-texts.ts';
import { wordsOf, type Words } from '../../libs/presentation/words/words.ts';
import { terminalMessage } from './terminal-messages.ts';

type Key = Parameters<typeof terminalMessage>[0];
export type TerminalWords = ReturnType<typeof forTerminal>;

/** English needs no catalogue and no library: messages carry their text, and names are spelt out from their keys. */
const UNTRANSLATED: Translator = Object.assign((key: string) => key, { has: () => false });

/** `maxCrackWidth` and `crack-width` as words. */
function spelt(name: string): string {
  const spaced = name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`).replaceAll('-', ' ');
  return spaced[0].toUpperCase() + spaced.slice(1);
}

function forTerminal({ locale, texts, numbers }: Words) {
  const isEnglish = locale === 'en';
  const number = (value: number) => texts.decimal(formatNumber(value));
  const message = (one: Message) => texts.message(one).replaceAll('\u00a0', ' ');
  /** As `numbers.scale`, with digits that a script can read. */
  const scale = (defaultUnit: string) => {
    const { unit, factor, convert } = numbers.scale(defaultUnit);
    return { unit, factor, convert, number: (stored: number) => number(convert(stored)) };
  };
  const quantity = ({ value, unit }: Quantity) => `${scale(unit).number(value)} ${scale(unit).unit}`.trim();
  return {
    locale,
    texts,
    message,
    number,
    scale,
    quantity,
    say: ((...args: Parameters<typeof terminalMessage>) => message(terminalMessage(...args))) as <K extends Key>(
      ...args: Parameters<typeof terminalMessage<K>>
    ) => string,
    /** As `numbers.traced`. */
    traced: (result: Quantity) =>
      scale(result.unit).factor === 1
        ? quantity(result)
        : `${number(result.value)} ${texts.unit(result.unit)} = ${quantity(result)}`,
    name: isEnglish ? spelt : texts.name,
    check: isEnglish ? spelt : texts.check,
    table: isEnglish ? spelt : texts.table,
    column: (column: Table['columns'][number]) => (isEnglish ? spelt(column.name) : texts.columnName(column)),
    stage: (stage: Layout['stages'][number]) => (isEnglish ? stage.name : texts.stage(stage)),
    clause: (clause: string) => (isEnglish ? clause : texts.clause(clause)),
  };
}

export async function terminalWords({ lang = 'en', units = 'si' }: Partial<Preferences>): Promise<TerminalWords> {
  if (lang === 'en') return forTerminal(wordsOf(UNTRANSLATED, lang, units));
  return forTerminal(await (await import('../../libs/reports/words.ts')).documentWords({ lang, units }));
}
