import { LOCALES, type Preferences, UNIT_SYSTEMS } from '../../../libs/presentation/words/preferences.ts';

const KEYS = { lang: 'armatura.lang', units: 'armatura.units' } as const;

/** A browser may refuse its storage; the choice then lasts as long as the page. */
function stored(name: keyof Preferences): string | null {
  try {
    return localStorage.getItem(KEYS[name]);
  } catch {
    return null;
  }
}

export function storePreference<Name extends keyof Preferences>(name: Name, value: Preferences[Name]): void {
  try {
    localStorage.setItem(KEYS[name], value);
  } catch {
    return;
  }
}

export const isPreferenceKey = (key: string | null) => key === KEYS.lang || key === KEYS.units;

/** What the reader chose; until then, the first of the browser's languages that the dashboard has, and SI. */
export function storedPreferences(): Preferences {
  const wanted = [stored('lang'), ...navigator.languages.map((tag) => tag.split('-')[0].toLowerCase())];
  return {
    lang: wanted.flatMap((tag) => LOCALES.filter((lang) => lang === tag)).at(0) ?? 'en',
    units: UNIT_SYSTEMS.find((units) => units === stored('units')) ?? 'si',
  };
}
