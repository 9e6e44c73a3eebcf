'use client';
import { Alert, Button, Group, Stack, Title } from '@mantine/core';
import { IconArrowLeft, IconLayoutGrid, IconPlayerPlayFilled } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useRouter } from 'next/navigation';
import { useEffect, useState } from 'react';
import { useTranslations } from 'use-intl';
import { submitModel } from '../api/models.ts';
import { createModel, modelAddress } from '../api/revisions.ts';
import { Gallery } from '../modeller/gallery/gallery.tsx';
import { Modeller, useView } from '../modeller/modeller.tsx';
import { useProject } from '../projects/use-project.ts';
import { useOpenRun } from '../runs/use-open-run.ts';
import { PageTitle } from '../shell/page-title.tsx';
import { loadText, readDraft, saveDraft } from './draft.ts';
import { FilePicker } from './file-picker.tsx';
import { RunOptions, USUAL_ORDER } from './run-options.tsx';

export function NewRun() {
  const t = useTranslations();
  const { project, can } = useProject();
  const router = useRouter();
  const openRun = useOpenRun();
  const [order, setOrder] = useState(USUAL_ORDER);
  const [draft, setDraft] = useState(() => readDraft());
  useEffect(() => saveDraft(draft), [draft]);

  const { text } = draft;
  const [, setView] = useView();
  const [choosing, setChoosing] = useState(text.trim() === '');
  const [loads, setLoads] = useState(0);
  const send = useMutation({
    mutationFn: async ({ source, run }: { source: string; run: boolean }) =>
      run ? submitModel(project.id, source, order) : createModel(project.id, source),
    onSuccess: (made, { source }) => {
      setDraft((now) => ({ ...now, saved: source }));
      if ('status' in made) openRun(made);
      else router.push(modelAddress(made.modelId));
    },
  });
  const busy = send.isPending || send.isSuccess;
  const action = (run: boolean) => ({
    disabled: text.trim() === '' || !can('run.submit') || (busy && send.variables.run !== run),
    loading: busy && send.variables.run === run,
    onClick: () => send.mutate({ source: text, run }),
  });
  function load(source: string, view?: 'form' | 'text') {
    setDraft((now) => loadText(now, source));
    if (view) setView(view);
    setChoosing(false);
    // The last picture and figures of another model must not stand beside this one.
    setLoads((count) => count + 1);
  }

  return (
    <Stack gap="sm">
      <PageTitle page={t('shell.newRun')} />
      <Group gap="xs">
        <Title order={1} lh="36px" mr="auto">
          {t('shell.newRun')}
        </Title>
        <FilePicker compact onOpen={(source) => load(source)} />
        {(!choosing || text.trim() !== '') && (
          <Button
            variant="default"
            size="xs"
            leftSection={choosing ? <IconArrowLeft size={15} /> : <IconLayoutGrid size={15} />}
            onClick={() => setChoosing(!choosing)}
          >
            {t(choosing ? 'modeller.gallery.back' : 'modeller.gallery.title')}
          </Button>
        )}
      </Group>
      {!can('run.submit') && <Alert color="gray">{t('editor.readOnly')}</Alert>}
      {choosing ? (
        <Gallery
          onPick={(source, isEmpty) => load(source, isEmpty ? 'form' : undefined)}
          onWrite={() => load('', 'text')}
        />
      ) : (
        <Modeller
          key={loads}
          projectId={project.id}
          draft={draft}
          onChange={setDraft}
          refusal={send.variables?.source === text ? send.error : null}
        >
          <RunOptions projectId={project.id} order={order} onChange={setOrder} />
          <Button variant="default" {...action(false)}>
            {t('editor.saveNew')}
          </Button>
          <Button leftSection={<IconPlayerPlayFilled size={14} />} {...action(true)}>
            {t('editor.submit')}
          </Button>
        </Modeller>
      )}
    </Stack>
  );
}
