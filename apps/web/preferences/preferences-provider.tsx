import { Button, Center, Loader, Stack, Text } from '@mantine/core';
import { type ReactNode, useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { IntlProvider } from 'use-intl';
import type { Locale, UnitSystem } from '../../../libs/presentation/words/preferences.ts';
import { LANGUAGES, loadMessages, type Messages } from '../i18n/config.ts';
import { timeFormats } from '../i18n/time-formats.ts';
import { isPreferenceKey, storedPreferences, storePreference } from './stored-preferences.ts';
import { PreferencesContext } from './use-preferences.ts';

const { timeZone } = Intl.DateTimeFormat().resolvedOptions();

/** Shows no word until the reader's language is there, so no page flashes in another. Follows the other tabs. */
export function PreferencesProvider({ children }: { children: ReactNode }) {
  const [language, setLanguage] = useState<{ lang: Locale; messages: Messages }>();
  const [notLoaded, setNotLoaded] = useState<Locale>();
  const [units, setUnits] = useState<UnitSystem>('si');
  const lastChosen = useRef<Locale>(undefined);

  useEffect(() => {
    function follow() {
      const { lang, units } = storedPreferences();
      setUnits(units);
      loadMessages(lang).then(
        (messages) => setLanguage({ lang, messages }),
        () => setNotLoaded(lang),
      );
    }
    const onStorage = (event: StorageEvent) => isPreferenceKey(event.key) && follow();
    follow();
    addEventListener('storage', onStorage);
    return () => removeEventListener('storage', onStorage);
  }, []);

  const lang = language?.lang ?? notLoaded;
  useLayoutEffect(() => {
    if (lang) document.documentElement.lang = lang;
  }, [lang]);

  const choices = useMemo(
    () => ({
      lang: lang ?? 'en',
      units,
      async setLang(lang: Locale) {
        lastChosen.current = lang;
        const messages = await loadMessages(lang);
        if (lastChosen.current !== lang) return;
        storePreference('lang', lang);
        setLanguage({ lang, messages });
      },
      setUnits(units: UnitSystem) {
        storePreference('units', units);
        setUnits(units);
      },
    }),
    [lang, units],
  );

  const formats = useMemo(() => ({ dateTime: timeFormats(lang ?? 'en') }), [lang]);

  if (!language) return <Wordless notLoaded={notLoaded} />;
  return (
    <PreferencesContext value={choices}>
      <IntlProvider locale={language.lang} messages={language.messages} timeZone={timeZone} formats={formats}>
        {children}
      </IntlProvider>
    </PreferencesContext>
  );
}

function Wordless({ notLoaded }: { notLoaded?: Locale }) {
  return (
    <Center component="main" h="100dvh">
      <title>Armatura</title>
      {notLoaded ? (
        <Stack role="alert" align="center">
          <Text>{LANGUAGES[notLoaded].notLoaded}</Text>
          <Button variant="default" onClick={() => location.reload()}>
            {LANGUAGES[notLoaded].retry}
          </Button>
        </Stack>
      ) : (
        <Loader size="sm" />
      )}
    </Center>
  );
}
