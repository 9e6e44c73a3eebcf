import { checkModel } from '../analyses/index.ts';
import { failureMessage } from '../model/failure.ts';
import type { Message } from '../model/message.ts';
import { Refusal } from '../model/refusal.ts';
import type { Outcome } from '../model/result.ts';
import { judge } from '../model/verdict.ts';
import { withField } from './definition/model-fields.ts';
import type { Outputs } from './definition/outputs.ts';
import type { BaseModel, Parameter } from './definition/parameter.ts';
import type { Parameters } from './definition/parameters.ts';
import { type Facts, KNOWN } from './definition/scope.ts';
import { ExpressionFault } from './expression/expression.ts';
import { studyMessage } from './messages.ts';
import type { Cause, Row, State } from './rows.ts';

/** All that it takes to turn the values of the factors into a row. */
export interface Recipe extends Parameters, Outputs {
  model?: BaseModel;
  columnCount: number;
}

/** The factors' values, in the order of their columns. */
export interface Point {
  factors: number[];
  /** Of importance sampling; it goes into the last column. */
  weight?: number;
}

interface Ending {
  state: State;
  cause?: Cause;
}

const ending = (state: State, message: Message, field = ''): Ending => ({ state, cause: { ...message, field } });

/** The value, or why the variant has none. */
function attempt<T extends number | boolean>(read: () => T): T | Message {
  try {
    return read();
  } catch (fault) {
    if (fault instanceof ExpressionFault) return fault.fault;
    throw fault;
  }
}

const set = (data: unknown, { paths, scale }: Parameter, value: number) =>
  paths.reduce((next, keys) => withField(next, keys, scale.written(value)), data);

function breach({ constraints }: Recipe, facts: Facts, known: number): Ending | undefined {
  const isLate = known === KNOWN.afterSolving;
  for (const one of constraints) {
    const holds = one.known !== known || attempt(() => one.read(facts));
    if (holds === true) continue;
    const constraint = one.text;
    return holds === false
      ? ending(isLate ? 'failed' : 'excluded', studyMessage('constraint-broken', { constraint }))
      : ending(isLate ? 'failed' : 'invalid', studyMessage('constraint-unknown', { constraint, cause: holds }));
  }
  return undefined;
}

/** Takes a variant as far as it goes without solving. It has an `end` if it is not to be solved. */
function prepare(recipe: Recipe, { factors, weight }: Point): { facts: Facts; end?: Ending } {
  const values = Array.from({ length: recipe.columnCount }, (_, column) => factors[column] ?? NaN);
  if (weight !== undefined) values[values.length - 1] = weight;
  const facts: Facts = { values, data: recipe.model?.data };
  for (const [i, factor] of recipe.factors.entries()) facts.data = set(facts.data, factor, factors[i]);
  for (const [i, one] of recipe.derived.entries()) {
    const value = attempt(() => one.compute(facts));
    if (typeof value !== 'number') {
      return { facts, end: ending('invalid', studyMessage('no-value', { name: one.id, cause: value })) };
    }
    facts.data = set(facts.data, one, (values[factors.length + i] = value));
  }
  // These come first, so that a constraint can keep out a model that would be invalid.
  const end = breach(recipe, facts, KNOWN.atOnce);
  if (end ?? !recipe.model) return { facts, end };
  const model = checkModel(facts.data);
  if (Array.isArray(model)) return { facts, end: ending('invalid', model[0].message, model[0].path.join('.')) };
  facts.model = model;
  return { facts, end: breach(recipe, facts, KNOWN.withModel) };
}

function verdictOf(recipe: Recipe, facts: Facts, outcome: Outcome): Ending {
  const { verdict } = judge(outcome);
  if (verdict === 'failed') {
    const failed = outcome.checks.filter(({ pass }) => !pass);
    const worst = failed.reduce((most, one) => ((one.utilisation ?? 0) > (most.utilisation ?? 0) ? one : most));
    return ending('failed', studyMessage('check-failed', { check: worst.id }));
  }
  const isJudged = verdict === 'passed' || recipe.constraints.some(({ known }) => known === KNOWN.afterSolving);
  return breach(recipe, facts, KNOWN.afterSolving) ?? { state: isJudged ? 'passed' : 'unchecked' };
}

/** A variant that has reached its limit state, or may have, has not passed, whatever the checks say. */
function byLimitState({ limitState }: Recipe, { values }: Facts, verdict: Ending): Ending {
  if (!limitState || verdict.state === 'failed') return verdict;
  const margin = values[limitState.column];
  if (margin <= 0) return ending('failed', studyMessage('limit-state-reached'));
  return { ...verdict, state: margin > 0 ? 'passed' : 'unchecked' };
}

/** The row of a variant that was not solved: it has its parameters, and no output. */
function withoutOutputs({ outputs }: Recipe, { values }: Facts, end: Ending): Row {
  for (const { column } of outputs) values[column] = NaN;
  return { ...end, values };
}

/** Yields the progress of the analysis, so that a caller can give up on a long one. */
export function* solveVariant(recipe: Recipe, point: Point): Generator<number, Row, void> {
  const { facts, end } = prepare(recipe, point);
  if (end) return withoutOutputs(recipe, facts, end);
  try {
    for (const analysis = facts.model?.start(); analysis && !facts.outcome;) {
      const { done, value } = analysis.next();
      if (done) facts.outcome = value;
      else if (value.type !== 'layout') yield value.progress;
    }
  } catch (fault) {
    if (fault instanceof Refusal)
      return withoutOutputs(recipe, facts, ending('invalid', fault.fault.message, fault.fault.path.join('.')));
    const cause = failureMessage('stopped', { cause: fault instanceof Error ? fault.message : String(fault) });
    return withoutOutputs(recipe, facts, ending('broken', studyMessage('broken', { cause })));
  }
  if (facts.outcome?.status === 'not-converged') {
    return withoutOutputs(recipe, facts, ending('not-converged', studyMessage('not-converged')));
  }
  const verdict: Ending = facts.outcome ? verdictOf(recipe, facts, facts.outcome) : { state: 'unchecked' };
  for (const output of recipe.outputs) {
    const value = attempt(() => output.read(facts));
    if (typeof value === 'number' || !output.asked) continue;
    verdict.cause ??= { ...studyMessage('no-value', { name: output.id, cause: value }), field: '' };
  }
  return { ...byLimitState(recipe, facts, verdict), values: facts.values };
}

export function rowOf(recipe: Recipe, point: Point): Row {
  for (const solving = solveVariant(recipe, point); ;) {
    const { done, value } = solving.next();
    if (done) return value;
  }
}

/** The row of a variant whose solver was lost or stopped from outside. */
export function brokenRow(recipe: Recipe, point: Point, cause: Message): Row {
  const { facts, end } = prepare(recipe, point);
  return withoutOutputs(recipe, facts, end ?? ending('broken', cause));
}

/** What a search minimises, without solving, or why it has no value. NaN for a variant that is invalid or excluded. */
export function objectiveOf(recipe: Recipe, point: Point): number | Message {
  const { facts, end } = prepare(recipe, point);
  return end ? NaN : attempt(() => recipe.objective!.read(facts));
}

/** Why a variant is invalid, if it is. */
export function invalidityOf(recipe: Recipe, point: Point): Cause | undefined {
  const { end } = prepare(recipe, point);
  return end?.state === 'invalid' ? end.cause : undefined;
}

/** The values of a variant's parameters, derived ones too, without solving. */
export const parametersOf = (recipe: Recipe, point: Point) => prepare(recipe, point).facts.values;
