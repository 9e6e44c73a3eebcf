import { z } from 'zod';
import { steelSchema } from '../materials/steel.ts';
import type { Path } from '../model/faults.ts';
import { isKeys, type Keys, spelledChild } from '../model/field-forms.ts';
import { label, quantity } from '../model/fields.ts';
import { type Draft, type Place, placeAt } from './places.ts';
import { writtenMappingKeys } from './tables/mapping.ts';

/** With its ending, which tells it from the value of a node or a support that is named `file`. */
const FILE_NAME = /\.\w+\s*$/;
const fileName = (description: string) => z.string().trim().max(500).regex(FILE_NAME).describe(description);

const layers = (description: string) =>
  z
    .union([label('A layer.'), z.array(label('A layer.')).min(1).max(100)])
    .describe(description)
    .transform((given) => [given].flat())
    .optional();

export const mappingFileSchema = z.strictObject(writtenMappingKeys).required({ columns: true });

export const tableReferenceSchema = z.strictObject({
  file: fileName('CSV, TSV or XLSX, from the model’s folder.'),
  sheet: label('Of a workbook with several.').optional(),
  decimal: z.enum(['.', ',']).optional().describe('The decimal mark, where the cells do not settle it.'),
  mapping: fileName('A file that holds `columns` and `constants`.').optional(),
  ...writtenMappingKeys,
});

/** These stand beside the section's own keys. */
export const drawingReferenceSchema = z.strictObject({
  file: fileName('A DXF drawing, from the model’s folder.'),
  unit: z.string().max(40).optional().describe('Of the drawing’s lengths, if it names none or a wrong one.'),
  outlineLayers: layers('Those of the concrete’s outline and holes.'),
  barLayers: layers('Those of the bars.'),
  diameter: quantity('length', { min: 1, max: 100 }, 'Of bars that are drawn as points.').optional(),
  steel: steelSchema.optional(),
});

export const meshReferenceSchema = z.strictObject({
  file: fileName('A Gmsh mesh, from the model’s folder.'),
  unit: z.string().max(40).describe('Of the mesh’s coordinates, such as mm or m.'),
});

/** Where a model names a file in place of its data. */
export interface Reference {
  path: Path;
  /** Undefined where no file can stand. */
  place: Place | undefined;
  given: Keys;
}

const nameAt = (data: unknown, key: string): string | undefined => {
  const name = spelledChild(data, key);
  return typeof name === 'string' && FILE_NAME.test(name) ? name.trim() : undefined;
};

function* pathsToFiles(data: unknown, path: Path): Generator<[Path, Keys]> {
  if (typeof data !== 'object' || data === null) return;
  if (isKeys(data) && path.length > 0 && nameAt(data, 'file')) yield [path, data];
  else for (const [key, item] of Object.entries(data)) yield* pathsToFiles(item, [...path, isKeys(data) ? key : +key]);
}

export const referencesIn = (draft: Draft): Reference[] =>
  [...pathsToFiles(draft.data, [])].map(([path, given]) => ({ path, place: placeAt(draft, path), given }));

/** The names of a reference's files, each with the path of the key that gives it. */
export const filesOf = ({ path, given }: Reference): { name: string; path: Path }[] =>
  ['file', 'mapping'].flatMap((key) => {
    const name = nameAt(given, key);
    return name ? [{ name, path: [...path, key] }] : [];
  });
