import { getSystemErrorMap } from 'node:util';
import { describeIssue, InputError } from '../../../libs/model/input-error.ts';
import { foreignMessage, type Message } from '../../../libs/model/message.ts';
import { readModelFile } from '../../../libs/model/read-file.ts';
import type { Preferences } from '../../../libs/presentation/words/preferences.ts';
import { terminalWords } from '../terminal-words.ts';

/** Undefined for an error that is not the system's. */
export function whyUnreadable(error: unknown): Message | undefined {
  const cause = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0);
  return cause && foreignMessage(`system.${cause[0]}`, cause[0] === 'EISDIR' ? 'it is a folder' : cause[1]);
}

/** Gives the file's text to `use`. Undefined once the reason why the file will not do has been printed. */
export async function withModelFile<T>(
  file: string,
  use: (source: string) => T | Promise<T>,
  preferences: Partial<Preferences> = {},
): Promise<T | undefined> {
  try {
    return await use(await readModelFile(file));
  } catch (error) {
    const words = await terminalWords(preferences);
    const cause = whyUnreadable(error);
    if (error instanceof InputError) {
      for (const issue of error.issues) console.error(describeIssue({ ...issue, message: words.message(issue) }, file));
    } else if (cause) console.error(words.say('unreadable', { file, cause }));
    else throw error;
    return undefined;
  }
}
