export const LOCALES = ['en', 'ru'] as const;
export const UNIT_SYSTEMS = ['si', 'tonne-force', 'us'] as const;

export type Locale = (typeof LOCALES)[number];
export type UnitSystem = (typeof UNIT_SYSTEMS)[number];

/** How a reader wants results shown. Nothing that is stored depends on it. */
export interface Preferences {
  lang: Locale;
  units: UnitSystem;
}

export const DEFAULT_PREFERENCES: Preferences = { lang: 'en', units: 'si' };
