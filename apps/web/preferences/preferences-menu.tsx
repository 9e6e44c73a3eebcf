import { ActionIcon, Input, Popover, SegmentedControl, Stack, Text, useMantineColorScheme } from '@mantine/core';
import { IconLanguage } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useId } from 'react';
import { useTranslations } from 'use-intl';
import { LOCALES, UNIT_SYSTEMS } from '../../../libs/presentation/words/preferences.ts';
import { LANGUAGES } from '../i18n/config.ts';
import { useNumbers } from '../i18n/use-numbers.ts';
import { usePreferences } from './use-preferences.ts';

const SCHEMES = ['light', 'dark', 'auto'] as const;
const SAMPLE_UNITS = ['mm', 'mm²', 'kN', 'kN·m', 'MPa'];

export function PreferencesMenu() {
  const t = useTranslations('preferences');
  const numbers = useNumbers();
  const { lang, units, setLang, setUnits } = usePreferences();
  const { colorScheme, setColorScheme } = useMantineColorScheme();
  const change = useMutation({ mutationFn: setLang });
  return (
    <Popover position="bottom-end" width={320} shadow="md" trapFocus returnFocus>
      <Popover.Target>
        <ActionIcon variant="subtle" color="gray" c="dimmed" size="lg" aria-label={t('title')} title={t('title')}>
          <IconLanguage size={19} />
        </ActionIcon>
      </Popover.Target>
      <Popover.Dropdown>
        <Stack gap="sm">
          <Choice
            label={t('language')}
            options={LOCALES}
            name={(option) => <span lang={option}>{LANGUAGES[option].name}</span>}
            value={change.isPending ? change.variables : lang}
            onChange={change.mutate}
          >
            {change.isError && (
              <Text role="alert" size="xs" c="var(--fail)">
                {t('notLoaded')}
              </Text>
            )}
          </Choice>
          <Choice
            label={t('units')}
            options={UNIT_SYSTEMS}
            name={(option) => t(`systems.${option}`)}
            value={units}
            onChange={setUnits}
          >
            <Text size="xs" c="dimmed">
              {t('unitsHint', { units: SAMPLE_UNITS.map((unit) => numbers.scale(unit).unit).join(', ') })}
            </Text>
          </Choice>
          <Choice
            label={t('scheme')}
            options={SCHEMES}
            name={(option) => t(`schemes.${option}`)}
            value={colorScheme}
            onChange={setColorScheme}
          />
        </Stack>
      </Popover.Dropdown>
    </Popover>
  );
}

interface ChoiceProps<Option> {
  label: string;
  options: readonly Option[];
  name: (option: Option) => ReactNode;
  value: Option;
  onChange: (option: Option) => void;
  children?: ReactNode;
}

function Choice<Option extends string>({ label, options, name, value, onChange, children }: ChoiceProps<Option>) {
  const id = useId();
  return (
    <Stack gap={4}>
      <Input.Label labelElement="div" id={id}>
        {label}
      </Input.Label>
      <SegmentedControl<string>
        aria-labelledby={id}
        size="xs"
        fullWidth
        data={options.map((option) => ({ value: option, label: name(option) }))}
        value={value}
        onChange={(chosen) => onChange(chosen as Option)}
      />
      {children}
    </Stack>
  );
}
