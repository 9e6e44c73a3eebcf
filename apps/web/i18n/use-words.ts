import { useMemo } from 'react';
import { useTranslations } from 'use-intl';
import type { Translator } from '../../../libs/presentation/words/result-texts.ts';
import { wordsOf, type Words } from '../../../libs/presentation/words/words.ts';
import { usePreferences } from '../preferences/use-preferences.ts';

export function useWords(): Words {
  const t = useTranslations();
  const { lang, units } = usePreferences();
  return useMemo(() => wordsOf(t as unknown as Translator, lang, units), [lang, t, units]);
}
