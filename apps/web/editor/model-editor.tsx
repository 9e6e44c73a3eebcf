import { setDiagnostics } from '@codemirror/lint';
import type { Extension, Text } from '@codemirror/state';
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
  /** More for an editable text, such as completion. A new one starts the editor anew. */
  extension?: Extension;
  ref?: Ref<EditorHandle>;
}

/** From the issue's column to the end of the value that starts there. */
function rangeOf(doc: Text, issue: InputIssue) {
  const line = doc.line(Math.min(issue.line, doc.lines));
  const from = Math.min(line.from + issue.column - 1, line.to);
  const [value] = doc.sliceString(from, line.to).match(/^(\{[^}]*\}|\[[^\]]*\]|[^,:#}\]]*)/) ?? [''];
  return { from, to: from + value.trimEnd().length };
}

/** Only what differs, so that the cursor and the scroll stay where they are. */
function changeBetween(old: string, text: string) {
  const shorter = Math.min(old.length, text.length);
  let [from, kept] = [0, 0];
  while (from < shorter && old[from] === text[from]) from++;
  while (from + kept < shorter && old.at(-1 - kept) === text.at(-1 - kept)) kept++;
  return { from, to: old.length - kept, insert: text.slice(from, text.length - kept) };
}

export function ModelEditor({ subject = 'editor', text, onChange, issues, extension, ref }: Props) {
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
        editable ? [editing, placeholder(t('placeholder')), extension ?? []] : reading,
        EditorView.contentAttributes.of({ 'aria-label': t('label') }),
        // The page opens a dropped file; the editor would paste it into the text.
        EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
        EditorView.updateListener.of((update) => update.docChanged && report(update.state.doc.toString())),
      ],
    });
    view.current = editor;
    return () => editor.destroy();
  }, [editable, extension, t]);

  useEffect(() => {
    const editor = view.current;
    if (!editor || editor.state.doc.eq(editor.state.toText(text))) return;
    editor.dispatch({ changes: changeBetween(editor.state.doc.toString(), text) });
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
  }, [extension, issues, texts]);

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
