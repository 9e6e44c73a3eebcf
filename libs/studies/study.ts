import { parseModel } from '../analyses/index.ts';
import { InputError } from '../model/input-error.ts';
import type { Message } from '../model/message.ts';
import { readOutputs } from './definition/outputs.ts';
import { parameterColumns, readParameters } from './definition/parameters.ts';
import { Refusal } from './definition/refusal.ts';
import type { StudyInput } from './definition/schema.ts';
import { type StudyDefinition, StudyFile } from './definition/study-file.ts';
import type { TableFile } from './definition/table-factors.ts';
import { studyMessage } from './messages.ts';
import { type Column, type Outline, WEIGHT } from './outline.ts';
import { choosePlan } from './plans/choose-plan.ts';
import type { Plan } from './plans/plan.ts';
import type { Recipe } from './variant.ts';

/** A study that has passed every check of its input. */
export interface Study {
  definition: StudyDefinition;
  name: string;
  outline: Outline;
  warnings: Message[];
  recipe: Recipe;
  plan: Plan;
}

const WEIGHT_COLUMN: Column = { id: WEIGHT, role: 'weight', unit: '', paths: [] };

function warningsOf({ sampling, samples, limitState, outputs }: StudyInput, { model }: Recipe): Message[] {
  const warnings: Message[] = [];
  if ((sampling === 'sobol' || sampling === 'saltelli') && samples && !Number.isInteger(Math.log2(samples))) {
    warnings.push(studyMessage('unbalanced-samples', { nearest: 2 ** Math.round(Math.log2(samples)) }));
  }
  if (limitState !== undefined && model && /"(concrete|steel|class)":"/.test(JSON.stringify(model.data))) {
    warnings.push(studyMessage('classes-in-reliability'));
  }
  if (!model && !outputs && limitState === undefined) warnings.push(studyMessage('nothing-to-compute'));
  return warnings;
}

function compile(definition: StudyDefinition, input: StudyInput): Study {
  const model = definition.model === null ? undefined : parseModel(definition.model);
  const parameters = readParameters(input, model, JSON.parse(definition.table ?? 'null') as TableFile | null);
  const firstOutput = parameters.factors.length + parameters.derived.length;
  const outputs = readOutputs(input, model?.kind, parameters.scope, firstOutput);
  const method = input.sampling;
  const lastColumns = [
    ...outputs.outputs.map(({ id, unit }): Column => ({ id, role: 'output', unit, paths: [] })),
    ...(method === 'form' ? [WEIGHT_COLUMN] : []),
  ];
  const recipe = { ...parameters, ...outputs, model, columnCount: firstOutput + lastColumns.length };
  // The plan comes before the columns: it adds the values of a grid's extensions to their factors.
  const plan = choosePlan(input, recipe, definition.extensions);
  const outline: Outline = {
    method,
    columns: [...parameterColumns(parameters), ...lastColumns],
    random: !['grid', 'table', 'search'].includes(method),
    correlated: input.correlations.length > 0,
    objective: outputs.objective?.id ?? null,
  };
  const warnings = [...warningsOf(input, recipe), ...(plan.warnings ?? [])];
  return { definition, name: input.name, outline, warnings, recipe, plan };
}

/** Throws `InputError`. A fault of an extension is in no line of the file, and is placed at the first. */
export function compileStudy(definition: StudyDefinition): Study {
  const file = new StudyFile(definition.source);
  try {
    return compile(definition, file.input);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { path, message } = error.fault;
    if (path[0] !== 'extensions') throw file.errorAt(path, message);
    throw new InputError([{ line: 1, column: 1, field: path.slice(2).join('.'), ...message }]);
  }
}
