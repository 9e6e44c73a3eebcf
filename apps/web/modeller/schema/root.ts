import { spelledChild, spelledName } from '../../../../libs/model/field-forms.ts';
import { block } from '../document/writing.ts';
import { freshValue } from './changes.ts';
import type { Field } from './field.ts';
import { type Place, rootPlace } from './place.ts';

/** The fields of each kind of model. */
export type Kinds = ReadonlyMap<string, Field>;

/** Undefined until the data names a kind that there is. */
export function rootOf(kinds: Kinds, data: unknown): Place | undefined {
  const kind = spelledName(String(spelledChild(data, 'kind')), [...kinds.keys()]) ?? '';
  const field = kinds.get(kind);
  return field && rootPlace(kind, field, data);
}

export const emptyModel = (kind: string, field: Field) => `${block(freshValue(rootPlace(kind, field, undefined)))}\n`;
