import { Button, FileButton, Group, Modal, Stack, Text, Textarea } from '@mantine/core';
import { IconFileUpload } from '@tabler/icons-react';
import { useRef, useState } from 'react';
import { useTranslations } from 'use-intl';
import { useFieldWords } from '../form/use-field-words.ts';
import { as, type Place } from '../schema/place.ts';
import type { Destination, Given } from './destination.ts';
import { DrawingImport } from './drawing-import.tsx';
import { TableImport } from './table-import.tsx';
import { useDropped } from './use-dropped.ts';

export interface Importing {
  place: Place;
  pasted?: string;
}

/** Brings cells or a table's file into a list, or a drawing into a section. */
export function ImportDialog({ pasted, ...destination }: Importing & Destination) {
  const { place, onClose } = destination;
  const t = useTranslations('modeller.import');
  const words = useFieldWords();
  const reset = useRef<() => void>(null);
  const [given, setGiven] = useState<Given<Uint8Array | string> | undefined>(
    pasted ? { id: 0, name: '', content: pasted } : undefined,
  );
  const give = (name: string, content: Uint8Array | string) =>
    setGiven((last) => ({ id: (last?.id ?? 0) + 1, name, content }));
  async function open(file: File | null) {
    if (file) give(file.name, new Uint8Array(await file.arrayBuffer()));
    reset.current?.();
  }
  useDropped(([file]) => void open(file));
  const list = place.field.type === 'list' || place.field.type === 'named' ? as(place, place.field) : undefined;
  const content = given?.content;

  return (
    <Modal
      opened
      size={900}
      onClose={onClose}
      closeOnClickOutside={false}
      title={list ? t('title', { name: words.label(place) }) : t('drawingTitle')}
      closeButtonProps={{ 'aria-label': t('close') }}
    >
      <Stack gap="sm">
        {list && (
          <Textarea
            data-autofocus
            size="xs"
            rows={given ? 3 : 6}
            wrap="off"
            aria-label={t('cells')}
            placeholder={t('cellsHint')}
            value={typeof content === 'string' ? content : ''}
            onChange={({ target }) => give('', target.value)}
          />
        )}
        <Group gap="xs">
          <FileButton resetRef={reset} onChange={(file) => void open(file)}>
            {(props) => (
              <Button {...props} variant="default" size="xs" leftSection={<IconFileUpload size={15} />}>
                {t('pick')}
              </Button>
            )}
          </FileButton>
          <Text c="dimmed" size="xs">
            {given?.name || t(list ? 'tableFormats' : 'drawingFormats')}
          </Text>
        </Group>
        {given && list && content !== '' && (
          <TableImport key={given.name ? given.id : 'pasted'} {...destination} place={list} given={given} />
        )}
        {given && !list && content instanceof Uint8Array && (
          <DrawingImport key={given.id} {...destination} given={{ ...given, content }} />
        )}
      </Stack>
    </Modal>
  );
}
