import type { Cause, State } from '../rows.ts';
import { withRoom } from './typed-lists.ts';

const NUMBER = /\d+(?:\.\d+)?/g;
/** JSON never holds this character raw. */
const GAP = '\0';

/** Which check or constraint it was is told by the texts; elsewhere they may quote a value that differs in every row. */
function groupKey(state: State, { code, field, params }: Cause) {
  const named = state === 'failed' || state === 'excluded' ? Object.keys(params).sort() : [];
  return JSON.stringify([
    state,
    code,
    field,
    named.map((name) => (typeof params[name] === 'string' ? params[name] : 0)),
  ]);
}

/**
 * The cause of every row, exactly and without an object for each. Causes mostly differ in their numbers alone, so the
 * text between the numbers is kept once.
 */
export class Causes {
  /** For each row, 0 or the id of its group. */
  groups = new Int32Array(0);
  private forms = new Int32Array(0);
  private starts = new Int32Array(0);
  private numbers = new Float64Array(0);
  private used = 0;
  private textBytes = 0;
  private readonly groupIds = new Map<string, number>();
  private readonly formIds = new Map<string, number>();
  private readonly pieces: string[][] = [];

  get groupCount() {
    return this.groupIds.size;
  }

  get bytes() {
    return 3 * this.groups.byteLength + this.numbers.byteLength + this.textBytes;
  }

  reserve(rows: number) {
    this.groups = withRoom(this.groups, rows);
    this.forms = withRoom(this.forms, rows);
    this.starts = withRoom(this.starts, rows);
  }

  set(row: number, state: State, cause: Cause | undefined) {
    if (!cause) {
      this.groups[row] = 0;
      return;
    }
    const numbers: number[] = [];
    const form = JSON.stringify(cause).replace(NUMBER, (digits) => {
      if (String(Number(digits)) !== digits) return digits;
      numbers.push(Number(digits));
      return GAP;
    });
    const room = this.forms[row] === 0 ? 0 : this.pieces[this.forms[row] - 1].length - 1;
    if (numbers.length > room) {
      this.starts[row] = this.used;
      this.used += numbers.length;
      this.numbers = withRoom(this.numbers, this.used);
    }
    this.numbers.set(numbers, this.starts[row]);
    this.groups[row] = this.idOf(this.groupIds, groupKey(state, cause));
    this.forms[row] = this.idOf(this.formIds, form);
    this.pieces[this.forms[row] - 1] ??= form.split(GAP);
  }

  get(row: number): Cause | null {
    if (this.groups[row] === 0) return null;
    const start = this.starts[row] - 1;
    const text = this.pieces[this.forms[row] - 1].reduce((text, piece, i) => text + this.numbers[start + i] + piece);
    return JSON.parse(text) as Cause;
  }

  private idOf(ids: Map<string, number>, key: string) {
    const known = ids.get(key);
    if (known) return known;
    ids.set(key, ids.size + 1);
    this.textBytes += 4 * key.length;
    return ids.size;
  }
}
