import { EditorView } from '@codemirror/view';
import { Button, EmptyState, Group, Tabs } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconAlertCircle, IconPaperclip } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useMemo, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { useTranslations } from 'use-intl';
import type { InputIssue } from '../../../libs/model/input-error.ts';
import { hasStatus } from '../api/client.ts';
import { checkStudy, type StudyCheck } from '../api/studies.ts';
import { CheckStatus } from '../editor/check-status.tsx';
import { type Draft, hasWork } from '../editor/draft.ts';
import { IssueList } from '../editor/issue-list.tsx';
import { type EditorHandle, ModelEditor } from '../editor/model-editor.tsx';
import classes from '../editor/new-run.module.css';
import { RestoreButton } from '../editor/restore-button.tsx';
import { ConfirmDialog } from '../forms/confirm-dialog.tsx';
import { useProject } from '../projects/use-project.ts';
import { Panel } from '../shell/panel.tsx';
import { filesOf, type StudyDraft } from './study-draft.ts';

const TYPING_PAUSE_MS = 400;

/** The keys scroll the text from there. */
const TAB_STOP = EditorView.contentAttributes.of({ tabindex: '0' });

interface Props {
  draft: StudyDraft;
  onChange: (change: (draft: StudyDraft) => StudyDraft) => void;
  /** Why the server did not take these very texts. */
  refusal: Error | null;
  /** The buttons. */
  children: ReactNode;
}

/** No file can have this name. */
const STUDY_TAB = '/';

function useCheck(draft: StudyDraft) {
  const { project } = useProject();
  const [rested] = useDebouncedValue(draft, TYPING_PAUSE_MS);
  const files = draft.files.map(({ name, draft: { text }, unread }) => [
    name,
    text,
    unread?.size,
    unread?.lastModified,
  ]);
  return useQuery({
    queryKey: ['study-check', project.id, draft.study.text, files],
    queryFn: ({ signal }) => checkStudy(project.id, filesOf(draft), signal),
    enabled: draft === rested && draft.study.text.trim() !== '',
    gcTime: 10_000,
  });
}

/** A study and its attached files, a tab to each, checked together as they are typed. */
export function StudyEditor({ draft, onChange, refusal, children }: Props) {
  const t = useTranslations('studyEditor');
  const editor = useRef<EditorHandle>(null);
  const [tab, setTab] = useState<string | null>(null);
  const [removing, setRemoving] = useState(false);
  const file = draft.files.find(({ name }) => name === tab);
  const shown = file?.draft ?? draft.study;
  const blank = draft.study.text.trim() === '';
  const checking = useCheck(draft);
  const refused = hasStatus(refusal, 422) && refusal.issues.length > 0 ? refusal.issues : undefined;
  const check = useMemo<StudyCheck | undefined>(
    () => (refused ? { valid: false, issues: refused } : checking.data),
    [refused, checking.data],
  );
  const issues = useMemo(() => (blank || check?.valid ? [] : check?.issues), [blank, check]);
  const marks = useMemo(() => issues?.filter((issue) => issue.file === file?.name), [issues, file?.name]);

  const edit = (change: (draft: Draft) => Draft) =>
    onChange((now) =>
      file
        ? { ...now, files: now.files.map((one) => (one.name === tab ? { ...one, draft: change(one.draft) } : one)) }
        : { ...now, study: change(now.study) },
    );
  const remove = () => onChange((now) => ({ ...now, files: now.files.filter(({ name }) => name !== tab) }));
  function reveal(issue: InputIssue) {
    flushSync(() => setTab(issue.file ?? null));
    editor.current?.reveal(issue);
  }
  const faultIn = (name?: string) =>
    issues?.some((issue) => issue.file === name) && <IconAlertCircle size={14} color="var(--fail)" />;

  return (
    <Panel
      title={t('title')}
      aside={
        <Group gap="xs">
          <RestoreButton draft={shown} onChange={edit} />
          {file && (
            <Button variant="default" size="compact-xs" onClick={() => (hasWork(shown) ? setRemoving(true) : remove())}>
              {t('remove.action')}
            </Button>
          )}
        </Group>
      }
    >
      {draft.files.length > 0 && (
        <Tabs value={file?.name ?? STUDY_TAB} onChange={setTab} mb={-1}>
          <Tabs.List aria-label={t('files')}>
            <Tabs.Tab value={STUDY_TAB} rightSection={faultIn()}>
              {t('ownFile')}
            </Tabs.Tab>
            {draft.files.map(({ name }) => (
              <Tabs.Tab key={name} value={name} leftSection={<IconPaperclip size={14} />} rightSection={faultIn(name)}>
                {name}
              </Tabs.Tab>
            ))}
          </Tabs.List>
        </Tabs>
      )}
      {file?.unread ? (
        <EmptyState
          flex={1}
          py={64}
          icon={<IconPaperclip />}
          title={t('unread.title')}
          description={t('unread.text')}
        />
      ) : (
        <ModelEditor
          extension={TAB_STOP}
          key={file?.name ?? STUDY_TAB}
          ref={editor}
          subject="studyEditor"
          text={shown.text}
          issues={marks}
          onChange={(text) => edit((now) => ({ ...now, text }))}
        />
      )}
      {issues && issues.length > 0 && <IssueList subject="studyEditor" issues={issues} onSelect={reveal} />}
      <Group className={classes.footer} justify="flex-end" gap="xs" px="md" py="xs">
        {!blank && <CheckStatus subject="studyEditor" check={check} error={refusal ?? checking.error} />}
        {children}
      </Group>
      {removing && (
        <ConfirmDialog
          title={t('remove.title', { name: tab ?? '' })}
          text={t('remove.text')}
          action={t('remove.action')}
          onConfirm={() => Promise.resolve(remove())}
          onClose={() => setRemoving(false)}
        />
      )}
    </Panel>
  );
}
