import type { StudyFiles } from '../api/studies.ts';
import { type Draft, EMPTY, loadText, readDraft, saveDraft } from '../editor/draft.ts';

export interface Attachment {
  name: string;
  draft: Draft;
  /** A workbook, or too large to edit or to keep in the browser: it is sent as it is, in place of the draft. */
  unread?: File;
}

export interface StudyDraft {
  study: Draft;
  files: Attachment[];
}

const STUDY_KEY = 'study';
const FILES_KEY = 'armatura.draft.study-files';

export const isStudyText = (text: string) => /^[^#\n]*\bkind["']?\s*:\s*["']?study\b/m.test(text);

export const filesOf = ({ study, files }: StudyDraft): StudyFiles => ({
  study: study.text,
  files: files.map(({ name, draft, unread }) => ({ name, content: unread ?? draft.text })),
});

/** Takes the place of a file of the same name, whose edits can be brought back. */
export function attach(now: StudyDraft, name: string, content: string | File): StudyDraft {
  const before = now.files.find((file) => file.name === name);
  const draft = before?.draft ?? EMPTY;
  const file =
    typeof content === 'string' ? { name, draft: loadText(draft, content) } : { name, draft, unread: content };
  return { ...now, files: before ? now.files.map((other) => (other === before ? file : other)) : [...now.files, file] };
}

export function readStudyDraft(): StudyDraft {
  const study = readDraft(STUDY_KEY);
  try {
    return { study, files: JSON.parse(localStorage.getItem(FILES_KEY) ?? '[]') as Attachment[] };
  } catch {
    return { study, files: [] };
  }
}

/** The files are stored apart, so that they cannot cost the study's text its place in a full storage. */
export function saveStudyDraft({ study, files }: StudyDraft): void {
  saveDraft(study, STUDY_KEY, true);
  try {
    localStorage.removeItem(FILES_KEY);
    localStorage.setItem(FILES_KEY, JSON.stringify(files.filter(({ unread }) => !unread)));
  } catch {
    // The check of the study names a file that is missing after a reload.
  }
}
