import { Button, FileButton, Stack, Text } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { IconFileUpload } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useRef, useState } from 'react';
import { useTranslations } from 'use-intl';
import { decodeFile } from '../api/models.ts';
import { useErrorText } from '../i18n/use-error-text.ts';
import { useResultTexts } from '../i18n/use-result-texts.ts';
import type { Subject } from './model-editor.tsx';
import classes from './new-run.module.css';

interface Props {
  subject?: Subject;
  onOpen: (text: string, name: string) => void;
  /** Sees each file first. One that it takes is not read as text. */
  takeUnread?: (file: File) => boolean;
  /** In a line, for a page's heading. */
  compact?: boolean;
}

/** Takes a file dropped anywhere on the page, since a browser would leave the page for one that missed the target. */
export function FilePicker({ subject = 'editor', onOpen, takeUnread, compact }: Props) {
  const t = useTranslations();
  const texts = useResultTexts();
  const errorText = useErrorText();
  const [dragging, setDragging] = useState(false);
  const reset = useRef<() => void>(null);
  const multiple = subject === 'studyEditor';

  /** Gives the reason if the file was not opened. */
  async function take(file: File): Promise<string | undefined> {
    if (takeUnread?.(file)) return;
    const opened = await decodeFile(file).catch((error: Error) => error);
    if (typeof opened === 'string') return void onOpen(opened, file.name);
    const cause = opened instanceof Error ? errorText(opened) : texts.message(opened);
    return t('editor.fileRefused', { file: file.name, cause });
  }
  const open = useMutation({
    mutationFn: (files: File[]) => Promise.all((multiple ? files : files.slice(0, 1)).map(take)),
    // Lets the same file be picked again after it was changed on disk.
    onSettled: () => reset.current?.(),
  });

  useWindowEvent('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    setDragging(true);
  });
  useWindowEvent('dragleave', () => setDragging(false));
  // A dialog may take the drop for itself.
  useWindowEvent('drop', () => setDragging(false), true);
  useWindowEvent('drop', (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    open.mutate(files);
  });

  return (
    <Stack className={classes.drop} data-dragging={dragging || undefined} data-compact={compact} gap={8} align="center">
      <FileButton resetRef={reset} multiple={multiple} onChange={(picked) => picked && open.mutate([picked].flat())}>
        {(props) => (
          <Button
            {...props}
            variant="default"
            size="xs"
            loading={open.isPending}
            leftSection={<IconFileUpload size={15} />}
          >
            {t(`${subject}.pickFile`)}
          </Button>
        )}
      </FileButton>
      {(!compact || dragging) && (
        <Text c="dimmed" size="xs" ta="center">
          {t(`${subject}.dropFile`)}
        </Text>
      )}
      {open.data?.map(
        (refusal, i) =>
          refusal && (
            <Text key={i} role="alert" c="var(--fail)" size="xs" style={{ overflowWrap: 'anywhere' }}>
              {refusal}
            </Text>
          ),
      )}
    </Stack>
  );
}
