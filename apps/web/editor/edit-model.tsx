'use client';
import { Alert, Anchor, Button, Group, Stack, Text, TextInput, Title } from '@mantine/core';
import { IconPlayerPlayFilled } from '@tabler/icons-react';
import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import Link from 'next/link';
import { useRouter } from 'next/navigation';
import { useEffect, useState } from 'react';
import { useTranslations } from 'use-intl';
import { hasStatus } from '../api/client.ts';
import * as revisions from '../api/revisions.ts';
import { Modeller } from '../modeller/modeller.tsx';
import { type ModelProps, WithModel } from '../models/with-model.tsx';
import { useProject } from '../projects/use-project.ts';
import { useOpenRun } from '../runs/use-open-run.ts';
import { LoadError } from '../shell/load-error.tsx';
import { LoadingRows } from '../shell/loading-rows.tsx';
import { PageTitle } from '../shell/page-title.tsx';
import { ConflictNotice } from './conflict-notice.tsx';
import { type Draft, hasWork, loadText, readDraft, saveDraft } from './draft.ts';
import { FilePicker } from './file-picker.tsx';
import { PendingChanges } from './pending-changes.tsx';
import { RunOptions, USUAL_ORDER } from './run-options.tsx';

export const EditModel = () => <WithModel page={OpenRevision} />;

function OpenRevision({ model, number }: ModelProps) {
  const [opened] = useState(number);
  const { data, error, refetch } = useQuery(revisions.revisionQuery(model.id, opened));
  if (data) return <Editing model={model} start={data} />;
  return error ? <LoadError error={error} onRetry={() => void refetch()} /> : <LoadingRows />;
}

const fromRevision = (draft: Draft, { source, number }: revisions.RevisionDetail): Draft => ({
  ...loadText(draft, source),
  base: number,
});

function Editing({ model, start }: { model: revisions.Model; start: revisions.RevisionDetail }) {
  const t = useTranslations('editor');
  const { can } = useProject(model.projectId);
  const router = useRouter();
  const client = useQueryClient();
  const openRun = useOpenRun();
  const [order, setOrder] = useState(USUAL_ORDER);
  const [message, setMessage] = useState('');
  const [draft, setDraft] = useState(() => {
    const kept = readDraft(model.id);
    return hasWork(kept) ? kept : fromRevision(kept, start);
  });
  useEffect(() => saveDraft(draft, model.id), [draft, model.id]);

  const { text, base = start.number } = draft;
  const send = useMutation({
    mutationFn: async ({ run, ...edit }: revisions.Edit & { run: boolean }) =>
      run ? revisions.saveAndRun(model.id, edit, order) : revisions.saveRevision(model.id, edit),
    onSuccess: async (made, edit) => {
      setDraft((now) => ({ ...now, saved: edit.text, base: 'status' in made ? made.revision : made.number }));
      await client.invalidateQueries({ queryKey: revisions.modelsKey });
      if ('status' in made) openRun(made);
      else router.push(revisions.modelAddress(model.id));
    },
  });
  const conflict = hasStatus(send.error, 409) ? send.error.conflict : undefined;
  const resolve = (change: (draft: Draft) => Draft) => {
    setDraft(change);
    send.reset();
  };
  const busy = send.isPending || send.isSuccess;
  const action = (run: boolean) => ({
    disabled: text.trim() === '' || !can('model.write') || !!conflict || (busy && send.variables.run !== run),
    loading: busy && send.variables.run === run,
    onClick: () => send.mutate({ text, base, message: message.trim(), run }),
  });

  return (
    <Stack gap="sm">
      <PageTitle page={t('editing', { name: model.name })} />
      <Group gap="xs">
        <Stack gap={2} miw={0} mr="auto">
          <Title order={1} style={{ overflowWrap: 'anywhere' }}>
            {t('editing', { name: model.name })}
          </Title>
          <Text c="dimmed" size="xs">
            {t('base', { base, head: Math.max(base, conflict?.head.number ?? model.head.number) })} ·{' '}
            <Anchor component={Link} href={revisions.modelAddress(model.id)} inherit>
              {t('history')}
            </Anchor>
          </Text>
        </Stack>
        <FilePicker compact onOpen={(source) => setDraft((now) => ({ ...loadText(now, source), saved: now.saved }))} />
        {hasWork(draft) && !conflict && (
          <Button variant="default" size="xs" onClick={() => resolve((now) => fromRevision(now, start))}>
            {t('discard', { number: start.number })}
          </Button>
        )}
      </Group>
      {!can('model.write') && <Alert color="gray">{t('readOnly')}</Alert>}
      {conflict && (
        <ConflictNotice
          conflict={conflict}
          onKeepMine={() => resolve((now) => ({ ...now, base: conflict.head.number }))}
          onTakeTheirs={() => resolve((now) => fromRevision(now, conflict.head))}
        />
      )}
      <Modeller
        projectId={model.projectId}
        draft={draft}
        onChange={setDraft}
        refusal={!conflict && send.variables?.text === text ? send.error : null}
        aside={
          <>
            <TextInput
              label={t('message')}
              placeholder={t('messageHint')}
              maxLength={500}
              value={message}
              onChange={(event) => setMessage(event.target.value)}
            />
            <PendingChanges modelId={model.id} base={base} text={text} />
          </>
        }
      >
        <RunOptions projectId={model.projectId} order={order} onChange={setOrder} />
        <Button variant="default" {...action(false)}>
          {t('save')}
        </Button>
        <Button leftSection={<IconPlayerPlayFilled size={14} />} {...action(true)}>
          {t('saveAndRun')}
        </Button>
      </Modeller>
    </Stack>
  );
}
