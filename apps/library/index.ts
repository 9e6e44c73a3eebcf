import { analyse as solve, checkModel, type Model, parseModel, withDoubts } from '../../libs/analyses/index.ts';
import { wholeMachine } from '../../libs/machine/node-machine.ts';
import { InputError as ModelError } from '../../libs/model/input-error.ts';
import { useMachine } from '../../libs/numerics/sparse/machine.ts';
import type * as Api from './api.d.ts';

useMachine(wholeMachine());

export const InputError: typeof Api.InputError = ModelError;

function modelOf(values: unknown): Model {
  if (ArrayBuffer.isView(values))
    throw new TypeError('A model is a text or an object. Read its file with an encoding.');
  const model = checkModel(values);
  if (!Array.isArray(model)) return withDoubts(model);
  throw new InputError(model.map(({ path, message }) => ({ line: 0, column: 0, field: path.join('.'), ...message })));
}

/** As JSON leaves it: with no getter, no undefined and nothing that the next result shares. */
const asPrinted = <T>(value: T) => JSON.parse(JSON.stringify(value)) as T;

export const analyse: typeof Api.analyse = (model, { onProgress } = {}) => {
  const { steps, ...rest } = solve(typeof model === 'string' ? parseModel(model) : modelOf(model), onProgress);
  if (rest.status === 'completed') onProgress?.(1);
  // Step by step, since a long history does not fit in one string.
  return { ...asPrinted(rest), steps: steps.map(asPrinted) };
};
