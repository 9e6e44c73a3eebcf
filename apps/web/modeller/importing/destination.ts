import type { Edit } from '../document/edits.ts';
import type { Source } from '../document/source.ts';
import type { Field } from '../schema/field.ts';
import type { Place } from '../schema/place.ts';

/** Where an import goes. */
export interface Destination<Type extends Field = Field> {
  projectId: string;
  source: Source;
  place: Place<Type>;
  change: (edit: Edit) => void;
  onClose: () => void;
}

/** A file, or pasted cells, which have no name. Each one that is given gets a new `id`. */
export interface Given<Content> {
  id: number;
  name: string;
  content: Content;
}
