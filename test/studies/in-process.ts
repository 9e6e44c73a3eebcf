import { stringify } from 'yaml';
import type { Extension } from '../../libs/studies/definition/schema.ts';
import { StudyFile } from '../../libs/studies/definition/study-file.ts';
import type { Course } from '../../libs/studies/plans/plan.ts';
import { review } from '../../libs/studies/review/review.ts';
import { Table } from '../../libs/studies/review/table.ts';
import { type ReviewRequest, reviewQuerySchema } from '../../libs/studies/review/views.ts';
import type { Row } from '../../libs/studies/rows.ts';
import { compileStudy, type Study } from '../../libs/studies/study.ts';
import { rowOf } from '../../libs/studies/variant.ts';
import { example } from '../harness/client.ts';

export const studyText = (keys: object) => stringify({ kind: 'study', ...keys });

export function compile(
  study: object | string,
  { model = example('beam'), table = '', extensions = [] as Extension[] } = {},
): Study {
  const file = new StudyFile(typeof study === 'string' ? study : studyText(study));
  return compileStudy({ ...file.define({ model, table: Buffer.from(table) }), extensions });
}

/** One variant after the other, with no chunks and no other process. */
export function solve({ plan, recipe, outline }: Study) {
  const rows: Row[] = [];
  let course: Course = {};
  for (;;) {
    while (rows.length < plan.size(course)) rows.push(rowOf(recipe, plan.at(rows.length, course)));
    if (!plan.advance || course.conclusion) break;
    course = JSON.parse(JSON.stringify(plan.advance(rows))) as Course;
  }
  const conclusion = course.conclusion ?? null;
  const table = new Table(outline);
  table.put({ first: 0, rows });
  return {
    rows,
    conclusion,
    column: (id: string) => rows.map(({ values }) => values[outline.columns.findIndex((one) => one.id === id)]),
    review: (query: ReviewRequest) =>
      review(table, reviewQuerySchema.parse(query), { size: rows.length, conclusion, revision: 0 }),
  };
}
