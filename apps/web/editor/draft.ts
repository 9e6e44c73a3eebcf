export interface Draft {
  text: string;
  /** The text as it was loaded or last submitted. While `text` equals it, there is no work to lose. */
  saved: string;
  /** Unsubmitted texts that another took the place of, newest last. */
  replaced: string[];
  /** In the draft of a stored model: the revision that it was edited from. */
  base?: number;
}

const keyOf = (modelId?: string) => (modelId ? `armatura.draft.${modelId}` : 'armatura.draft');
const MOST_REPLACED = 10;
export const EMPTY: Draft = { text: '', saved: '', replaced: [] };

export const hasWork = ({ text, saved }: Draft) => text !== saved && text.trim() !== '';

export function loadText(draft: Draft, source: string): Draft {
  // The editor ends lines with \n; any other ending would count as an edit.
  const text = source.replace(/\r\n?/g, '\n');
  const keep = hasWork(draft) && draft.text !== text;
  return {
    ...draft,
    text,
    saved: text,
    replaced: keep ? [...draft.replaced, draft.text].slice(-MOST_REPLACED) : draft.replaced,
  };
}

export function restoreText(draft: Draft): Draft {
  const earlier = draft.replaced.slice(0, -1);
  return {
    ...draft,
    text: draft.replaced.at(-1) ?? draft.text,
    saved: '',
    replaced: hasWork(draft) ? [draft.text, ...earlier] : earlier,
  };
}

/** Stands in for the storage where the browser forbids it or it is full. */
const unstored = new Map<string, Draft>();

/** Each model has a draft, and so have the pages for a new model and a new study. */
export function readDraft(modelId?: string): Draft {
  const key = keyOf(modelId);
  try {
    return unstored.get(key) ?? { ...EMPTY, ...(JSON.parse(localStorage.getItem(key) ?? '{}') as Partial<Draft>) };
  } catch {
    return EMPTY;
  }
}

export function saveDraft(draft: Draft, modelId?: string, evenUnedited = !modelId): void {
  const key = keyOf(modelId);
  try {
    // The server has a model's saved text, and the storage is small.
    if (!evenUnedited && !hasWork(draft) && draft.replaced.length === 0) localStorage.removeItem(key);
    else localStorage.setItem(key, JSON.stringify(draft));
    unstored.delete(key);
  } catch {
    unstored.set(key, draft);
  }
}
