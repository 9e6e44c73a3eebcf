import { parseModel } from '../../../libs/analyses/index.ts';
import { fingerprintOf } from '../../../libs/store/fingerprint.ts';
import type { ModelFile } from '../../../libs/store/revisions.ts';

/** Throws `InputError`. It may take seconds, so the API calls it through its `ModelReader`. */
export function checkModelFile(source: string): Omit<ModelFile, 'source'> {
  const { kind, name, data } = parseModel(source);
  return { kind, name, fingerprint: fingerprintOf(data) };
}
