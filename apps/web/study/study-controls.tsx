import { Button, Modal } from '@mantine/core';
import { IconBan, IconPlayerPause, IconPlayerPlay, IconPlus, IconRefresh } from '@tabler/icons-react';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslations } from 'use-intl';
import { commandStudy, type StudyCommand, type StudyDetail, studyQuery } from '../api/studies.ts';
import { Refusal } from '../forms/refusal.tsx';
import { ExtendDialog } from './extend-dialog.tsx';
import { useStudy } from './use-study.ts';

const COMMANDS = [
  { name: 'pause', Icon: IconPlayerPause, suits: ({ status }) => status === 'running' },
  { name: 'resume', Icon: IconPlayerPlay, suits: ({ status }) => status !== 'running' && status !== 'completed' },
  { name: 'cancel', Icon: IconBan, suits: ({ status }) => status === 'running' || status === 'paused' },
  { name: 'retry', Icon: IconRefresh, suits: ({ counts }) => counts.broken > 0 },
] satisfies { name: StudyCommand; Icon: unknown; suits: (study: StudyDetail) => boolean }[];

export function StudyControls() {
  const t = useTranslations('study.controls');
  const client = useQueryClient();
  const { study } = useStudy();
  const [extending, setExtending] = useState(false);
  const { queryKey } = studyQuery(study.id);

  async function show(changed: StudyDetail) {
    // A poll under way would put the old status back.
    await client.cancelQueries({ queryKey });
    client.setQueryData(queryKey, changed);
  }
  const command = useMutation({
    mutationFn: (name: StudyCommand) => commandStudy(study.id, name),
    onSuccess: show,
    onError: () => client.invalidateQueries({ queryKey }),
  });

  return (
    <>
      {COMMANDS.filter(({ suits }) => suits(study)).map(({ name, Icon }) => (
        <Button
          key={name}
          variant="default"
          size="xs"
          leftSection={<Icon size={15} />}
          loading={command.isPending && command.variables === name}
          onClick={() => command.mutate(name)}
        >
          {t(name, { count: study.counts.broken })}
        </Button>
      ))}
      {study.method !== 'table' && (
        <Button variant="default" size="xs" leftSection={<IconPlus size={15} />} onClick={() => setExtending(true)}>
          {t('extend')}
        </Button>
      )}
      {extending && <ExtendDialog onExtended={show} onClose={() => setExtending(false)} />}
      <Modal
        opened={command.isError}
        onClose={command.reset}
        title={t('refused')}
        closeButtonProps={{ 'aria-label': t('close') }}
      >
        <Refusal error={command.error} />
      </Modal>
    </>
  );
}
