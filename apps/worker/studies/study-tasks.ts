import type { Message } from '../../../libs/model/message.ts';
import type { StudyDefinition } from '../../../libs/studies/definition/study-file.ts';
import { WEIGHT } from '../../../libs/studies/outline.ts';
import type { Course } from '../../../libs/studies/plans/plan.ts';
import type { Row } from '../../../libs/studies/rows.ts';
import { compileStudy, type Study } from '../../../libs/studies/study.ts';
import { tryStudy } from '../../../libs/studies/trial.ts';
import { brokenRow, type Point, rowOf } from '../../../libs/studies/variant.ts';

const KEPT_STUDIES = 8;

/** A variant by its number, or by its earlier row when it is tried again. */
export type Order = number | Row;

function pointOf({ plan, recipe, outline }: Study, order: Order, course: Course): Point {
  if (typeof order === 'number') return plan.at(order, course);
  const weight = outline.columns.at(-1)?.id === WEIGHT ? order.values.at(-1) : undefined;
  return { factors: order.values.slice(0, recipe.factors.length), weight };
}

const tasks = {
  /** The first variant, and those that follow until the time is up. */
  solve(study: Study, orders: Order[], course: Course, milliseconds: number) {
    const rows: Row[] = [];
    const start = performance.now();
    do rows.push(rowOf(study.recipe, pointOf(study, orders[rows.length], course)));
    while (rows.length < orders.length && performance.now() - start < milliseconds);
    return { rows, seconds: (performance.now() - start) / 1000 };
  },
  giveUp: (study: Study, orders: Order[], course: Course, cause: Message) =>
    orders.map((order) => brokenRow(study.recipe, pointOf(study, order, course), cause)),
  advance({ plan }: Study, rows: Row[]) {
    const course = plan.advance!(rows);
    return { course, size: plan.size(course) };
  },
  trial: tryStudy,
};

export type StudyTasks = typeof tasks;

export interface StudyRequest {
  type: 'study';
  key: string;
  /** Sent only after the solver has answered that it lacks it: a table may be many megabytes. */
  definition?: StudyDefinition;
  task: keyof StudyTasks;
  args: unknown[];
}

export type StudyReply = { value: unknown } | 'unknown-study';

const studies = new Map<string, Study>();

/** The inside of a `StudySolver`. */
export function answerStudy({ key, definition, task, args }: StudyRequest): StudyReply {
  const study = studies.get(key) ?? (definition && compileStudy(definition));
  if (!study) return 'unknown-study';
  studies.delete(key);
  studies.set(key, study);
  if (studies.size > KEPT_STUDIES) studies.delete(studies.keys().next().value!);
  return { value: (tasks[task] as (...args: unknown[]) => unknown)(study, ...args) };
}
