import { setDiagnostics } from '@codemirror/lint';
import type { Text } from '@codemirror/state';
import { EditorView, placeholder } from '@codemirror/view';
import { useEffect, useEffectEvent, useImperativeHandle, useRef, type Ref } from 'react';
import { useTranslations } from 'use-intl';
import type { InputIssue } from '../../../libs/model/input-error.ts';
import { useResultTexts } from '../i18n/use-result-texts.ts';
import { editing, reading } from './editor-extensions.ts';

export interface EditorHandle {
  reveal: (issue: InputIssue) => void;
}

/** The group of messages that speaks of what is edited. */
export type Subject = 'editor' | 'studyEditor';

interface Props {
  subject?: Subject;
  text: string;
  /** Without it the text is read-only. */
  onChange?: (text: string) => void;
  /** The faults of exactly this text. While they are unknown the earlier marks stay, and move with the edits. */
  issues?: InputIssue[];
  ref?: Ref<EditorHandle>;
}

/** From the issue's column to the end of the value that starts there. */
function rangeOf(doc: Text, issue: InputIssue) {
  const line = doc.line(Math.min(issue.line, doc.lines));
  const from = Math.min(line.from + issue.column - 1, line.to);
  const [value] = doc.sliceString(from, line.to).match(/^(\{[^}]*\}|\[[^\]]*\]|[^,:#}\]]*)/) ?? [''];
  return { from, to: from + value.trimEnd().length };
}

export function ModelEditor({ subject = 'editor', text, onChange, issues, ref }: Props) {
  const t = useTranslations(subject);
  const texts = useResultTexts();
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const editable = onChange !== undefined;
  const report = useEffectEvent((changed: string) => changed !== text && onChange?.(changed));
  const currentText = useEffectEvent(() => text);

  useEffect(() => {
    const editor = new EditorView({
      parent: host.current ?? undefined,
      doc: currentText(),
      extensions: [
        editable ? [editing, placeholder(t('placeholder'))] : reading,
        EditorView.contentAttributes.of({ 'aria-label': t('label') }),
        // The page opens a dropped file; the editor would paste it into the text.
        EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
        EditorView.updateListener.of((update) => update.docChanged && report(update.state.doc.toString())),
      ],
    });
    view.current = editor;
    return () => editor.destroy();
  }, [editable, t]);

  useEffect(() => {
    const editor = view.current;
    if (!editor || editor.state.doc.eq(editor.state.toText(text))) return;
    editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: text } });
  }, [text]);

  useEffect(() => {
    const editor = view.current;
    if (!editor || !issues) return;
    const marks = issues.map((issue) => ({
      ...rangeOf(editor.state.doc, issue),
      severity: 'error' as const,
      message: texts.message(issue),
    }));
    editor.dispatch(setDiagnostics(editor.state, marks));
  }, [issues, texts]);

  useImperativeHandle(ref, () => ({
    reveal(issue) {
      if (!view.current) return;
      const { from, to } = rangeOf(view.current.state.doc, issue);
      view.current.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
      view.current.focus();
    },
  }));

  const size = editable ? { flex: 1, minHeight: 0 } : { maxHeight: 520 };
  return <div ref={host} style={{ ...size, borderTop: '1px solid var(--rule)' }} />;
}
