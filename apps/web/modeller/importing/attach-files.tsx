import { Badge, Button, FileButton, Group, Stack, Text } from '@mantine/core';
import { IconCheck, IconPaperclip } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useRef, useState } from 'react';
import { useTranslations } from 'use-intl';
import { useErrorText } from '../../i18n/use-error-text.ts';
import { ask } from '../solver/ask.ts';
import { IssueLines } from './issue-lines.tsx';
import { useDropped } from './use-dropped.ts';

/** A browser gives a file's name without its folder. */
const bare = (name: string) => name.normalize().replace(/^.*[\\/]/, '');

/** Asks for the files that a model names, and writes their data into it once all are there. */
export function AttachFiles({
  text,
  names,
  onResolved,
}: {
  text: string;
  names: string[];
  onResolved: (text: string) => void;
}) {
  const t = useTranslations('modeller.attach');
  const errorText = useErrorText();
  const [files, setFiles] = useState(new Map<string, Uint8Array>());
  const reset = useRef<() => void>(null);
  const attach = useMutation({
    networkMode: 'always',
    mutationFn: async (picked: File[]) => {
      const all = new Map(files);
      for (const file of picked) all.set(bare(file.name), new Uint8Array(await file.arrayBuffer()));
      setFiles(all);
      return names.every((name) => all.has(bare(name))) ? ask('attachFiles', [text, all]) : undefined;
    },
    onSuccess: (resolved) => resolved?.value && onResolved(resolved.value),
    onSettled: () => reset.current?.(),
  });
  useDropped(attach.mutate, (file) => names.map(bare).includes(bare(file.name)));

  return (
    <Stack gap="xs" px="md" py="xs" bg="var(--surface-muted)" style={{ borderTop: '1px solid var(--rule)' }}>
      <Text>{t('text')}</Text>
      <Group gap="xs">
        {names.map((name) => (
          <Badge
            key={name}
            color={files.has(bare(name)) ? 'green' : 'gray'}
            leftSection={files.has(bare(name)) && <IconCheck size={13} />}
          >
            {name}
          </Badge>
        ))}
        <FileButton multiple resetRef={reset} onChange={attach.mutate}>
          {(props) => (
            <Button {...props} size="xs" ml="auto" loading={attach.isPending} leftSection={<IconPaperclip size={14} />}>
              {t('pick')}
            </Button>
          )}
        </FileButton>
      </Group>
      <IssueLines issues={attach.data?.issues} />
      {attach.error && <Text c="var(--fail)">{errorText(attach.error)}</Text>}
    </Stack>
  );
}
