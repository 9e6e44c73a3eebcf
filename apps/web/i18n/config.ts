import type { Locale } from '../../../libs/presentation/words/preferences.ts';

/** A line to each pair of message files. No two pairs may share a top-level key. */
// prettier-ignore
export const MESSAGE_FILES = [
  { en: () => import('../../../libs/presentation/words/en.json'), ru: () => import('../../../libs/presentation/words/ru.json') },
  { en: () => import('../messages/en.json'), ru: () => import('../messages/ru.json') },
  { en: () => import('../messages/modeller.en.json'), ru: () => import('../messages/modeller.ru.json') },
] as const;

type AllOf<Union> = (Union extends unknown ? (part: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;
export type Messages = AllOf<Awaited<ReturnType<(typeof MESSAGE_FILES)[number]['en']>>['default']>;

/** Fetches the texts of this language only. */
export async function loadMessages(lang: Locale): Promise<Messages> {
  const files = await Promise.all(MESSAGE_FILES.map(async (pair) => (await pair[lang]()).default));
  return Object.assign({}, ...files) as Messages;
}

/** What must be said in a language before its messages are there. */
export const LANGUAGES: Record<Locale, { name: string; notLoaded: string; retry: string }> = {
  en: { name: 'English', notLoaded: 'The page could not be loaded.', retry: 'Try again' },
  ru: { name: 'Русский', notLoaded: 'Не удалось загрузить страницу.', retry: 'Повторить' },
};

declare module 'use-intl' {
  interface AppConfig {
    Locale: Locale;
    Messages: Messages;
  }
}
