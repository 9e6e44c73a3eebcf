import { Text, TextInput, type TextInputProps } from '@mantine/core';
import { useState } from 'react';
import { useTranslations } from 'use-intl';
import { textWidth } from '../../../libs/presentation/drawing/labels.ts';
import type { Column } from '../../../libs/studies/outline.ts';
import { usePreferences } from '../preferences/use-preferences.ts';
import { readAmount } from './typed-amount.ts';
import { useColumnWords } from './use-column-words.ts';

interface Props extends Pick<TextInputProps, 'label' | 'aria-label' | 'placeholder' | 'required' | 'w'> {
  name: string;
  column: Column;
  /** In the default unit. */
  initial: number | undefined;
}

/** A value of a column, typed in the reader's unit. Its form gets it under `name` in the default unit. */
export function AmountField({ name, column, initial, ...props }: Props) {
  const t = useTranslations('study.filter');
  const words = useColumnWords();
  const { lang, units } = usePreferences();
  const scale = words.scale(column);
  // What was typed for one unit or language must not be read in another.
  const reading = [lang, units, column.id].join();
  const [entry, setEntry] = useState<{ text: string; reading: string }>();
  const typed = entry?.reading === reading ? entry.text : undefined;
  const stored = typed === undefined ? initial : readAmount(typed, lang, scale, column.levels);
  const unreadable = Boolean(typed?.trim()) && stored === undefined;

  return (
    <div>
      <TextInput
        ref={(input) => input?.setCustomValidity(unreadable ? t('notANumber') : '')}
        size="xs"
        autoComplete="off"
        error={unreadable}
        value={typed ?? (initial === undefined ? '' : words.exact(column, initial))}
        onChange={({ target }) => setEntry({ text: target.value, reading })}
        rightSection={
          scale.unit && (
            <Text size="xs" c="dimmed">
              {scale.unit}
            </Text>
          )
        }
        rightSectionWidth={textWidth(scale.unit) + 16}
        {...props}
      />
      <input type="hidden" name={name} value={stored ?? ''} />
    </div>
  );
}
