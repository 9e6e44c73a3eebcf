import { Group } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect, useRef } from 'react';
import { useTranslations } from 'use-intl';
import { hasStatus } from '../api/client.ts';
import { modelCheckQuery } from '../api/models.ts';
import { Panel } from '../shell/panel.tsx';
import { CheckStatus } from './check-status.tsx';
import type { Draft } from './draft.ts';
import { IssueList } from './issue-list.tsx';
import { type EditorHandle, ModelEditor } from './model-editor.tsx';
import classes from './new-run.module.css';
import { RestoreButton } from './restore-button.tsx';

export const TYPING_PAUSE_MS = 400;
const NO_ISSUES: never[] = [];

interface Props {
  draft: Draft;
  onChange: (change: (draft: Draft) => Draft) => void;
  /** Why the server did not take this very text. */
  refusal: Error | null;
  /** The buttons. */
  children: ReactNode;
}

/** The text of a draft, checked as it is typed. */
export function EditorPanel({ draft, onChange, refusal, children }: Props) {
  const t = useTranslations('editor');
  const editor = useRef<EditorHandle>(null);
  const { text } = draft;
  const blank = text.trim() === '';
  const [rested] = useDebouncedValue(text, TYPING_PAUSE_MS);
  const checking = useQuery({ ...modelCheckQuery(text), enabled: !blank && text === rested });
  const refused = hasStatus(refusal, 422) && refusal.issues.length > 0 ? refusal.issues : undefined;
  const check = refused ? { valid: false as const, issues: refused } : checking.data;
  const issues = blank || check?.valid ? NO_ISSUES : check?.issues;
  useEffect(() => refused && editor.current?.reveal(refused[0]), [refused]);

  return (
    <Panel title={t('model')} aside={<RestoreButton draft={draft} onChange={onChange} />}>
      <ModelEditor
        ref={editor}
        text={text}
        issues={issues}
        onChange={(typed) => onChange((now) => ({ ...now, text: typed }))}
      />
      {issues && issues.length > 0 && <IssueList issues={issues} onSelect={(issue) => editor.current?.reveal(issue)} />}
      <Group className={classes.footer} justify="flex-end" gap="xs" px="md" py="xs">
        {!blank && <CheckStatus check={check} error={refusal ?? checking.error} />}
        {children}
      </Group>
    </Panel>
  );
}
