import { type KeyboardEvent, useRef, useState } from 'react';
import type { Edit } from './document/edits.ts';
import { edited, type History, historyOf, redone, undone } from './document/history.ts';

/** Typing in the text is undone in bursts, which a pause this long ends. */
const PAUSE_MS = 700;

/** One undo for the form and the text. A text that comes from outside, such as a file, begins it anew. */
export function useHistory(text: string, onChange: (text: string) => void) {
  const [kept, keep] = useState(() => historyOf(text));
  const burst = useRef({ at: 0 });
  const history = kept.text === text ? kept : historyOf(text);
  function go(next: History) {
    keep(next);
    onChange(next.text);
  }
  const undo = () => go(undone(history));
  const redo = () => go(redone(history));

  return {
    change: (edit: Edit, session?: object) => go(edited(history, edit, session)),
    type: (typed: string) => {
      const at = Date.now();
      burst.current = at - burst.current.at > PAUSE_MS ? { at } : Object.assign(burst.current, { at });
      go(edited(history, () => typed, burst.current));
    },
    undo: history.past.length > 0 ? undo : undefined,
    redo: history.future.length > 0 ? redo : undefined,
    onKeyDownCapture: (event: KeyboardEvent) => {
      // In a Cyrillic layout the key has another letter.
      const letter = /^[a-z]$/i.test(event.key) ? event.key.toUpperCase() : event.code.replace('Key', '');
      const isInside = event.target instanceof Node && event.currentTarget.contains(event.target);
      if (!isInside || !(event.ctrlKey || event.metaKey) || event.altKey || !['Z', 'Y'].includes(letter)) return;
      event.preventDefault();
      event.stopPropagation();
      (letter === 'Y' || event.shiftKey ? redo : undo)();
    },
  };
}
