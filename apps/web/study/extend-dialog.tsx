import { Button, Group, NativeSelect, Textarea, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslations } from 'use-intl';
import { MAX_VARIANTS } from '../../../libs/studies/outline.ts';
import { extendStudy, type Extension, type StudyDetail } from '../api/studies.ts';
import { Dialog } from '../forms/dialog.tsx';
import { Form } from '../forms/form.tsx';
import { Refusal } from '../forms/refusal.tsx';
import { usePreferences } from '../preferences/use-preferences.ts';
import { readAmount } from './typed-amount.ts';
import { useColumnWords } from './use-column-words.ts';
import { useStudy } from './use-study.ts';

interface Props {
  onExtended: (study: StudyDetail) => Promise<void>;
  onClose: () => void;
}

/** A comma may be a decimal one, so it parts values only before a space. */
const valuesIn = (text: string) =>
  text
    .split(/[\n;]|,\s/)
    .map((value) => value.trim())
    .filter(Boolean);

export function ExtendDialog({ onExtended, onClose }: Props) {
  const t = useTranslations('study.extend');
  const fields = useTranslations('fields');
  const words = useColumnWords();
  const { lang } = usePreferences();
  const { study, columnOf } = useStudy();
  const factors = study.outline.columns.filter(({ role }) => role === 'factor');
  const [column, setColumn] = useState(factors[0]);
  const extend = useMutation({
    mutationFn: (extension: Extension) => extendStudy(study.id, extension).then(onExtended),
    onSuccess: onClose,
  });
  // A bare number is in the unit that the list of parameters shows.
  const valueOf = (text: string) => readAmount(text, lang, words.scale(column), column.levels) ?? text;
  const grid = study.method === 'grid';
  const present = column.labels ?? column.levels?.map((level) => words.exact(column, level)) ?? [];

  return (
    <Dialog onClose={onClose} title={t('title')} withCloseButton={false}>
      <Form
        onSubmit={(field) =>
          extend.mutate(
            grid
              ? { column: column.id, values: valuesIn(field('values')).map(valueOf) }
              : { samples: Number(field('samples')) },
          )
        }
      >
        {grid ? (
          <>
            <NativeSelect
              label={t('factor')}
              description={
                present.length > 0 &&
                t('present', { count: present.length, first: present[0], last: present[present.length - 1] })
              }
              data={factors.map((factor) => ({ value: factor.id, label: words.heading(factor) }))}
              value={column.id}
              onChange={({ target }) => setColumn(columnOf(target.value))}
            />
            <Textarea
              name="values"
              label={t('values')}
              description={t('valuesHint', { unit: words.scale(column).unit || 'none' })}
              rows={3}
              required
              withAsterisk={false}
              data-autofocus
            />
          </>
        ) : (
          <TextInput
            name="samples"
            type="number"
            min={1}
            max={MAX_VARIANTS}
            label={t(study.method === 'search' ? 'runs' : 'samples')}
            description={t(study.method === 'saltelli' ? 'saltelliHint' : 'samplesHint')}
            required
            withAsterisk={false}
            data-autofocus
          />
        )}
        <Refusal error={extend.error} />
        <Group justify="flex-end" gap="xs">
          <Button variant="default" onClick={onClose}>
            {fields('cancel')}
          </Button>
          <Button type="submit" loading={extend.isPending}>
            {t('action')}
          </Button>
        </Group>
      </Form>
    </Dialog>
  );
}
