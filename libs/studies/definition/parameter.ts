import type { Path } from '../../model/faults.ts';
import { studyMessage } from '../messages.ts';
import { type Field, findField, spelledPath, withField } from './model-fields.ts';
import { refuse } from './refusal.ts';
import type { ParameterInput } from './schema.ts';
import { isAmount, Scale, toValue } from './values.ts';

export interface BaseModel {
  kind: string;
  data: unknown;
}

/** A parameter with its fields found. Its values are not read yet. */
export interface Parameter {
  id: string;
  /** Each as its keys. */
  paths: string[][];
  field?: Field;
  /** The model gives its fields different values, or another parameter varies what holds them. */
  hasManyValues: boolean;
  scale: Scale;
  input: ParameterInput;
  /** In the study file. */
  place: Path;
}

export const pathsOf = ({ path = [] }: ParameterInput) => [path].flat();

export function requireName(name: string, place: Path): string {
  return /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name) ? name : refuse(place, studyMessage('bad-name'));
}

/** Finds parameters' fields in the order in which a variant sets them, so that one may lie inside another's value. */
export class FieldBinder {
  private readonly taken: string[] = [];
  private data: unknown;

  constructor(private readonly model: BaseModel | undefined) {
    this.data = model?.data;
  }

  /** The model with each parameter bound so far at some value. */
  get example(): BaseModel | undefined {
    return this.model && { kind: this.model.kind, data: this.data };
  }

  /** `examples` are values that the parameter will take. */
  bind(input: ParameterInput, place: Path, examples: unknown[] = input.values ?? []): Parameter {
    const paths = pathsOf(input).map((path) => (this.model ? spelledPath(this.model.kind, this.data, path) : path));
    const id = input.name === undefined ? paths.at(0) : requireName(input.name, [...place, 'name']);
    if (id === undefined) return refuse(place, studyMessage('needs-name'));
    const fields = paths.map((path) => this.take(path, [...place, 'path']));
    const field = fields.at(0);
    const unlike = fields.findIndex(({ dimension }) => dimension !== field?.dimension);
    if (unlike >= 0)
      refuse([...place, 'path'], studyMessage('unlike-fields', { path: paths[0], other: paths[unlike] }));
    if (field && input.unit !== undefined) refuse([...place, 'unit'], studyMessage('not-with', { key: 'path' }));

    const hasManyValues =
      fields.some(({ value }) => toValue(value) !== toValue(field?.value)) ||
      paths.some((path) => this.taken.some((other) => path.startsWith(`${other}.`)));
    const areAmounts = field?.takesMore === false || examples.every(isAmount);
    const scale = new Scale(areAmounts ? (field ? field.dimension : 'any') : undefined);
    const keys = paths.map((path) => path.split('.'));
    for (const one of keys) this.data = withField(this.data, one, examples[0] ?? field?.value ?? 0);
    return { id, paths: keys, field, hasManyValues, scale, input, place };
  }

  private take(path: string, place: Path): Field {
    if (!this.model) return refuse(place, studyMessage('needs-model'));
    if (path === 'kind' || path === 'version') refuse(place, studyMessage('fixed-field', { path }));
    const field = findField(this.model.kind, this.data, path);
    if ('code' in field) return refuse(place, field);
    const earlier = this.taken.find((other) => `${other}.`.startsWith(`${path}.`));
    if (earlier !== undefined) refuse(place, studyMessage('field-twice', { path, earlier }));
    this.taken.push(path);
    return field;
  }
}
