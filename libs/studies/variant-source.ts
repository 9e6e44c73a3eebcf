import { parseDocument, stringify, isScalar } from 'yaml';
import { ModelDocument } from '../model/document.ts';
import { withField } from './definition/model-fields.ts';
import type { Study } from './study.ts';

const LAYOUT = { lineWidth: 0, aliasDuplicateObjects: false };

/** The model's own text with other values, or undefined where its aliases or its syntax are in the way. */
function edited(source: string, changes: [keys: string[], value: unknown][], wanted: unknown): string | undefined {
  try {
    const document = parseDocument(source);
    for (const [keys, value] of changes) {
      const old = document.getIn(keys, true);
      const node = document.createNode(value, { ...LAYOUT, flow: true });
      if (isScalar(old)) node.comment = old.comment;
      document.setIn(keys, node);
    }
    const text = document.toString(LAYOUT);
    return JSON.stringify(new ModelDocument(text).data) === JSON.stringify(wanted) ? text : undefined;
  } catch {
    return undefined;
  }
}

/**
 * A variant as a model file, from the values of its row, with the model's comments kept. Null if the study has no
 * model, or the row lacks a derived parameter.
 */
export function variantSource({ recipe, definition }: Study, values: number[], name?: string): string | null {
  const parameters = [...recipe.factors, ...recipe.derived];
  if (definition.model === null || parameters.some((_, column) => Number.isNaN(values[column]))) return null;
  const changes = parameters.flatMap(({ paths, scale }, column) =>
    paths.map((keys): [string[], unknown] => [keys, scale.written(values[column])]),
  );
  if (name !== undefined) changes.push([['name'], name]);
  const data = changes.reduce((next, [keys, value]) => withField(next, keys, value), recipe.model!.data);
  return edited(definition.model, changes, data) ?? stringify(data, LAYOUT);
}
