'use client';
import { Alert, Button, Stack, Title } from '@mantine/core';
import { IconClockPlay } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useRouter } from 'next/navigation';
import { useEffect, useState } from 'react';
import { useTranslations } from 'use-intl';
import { MAX_MODEL_BYTES } from '../../../libs/model/decode.ts';
import { estimateStudy, studyAddress, type StudyExample } from '../api/studies.ts';
import { hasWork, loadText } from '../editor/draft.ts';
import { FilePicker } from '../editor/file-picker.tsx';
import classes from '../editor/new-run.module.css';
import { Refusal } from '../forms/refusal.tsx';
import { useProject } from '../projects/use-project.ts';
import { PageTitle } from '../shell/page-title.tsx';
import { EstimateDialog } from './estimate-dialog.tsx';
import { attach, filesOf, isStudyText, readStudyDraft, saveStudyDraft, type StudyDraft } from './study-draft.ts';
import { StudyEditor } from './study-editor.tsx';
import { StudyExamples } from './study-examples.tsx';
import { useOrigin } from './use-origin.ts';

export function NewStudy() {
  const t = useTranslations();
  const { project, can } = useProject();
  const router = useRouter();
  const [draft, setDraft] = useState(readStudyDraft);
  useEffect(() => saveStudyDraft(draft), [draft]);

  const load = (source: string) => setDraft((now) => ({ ...now, study: loadText(now.study, source) }));
  const add = (name: string, content: string | File) => setDraft((now) => attach(now, name, content));
  // A table left from another study must not stand in for the one of the same name that a copy asks for.
  const originError = useOrigin((source) =>
    setDraft((now) => ({ study: loadText(now.study, source), files: now.files.filter((file) => hasWork(file.draft)) })),
  );
  const estimate = useMutation({ mutationFn: (sent: StudyDraft) => estimateStudy(project.id, filesOf(sent)) });
  // An estimate holds only for the texts that it was made from.
  const current = estimate.variables === draft;

  function attachUnread(file: File) {
    const unread = file.size > MAX_MODEL_BYTES || /\.xlsx$/i.test(file.name);
    if (unread) add(file.name, file);
    return unread;
  }

  function pick({ source, files }: StudyExample) {
    load(source);
    for (const file of files) add(file.name, file.source);
  }

  return (
    <Stack>
      <PageTitle page={t('studies.create')} />
      <Title order={1} lh="36px">
        {t('studies.create')}
      </Title>
      {!can('run.submit') && <Alert color="gray">{t('studyEditor.readOnly')}</Alert>}
      <Refusal error={originError} />
      <div className={classes.columns}>
        <div className={classes.sources}>
          <FilePicker
            subject="studyEditor"
            onOpen={(text, name) => (isStudyText(text) ? load(text) : add(name, text))}
            takeUnread={attachUnread}
          />
          <StudyExamples text={draft.study.text} onPick={pick} />
        </div>
        <StudyEditor draft={draft} onChange={setDraft} refusal={current ? estimate.error : null}>
          <Button
            leftSection={<IconClockPlay size={16} />}
            disabled={draft.study.text.trim() === '' || !can('run.submit')}
            loading={current && estimate.isPending}
            onClick={() => estimate.mutate(draft)}
          >
            {t('studyEditor.estimate')}
          </Button>
        </StudyEditor>
      </div>
      {current && estimate.data && (
        <EstimateDialog
          input={filesOf(draft)}
          estimate={estimate.data}
          onClose={estimate.reset}
          onStarted={({ id }) => {
            saveStudyDraft({ ...draft, study: { ...draft.study, saved: draft.study.text } });
            router.push(studyAddress(id));
          }}
        />
      )}
    </Stack>
  );
}
