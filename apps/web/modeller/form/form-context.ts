import { createContext, useContext } from 'react';
import type { InputIssue } from '../../../../libs/model/input-error.ts';
import type { Edit } from '../document/edits.ts';
import type { Source } from '../document/source.ts';
import type { Place } from '../schema/place.ts';

export interface FormState {
  source: Source;
  issues: InputIssue[];
  /** Edits under one `session` take each other's place, and are undone as one. */
  change: (edit: Edit, session?: object) => void;
  /** Tells which field the help should speak of. */
  attend: (place: Place) => void;
  /** Opens the import of a file into a place, or of cells that were pasted. */
  importInto: (place: Place, pasted?: string) => void;
}

export const FormContext = createContext<FormState | undefined>(undefined);

export function useForm(): FormState {
  const form = useContext(FormContext);
  if (!form) throw new Error('A field stands outside a form.');
  return form;
}
