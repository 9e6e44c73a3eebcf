import type { Message } from '../../model/message.ts';
import type { Column, Method, Outline } from '../outline.ts';
import type { Row } from '../rows.ts';
import type { Progress } from './notes.ts';
import { review } from './review.ts';
import { Table } from './table.ts';
import { reviewQuerySchema, type ReviewRequest } from './views.ts';

export const range = (length: number) => Array.from({ length }, (_, i) => i);

export const column = (id: string, role: Column['role'] = 'output'): Column => ({ id, role, unit: '', paths: [] });

export const outlineOf = (method: Method, columns: Column[]): Outline => ({
  method,
  columns,
  random: !['grid', 'table', 'search'].includes(method),
  correlated: false,
  objective: null,
});

export function tableOf(outline: Outline, rows: Row[]) {
  const table = new Table(outline);
  table.put({ first: 0, rows });
  return table;
}

export const ask = (table: Table, request: ReviewRequest, study: Partial<Progress> = {}) =>
  review(table, reviewQuerySchema.parse(request), { size: table.end, conclusion: null, revision: 1, ...study });

export const codesOf = ({ notes }: { notes: Message[] }) => notes.map(({ code }) => code.replace('review.', ''));
