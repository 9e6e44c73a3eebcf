import { Autocomplete } from '@mantine/core';
import { useState } from 'react';
import { useTranslations } from 'use-intl';
import { renameKey } from '../document/edits.ts';
import { valueAt } from '../document/values.ts';
import { adviceFor } from '../schema/advice.ts';
import type { Place } from '../schema/place.ts';
import { useForm } from './form-context.ts';
import classes from './form.module.css';

/** The name of an item of a set. It is changed when the input is left, as on the way it may be another's. */
export function NameInput({ set, item, label }: { set: Place; item: Place; label: string }) {
  const t = useTranslations('modeller.form');
  const { source, change, attend } = useForm();
  const [typed, setTyped] = useState<string>();
  const name = String(item.path.at(-1));
  const isTaken = (wanted: string) => wanted !== name && valueAt(set.value, [wanted]) !== undefined;
  function rename(wanted = name) {
    if (isTaken(wanted)) return;
    if (wanted !== '') change(renameKey(item.path, wanted));
    setTyped(undefined);
  }
  return (
    <Autocomplete
      size="xs"
      aria-label={label}
      classNames={{ input: classes.input }}
      value={typed ?? name}
      error={typed !== undefined && isTaken(typed.trim()) && t('taken')}
      data={[...new Set(adviceFor(set.names).names?.(source.data))].filter((one) => !isTaken(one)).slice(0, 200)}
      filter={typed === undefined ? ({ options }) => options : undefined}
      openOnFocus={false}
      comboboxProps={{ shadow: 'md', keepMounted: false }}
      onFocus={() => attend(set)}
      onChange={setTyped}
      onBlur={() => rename(typed?.trim())}
      onKeyDown={({ key }) => key === 'Enter' && rename(typed?.trim())}
    />
  );
}
