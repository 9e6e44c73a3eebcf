import { dirname, resolve } from 'node:path';
import { MAX_MODEL_BYTES } from '../../../libs/model/decode.ts';
import { InputError } from '../../../libs/model/input-error.ts';
import { readBytes } from '../../../libs/model/read-file.ts';
import { MAX_TABLE_BYTES } from '../../../libs/model/tables/table.ts';
import type { StudyFile } from '../../../libs/studies/definition/study-file.ts';
import { studyMessage } from '../../../libs/studies/messages.ts';
import { whyUnreadable } from '../run/model-file.ts';

/** The files that a study names, from its own folder. Throws `InputError`. */
export async function readAttachments(study: StudyFile, file: string) {
  const read = async (key: string, name: string | undefined, limit: number) => {
    try {
      return name === undefined ? undefined : await readBytes(resolve(dirname(file), name), limit);
    } catch (error) {
      const cause = error instanceof InputError ? error.issues[0].message : whyUnreadable(error);
      throw cause ? study.errorAt([key], studyMessage('file-unreadable', { name: name!, cause })) : error;
    }
  };
  const { modelFile, tableFile } = study.references;
  return {
    model: await read('model', modelFile, MAX_MODEL_BYTES),
    table: await read('table', tableFile, MAX_TABLE_BYTES),
  };
}
