import { writeFile } from 'node:fs/promises';
import type { Result } from '../../../libs/model/result.ts';
import type { Preferences } from '../../../libs/presentation/words/preferences.ts';
import type { NoteFormat } from '../../../libs/reports/formats.ts';
import { produce } from '../../../libs/reports/jobs.ts';
import { localSubject } from '../../../libs/reports/local-subject.ts';
import { writing } from '../write-file.ts';

/** False once the reason why it could not be saved has been printed. */
export async function saveNote(
  file: string,
  result: Result,
  source: string,
  { lang, units }: Partial<Preferences>,
): Promise<boolean> {
  const format: NoteFormat = /\.docx$/i.test(file) ? 'docx' : 'html';
  const bytes = await produce({ type: 'note', format, lang, units, subject: localSubject(result, source) });
  return writing(file, () => writeFile(file, bytes));
}
