import type { Locale } from '../../../libs/presentation/words/preferences.ts';

/** A day, or a time to the minute or the second. Russian dates are in figures; English ones would be ambiguous so. */
export function timeFormats(lang: Locale) {
  const day = { dateStyle: lang === 'ru' ? 'short' : 'medium', hourCycle: 'h23' } as const;
  return { day, minute: { ...day, timeStyle: 'short' }, second: { ...day, timeStyle: 'medium' } } as const;
}
