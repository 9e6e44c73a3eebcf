import type { Path } from './faults.ts';
import { formsOf, type Schema, schemaBelow } from './field-forms.ts';
import type { Message } from './message.ts';
import { inputMessage } from './messages.ts';
import { likelyMeant } from './unit-slips.ts';
import { DIMENSIONS, parseQuantity, unitSize } from './units.ts';

/** More would bury a result's other warnings. */
export const MAX_DOUBTS = 5;

/**
 * Warnings of bare numbers that are in range but more likely a slip of the unit, such as a stirrup spacing of 15. They
 * are no faults, since what one release accepts, all later ones do.
 */
export function doubtfulUnits(schema: Schema, model: unknown): Message[] {
  const doubts: Message[] = [];
  const path: Path = [];
  function visit(own: Schema, data: unknown): void {
    if (typeof data === 'object' && data !== null) {
      for (const [key, item] of Object.entries(data)) {
        const below = schemaBelow(own, data, key);
        path.push(key);
        if (below && doubts.length < MAX_DOUBTS) visit(below, item);
        path.pop();
      }
      return;
    }
    const { 'x-usual': usual, 'x-dimension': kind } = formsOf(own).notes;
    if (!usual || !kind) return;
    const read = parseQuantity(String(data), kind);
    const found = 'code' in read || !read.bare ? 0 : read.value / unitSize(kind);
    const isUsual = found === 0 || (Math.abs(found) >= usual[0] && Math.abs(found) <= usual[1]);
    const meant = isUsual ? undefined : likelyMeant(found, kind, ...usual);
    if (meant)
      doubts.push(inputMessage('doubtful-unit', { field: path.join('.'), found, unit: DIMENSIONS[kind].unit, meant }));
  }
  visit(schema, model);
  return doubts;
}
