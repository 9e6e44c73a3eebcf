import { stringify } from 'yaml';
import { packMesh } from '../fem/meshing/packed-mesh.ts';
import { MAX_MODEL_BYTES } from '../model/decode.ts';
import type { Fault } from '../model/faults.ts';
import { childOf, isKeys } from '../model/field-forms.ts';
import { InputError, type InputIssue } from '../model/input-error.ts';
import type { Message } from '../model/message.ts';
import type { DataTable } from '../model/tables/table.ts';
import type { DrawnSection } from './dxf/drawn-section.ts';
import { drawingError } from './dxf/records.ts';
import type { ReadMesh } from './gmsh/read-gmsh.ts';
import { importMessage } from './messages.ts';
import type { DrawingPlace, MeshPlace, TablePlace } from './places.ts';
import { applyMapping } from './tables/apply.ts';
import { cellIssue } from './tables/bind.ts';
import { type Mapping, writtenMapping } from './tables/mapping.ts';
import type { Edit } from './write-into.ts';

/** What a file adds to a model, ready for `writeInto`. */
export interface Insertion extends Edit {
  file: string;
  /** Said if the model cannot hold it, in place of the advice for a table. */
  tooLarge?: Message;
  /** Places a fault of the model, whose path starts below the insertion's, in the file, if the file caused it. */
  locate(fault: Fault): InputIssue | undefined;
}

/** The mapping on one line, as a model would give it. */
export const mappingLine = (written: object): string =>
  stringify(written, { collectionStyle: 'flow', lineWidth: 0 }).trim();

/** A table's rows in place of the items of a place, or after the `existing` ones. Throws `InputError`. */
export function tableInsertion(
  file: string,
  table: DataTable,
  place: TablePlace,
  mapping: Mapping,
  existing?: unknown,
): Insertion {
  const applied = applyMapping(table, place, mapping);
  const { items } = applied;
  const repeated = isKeys(existing) && Object.keys(items).find((name) => Object.hasOwn(existing, name));
  if (repeated) {
    const message = importMessage('name-twice', { name: repeated });
    throw new InputError([applied.locate({ path: [repeated], message }) ?? cellIssue(table, -1, -1, message)]);
  }
  const isPlain =
    Object.keys(mapping.constants).length === 0 &&
    mapping.columns.every(({ column, field, unit, reverse }) => column === field && !unit && !reverse);
  const before = Array.isArray(existing) ? existing.length : 0;
  return {
    file,
    path: place.path,
    value: items,
    keep: existing !== undefined,
    comment: isPlain ? `From ${file}` : `From ${file}, with ${mappingLine(writtenMapping(mapping))}`,
    locate: ({ path: [key, ...path], message }) =>
      applied.locate({ path: [typeof key === 'number' ? key - before : key, ...path], message }),
  };
}

/**
 * A drawing's shape and bars in place of those of a section, whose other keys stay. Bars of one diameter make one item,
 * after the `existing` items. Throws `InputError`.
 */
export function drawingInsertion(
  file: string,
  { shape, bars, notes }: DrawnSection,
  place: DrawingPlace,
  steel: unknown,
  existing: unknown[] = [],
): Insertion {
  if (bars.length > 0 && steel === undefined) throw drawingError(importMessage('needs-steel', { count: bars.length }));
  const diameters = [...new Set(bars.map(({ diameter }) => diameter))].sort((a, b) => b - a);
  const groups = diameters.map((size) => bars.filter(({ diameter }) => diameter === size));
  const items = groups.map((group, i) => ({ diameter: diameters[i], steel, at: group.map(({ x, y }) => [x, y]) }));
  return {
    file,
    path: place.path,
    value: { shape, bars: [...existing, ...items] },
    keep: true,
    without: ['shape', 'bars'],
    comment: [`From ${file}`, ...notes.map(({ message }) => message)].join('\n'),
    locate({ path: [key, item, field, index], message }) {
      const group = key === 'bars' && field !== 'steel' ? groups[Number(item) - existing.length] : undefined;
      if (key !== 'shape' && !group) return undefined;
      const line = childOf(group?.[Number(index ?? 0)], 'line');
      return { line: Number(line ?? 1), column: 1, field: String(key), ...message };
    },
  };
}

/** A mesh in place of what its field holds. */
export function meshInsertion(file: string, { mesh, notes }: ReadMesh, { path }: MeshPlace): Insertion {
  return {
    file,
    path,
    value: packMesh(mesh),
    comment: [`From ${file}`, ...notes.map(({ message }) => message)].join('\n'),
    tooLarge: importMessage('mesh-too-large', { limit: MAX_MODEL_BYTES }),
    locate: ({ message }) =>
      message.code.startsWith('mesh.') ? { line: 1, column: 1, field: '', ...message } : undefined,
  };
}
