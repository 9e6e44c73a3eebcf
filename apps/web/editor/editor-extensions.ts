import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { yaml } from '@codemirror/lang-yaml';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { lintGutter } from '@codemirror/lint';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, highlightActiveLine, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const colours = HighlightStyle.define([
  { tag: tags.propertyName, color: 'var(--accent)' },
  { tag: tags.string, color: 'var(--shear)' },
  { tag: tags.comment, color: 'var(--ink-muted)', fontStyle: 'italic' },
  { tag: tags.punctuation, color: 'var(--ink-muted)' },
]);

const theme = EditorView.theme({
  '&': { height: '100%', maxHeight: 'inherit', fontSize: '12.5px' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': {
    fontFamily: 'var(--mantine-font-family-monospace)',
    fontVariantLigatures: 'none',
    lineHeight: '1.65',
  },
  '.cm-content': { padding: '8px 0', caretColor: 'var(--ink)' },
  '.cm-line': { padding: '0 12px' },
  '.cm-gutters': { background: 'var(--surface-muted)', color: 'var(--ink-muted)', borderColor: 'var(--rule)' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '34px', padding: '0 10px 0 4px' },
  '.cm-activeLine': { background: 'color-mix(in srgb, var(--accent) 5%, transparent)' },
  '.cm-placeholder': { color: 'var(--ink-muted)' },
  '.cm-lintRange-error': { backgroundColor: 'color-mix(in srgb, var(--fail) 12%, transparent)' },
  '.cm-tooltip': { background: 'var(--surface)', borderColor: 'var(--rule)', boxShadow: 'var(--mantine-shadow-md)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': { fontFamily: 'var(--mantine-font-family-monospace)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '3px 8px' },
  '.cm-tooltip-autocomplete ul li[aria-selected]': { background: 'var(--compressed)', color: 'var(--ink)' },
  '.cm-completionDetail': { marginLeft: '1em', fontFamily: 'var(--mantine-font-family)', fontStyle: 'normal' },
});

const display = [lineNumbers(), yaml(), syntaxHighlighting(colours), theme];

export const reading: Extension = [display, EditorState.readOnly.of(true)];

export const editing: Extension = [
  lintGutter(),
  display,
  history(),
  highlightActiveLine(),
  keymap.of([...defaultKeymap, ...historyKeymap]),
];
