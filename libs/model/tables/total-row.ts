import { tableError, tableMessage } from './messages.ts';
import type { DataTable } from './table.ts';

const TOTAL = /^(?:(?:grand )?totals?|sum|итого?|всего|сумма|σ|∑):?$/i;

/** A spreadsheet's line of sums would pass for one more variant or load case. */
export function refuseTotalRow({ rows, lines }: DataTable): void {
  const last = rows.at(-1) ?? [];
  const text = last.find((cell) => typeof cell === 'string' && TOTAL.test(cell));
  if (!text || rows.length < 3) return;
  const isSum = last.some((total, column) => {
    if (typeof total !== 'number' || total === 0) return false;
    const sum = rows.reduce((sum, { [column]: cell }) => sum + (typeof cell === 'number' ? cell : 0), -total);
    // The cells may have been rounded after they were added up.
    return Math.abs(sum / total - 1) < 0.01;
  });
  if (isSum) throw tableError(tableMessage('total-row', { text }), lines.at(-1), last.indexOf(text) + 1);
}
