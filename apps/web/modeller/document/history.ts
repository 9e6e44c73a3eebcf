import type { Edit } from './edits.ts';

const MOST_STEPS = 200;

/** The texts that the form and the editor have gone through together. */
export interface History {
  text: string;
  past: string[];
  future: string[];
  /** Of the last change, with the text from before that session began. */
  session?: { id: object; base: string };
}

export const historyOf = (text: string): History => ({ text, past: [], future: [] });

/** An edit takes the place of the one before it if that had the same session. */
export function edited(history: History, edit: Edit, id?: object): History {
  const { text, past, session } = history;
  if (session && session.id === id) return { ...history, text: edit(session.base) };
  const next = edit(text);
  if (next === text) return history;
  return { text: next, past: [...past, text].slice(-MOST_STEPS), future: [], session: id && { id, base: text } };
}

export const undone = (history: History): History => {
  const { text, past, future } = history;
  return past.length > 0
    ? { text: past[past.length - 1], past: past.slice(0, -1), future: [text, ...future] }
    : history;
};

export const redone = (history: History): History => {
  const { text, past, future } = history;
  return future.length > 0 ? { text: future[0], past: [...past, text], future: future.slice(1) } : history;
};
