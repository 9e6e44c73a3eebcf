import { Group, Paper, Tabs } from '@mantine/core';
import { useLocalStorage } from '@mantine/hooks';
import { IconArrowBackUp, IconArrowForwardUp } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { useTranslations } from 'use-intl';
import { isDeck } from '../../../libs/model/deck/recognise.ts';
import type { InputIssue } from '../../../libs/model/input-error.ts';
import { hasStatus } from '../api/client.ts';
import { CheckStatus } from '../editor/check-status.tsx';
import type { Draft } from '../editor/draft.ts';
import { IssueList } from '../editor/issue-list.tsx';
import { type EditorHandle, ModelEditor } from '../editor/model-editor.tsx';
import { RestoreButton } from '../editor/restore-button.tsx';
import { readSource } from './document/source.ts';
import { FaultOverview } from './fault-overview.tsx';
import { IconButton } from './form/buttons.tsx';
import { focusField, isMissing } from './form/issues.ts';
import { ModelForm } from './form/model-form.tsx';
import { AttachFiles } from './importing/attach-files.tsx';
import { ImportDialog, type Importing } from './importing/import-dialog.tsx';
import classes from './modeller.module.css';
import { NoForm } from './no-form.tsx';
import { DrawingPanel } from './preview/drawing-panel.tsx';
import { PreviewPanel } from './preview/preview-panel.tsx';
import { usePreview } from './preview/use-preview.ts';
import { rootOf } from './schema/root.ts';
import { fieldsQuery } from './solver/queries.ts';
import { useCompletion } from './text/use-completion.ts';
import { useHistory } from './use-history.ts';

const NO_ISSUES: never[] = [];

/** Whether the reader last worked in the form or in the text. */
export const useView = () =>
  useLocalStorage<'form' | 'text'>({ key: 'armatura.modeller', defaultValue: 'form', getInitialValueInEffect: false });

interface Props {
  projectId: string;
  draft: Draft;
  onChange: (change: (draft: Draft) => Draft) => void;
  /** Why the server did not take this very text. */
  refusal: Error | null;
  /** Under the drawing. */
  aside?: ReactNode;
  /** The buttons. */
  children: ReactNode;
}

/** A draft as a form or as text, beside its drawing and a preview of its result. */
export function Modeller({ projectId, draft, onChange, refusal, aside, children }: Props) {
  const t = useTranslations();
  const { text } = draft;
  const [view, setView] = useView();
  const [importing, setImporting] = useState<Importing>();
  const editor = useRef<EditorHandle>(null);
  const form = useRef<HTMLDivElement>(null);
  const history = useHistory(text, (changed) => onChange((now) => ({ ...now, text: changed })));
  const kinds = useQuery(fieldsQuery).data;
  const completion = useCompletion();
  const preview = usePreview(text);

  const blank = text.trim() === '';
  const refused = hasStatus(refusal, 422) && refusal.issues.length > 0 ? refusal.issues : undefined;
  const check = refused ? { valid: false as const, issues: refused } : preview.check;
  const known = check ?? preview.lastCheck;
  const issues = blank || known?.valid !== false ? NO_ISSUES : known.issues;
  const source = view === 'form' && !isDeck(text) ? readSource(text) : undefined;
  const root = kinds && source && rootOf(kinds, source.data);
  const files = preview.lastCheck?.valid === false ? preview.lastCheck.files : [];

  function reveal(issue: InputIssue) {
    if (form.current) return focusField(form.current, issue.field);
    setView('text');
    // The editor is there only after the next drawing of the page.
    requestAnimationFrame(() => editor.current?.reveal(issue));
  }
  const revealRefusal = useEffectEvent(reveal);
  useEffect(() => refused && revealRefusal(refused[0]), [refused]);

  const isUnfinished = root && issues.length > 0 && issues.every(isMissing) && (!refusal || refused);
  return (
    <div className={classes.workspace} data-view={view}>
      <Paper
        component="section"
        aria-label={t('editor.model')}
        withBorder
        className={classes.model}
        onKeyDownCapture={history.onKeyDownCapture}
      >
        <Tabs value={view} onChange={(to) => setView(to === 'text' ? 'text' : 'form')} className={classes.tabs}>
          <Group gap={4} pl={4} pr="xs" wrap="nowrap">
            <Tabs.List mr="auto" className={classes.tabList}>
              <Tabs.Tab value="form">{t('modeller.formTab')}</Tabs.Tab>
              <Tabs.Tab value="text">{t('modeller.textTab')}</Tabs.Tab>
            </Tabs.List>
            <RestoreButton draft={draft} onChange={onChange} />
            <IconButton
              icon={IconArrowBackUp}
              label={t('modeller.undo')}
              disabled={!history.undo}
              onClick={() => history.undo?.()}
            />
            <IconButton
              icon={IconArrowForwardUp}
              label={t('modeller.redo')}
              disabled={!history.redo}
              onClick={() => history.redo?.()}
            />
          </Group>
          {files.length > 0 && (
            <AttachFiles text={text} names={files} onResolved={(whole) => history.change(() => whole)} />
          )}
          <Tabs.Panel value="form" className={classes.view}>
            {source && root ? (
              <ModelForm
                key={`${root.names[0]} ${draft.saved}`}
                ref={form}
                change={history.change}
                importInto={(place, pasted) => setImporting({ place, pasted })}
                {...{ root, source, issues }}
              />
            ) : (
              view === 'form' && (
                <NoForm
                  cause={isDeck(text) ? 'deck' : source ? 'noKind' : 'unreadable'}
                  onOpenText={() => (issues.length > 0 ? reveal(issues[0]) : setView('text'))}
                />
              )
            )}
          </Tabs.Panel>
          <Tabs.Panel value="text" className={classes.view}>
            {view === 'text' && (
              <ModelEditor
                ref={editor}
                text={text}
                issues={check || blank ? issues : undefined}
                extension={completion}
                onChange={history.type}
              />
            )}
          </Tabs.Panel>
        </Tabs>
        {root ? (
          <FaultOverview root={root} issues={issues} onSelect={reveal} />
        ) : (
          issues.length > 0 && <IssueList issues={issues} onSelect={reveal} />
        )}
        <div className={classes.footer}>
          <div className={classes.status}>
            {!blank && !isUnfinished && <CheckStatus check={check} error={refusal ?? (check ? null : preview.error)} />}
          </div>
          <Group gap="xs" justify="flex-end" ml="auto">
            {children}
          </Group>
        </div>
      </Paper>
      <div className={classes.side} role="group" aria-label={t('modeller.side')} tabIndex={0}>
        <div className={classes.drawing}>
          <DrawingPanel preview={preview} />
        </div>
        {aside}
        <PreviewPanel preview={preview} />
      </div>
      {importing && source && (
        <ImportDialog
          {...importing}
          {...{ projectId, source }}
          change={history.change}
          onClose={() => setImporting(undefined)}
        />
      )}
    </div>
  );
}
