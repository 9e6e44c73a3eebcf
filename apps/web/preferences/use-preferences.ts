import { createContext, use } from 'react';
import {
  DEFAULT_PREFERENCES,
  type Locale,
  type Preferences,
  type UnitSystem,
} from '../../../libs/presentation/words/preferences.ts';

interface Choices extends Preferences {
  /** Rejects, and changes nothing, if the language's texts cannot be fetched. */
  setLang: (lang: Locale) => Promise<void>;
  setUnits: (units: UnitSystem) => void;
}

export const PreferencesContext = createContext<Choices>({
  ...DEFAULT_PREFERENCES,
  setLang: () => Promise.resolve(),
  setUnits: () => undefined,
});

/** The reader's language and units. To write a number in them, take `useNumbers`. */
export const usePreferences = () => use(PreferencesContext);
