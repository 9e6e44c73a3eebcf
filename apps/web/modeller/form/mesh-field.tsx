import { Button, FileButton, Group, NativeSelect, Text } from '@mantine/core';
import { IconFileUpload } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useRef, useState } from 'react';
import { useTranslations } from 'use-intl';
import { MessageText } from '../../i18n/message-text.tsx';
import { useErrorText } from '../../i18n/use-error-text.ts';
import { useResultTexts } from '../../i18n/use-result-texts.ts';
import { isBlank, valueAt } from '../document/values.ts';
import { IssueLines } from '../importing/issue-lines.tsx';
import { write } from '../schema/changes.ts';
import type { Place } from '../schema/place.ts';
import { ask } from '../solver/ask.ts';
import { useForm } from './form-context.ts';

const UNITS = ['mm', 'cm', 'm', 'in', 'ft'];

export const takesMesh = ({ field }: Place) => field.type === 'group' && 'packed' in field.fields;

/** A mesh is never typed: it is read from a Gmsh file, which does not say its unit. */
export function MeshField({ place }: { place: Place }) {
  const t = useTranslations('modeller');
  const texts = useResultTexts();
  const errorText = useErrorText();
  const { change } = useForm();
  const [unit, setUnit] = useState('');
  const reset = useRef<() => void>(null);
  const read = useMutation({
    networkMode: 'always',
    mutationFn: async (file: File) => ask('readMesh', [new Uint8Array(await file.arrayBuffer()), unit]),
    onSuccess: ({ value }) => value && change(write(place, value.mesh)),
    onSettled: () => reset.current?.(),
  });
  return (
    <>
      <Group gap="xs" align="flex-end" pb="xs">
        <NativeSelect
          size="xs"
          label={t('mesh.unit')}
          value={unit}
          onChange={(event) => setUnit(event.currentTarget.value)}
          data={[
            { value: '', label: t('form.choose') },
            ...UNITS.map((value) => ({ value, label: texts.unit(value) })),
          ]}
        />
        <FileButton resetRef={reset} onChange={(file) => file && read.mutate(file)}>
          {(props) => (
            <Button
              {...props}
              size="xs"
              variant="default"
              disabled={unit === ''}
              loading={read.isPending}
              leftSection={<IconFileUpload size={14} />}
            >
              {t('mesh.pick')}
            </Button>
          )}
        </FileButton>
        {!isBlank(valueAt(place.value, ['packed'])) && (
          <Text c="dimmed" size="xs" pb={6}>
            {t('mesh.held')}
          </Text>
        )}
      </Group>
      {read.data?.value?.notes.map((note, i) => (
        <Text key={i} size="xs" c="var(--caution)">
          <MessageText message={note} />
        </Text>
      ))}
      <IssueLines issues={read.data?.issues} />
      {read.error && <Text c="var(--fail)">{errorText(read.error)}</Text>}
    </>
  );
}
