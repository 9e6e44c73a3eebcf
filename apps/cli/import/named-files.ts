import { dirname, resolve } from 'node:path';
import { importMessage } from '../../../libs/importing/messages.ts';
import type { Files } from '../../../libs/importing/file-names.ts';
import { filesNamedBy, resolveFiles } from '../../../libs/importing/resolve.ts';
import { ModelDocument } from '../../../libs/model/document.ts';
import type { Path } from '../../../libs/model/faults.ts';
import { InputError } from '../../../libs/model/input-error.ts';
import type { Message } from '../../../libs/model/message.ts';
import { readBytes } from '../../../libs/model/read-file.ts';
import { MAX_TABLE_BYTES } from '../../../libs/model/tables/table.ts';
import { whyUnreadable } from '../run/model-file.ts';

/** Makes the error for a file that cannot be read, at the key that names it. */
export type Blame = (path: Path, message: Message) => InputError;

/** A file that the file `owner` names, from the owner's folder. Throws `InputError`. */
export async function readNamed(owner: string, { name, path }: { name: string; path: Path }, blame: Blame) {
  try {
    // A model that was written on Windows is run elsewhere too.
    return await readBytes(resolve(dirname(owner), name.replaceAll('\\', '/')), MAX_TABLE_BYTES);
  } catch (error) {
    const cause = error instanceof InputError ? error.issues[0] : whyUnreadable(error);
    throw cause ? blame(path, importMessage('file-unreadable', { name, cause })) : error;
  }
}

/** The files that a model's data names. Throws `InputError`. */
export async function readFilesOf(model: unknown, owner: string, blame: Blame): Promise<Files> {
  const files = new Map<string, Uint8Array>();
  for (const named of filesNamedBy(model)) {
    if (!files.has(named.name)) files.set(named.name, await readNamed(owner, named, blame));
  }
  return files;
}

/** The text of the model in `file`, with the files that it names written into it. Throws `InputError`. */
export async function withFilesWrittenIn(source: string, file: string): Promise<string> {
  const document = new ModelDocument(source);
  const files = await readFilesOf(document.data, file, (path, message) => document.errorFor([{ path, message }]));
  return resolveFiles(source, files);
}
