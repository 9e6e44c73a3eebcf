import { dirname, resolve } from 'node:path';
import { decodeText } from '../../../libs/model/decode.ts';
import { namingFile } from '../../../libs/model/input-error.ts';
import type { StudyFile } from '../../../libs/studies/definition/study-file.ts';
import { type Blame, readFilesOf, readNamed, withFilesWrittenIn } from '../import/named-files.ts';

/** The files that a study names, from its own folder. Its model comes with its own files written in. Throws `InputError`. */
export async function readAttachments(study: StudyFile, file: string) {
  const blame: Blame = (path, message) => study.errorAt(path, message);
  const { modelFile, tableFile } = study.references;
  async function readModel(name: string): Promise<string> {
    const bytes = await readNamed(file, { name, path: ['model'] }, blame);
    try {
      return await withFilesWrittenIn(decodeText(bytes), resolve(dirname(file), name));
    } catch (fault) {
      throw namingFile(name, fault);
    }
  }
  return {
    model: modelFile === undefined ? undefined : await readModel(modelFile),
    table: tableFile === undefined ? undefined : await readNamed(file, { name: tableFile, path: ['table'] }, blame),
    files: await readFilesOf(study.input.model, file, (path, message) => blame(['model', ...path], message)),
  };
}
