import { parseModel } from '../../../libs/analyses/index.ts';
import type { Files } from '../../../libs/importing/file-names.ts';
import { resolveFiles } from '../../../libs/importing/resolve.ts';
import { isDeck } from '../../../libs/model/deck/recognise.ts';
import { fingerprintOf } from '../../../libs/store/fingerprint.ts';
import type { ModelFile } from '../../../libs/store/revisions.ts';

/** Throws `InputError`. It may take seconds, so the API calls it through its `ModelReader`. */
export function checkModelFile(written: string, files: Files = new Map()): ModelFile {
  const source = isDeck(written) ? written : resolveFiles(written, files);
  const { kind, name, data } = parseModel(source);
  return { kind, name, fingerprint: fingerprintOf(data), source };
}
