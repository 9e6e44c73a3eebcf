import { MAX_VARIANTS, type Outline } from '../outline.ts';
import { type Block, isSolved, type State, STATES } from '../rows.ts';
import { Causes } from './causes.ts';
import { figure, valueOf } from './columns.ts';
import { withRoom } from './typed-lists.ts';
import type { Variant } from './views.ts';

/** How `Table.states` holds each state. 0 is a variant that has no row. */
export const CODES = Object.fromEntries(STATES.map((state, i) => [state, i + 1])) as Record<State, number>;
export const CODE_COUNT = STATES.length + 1;
export const SOLVED = Uint8Array.from([0, ...STATES.map((state) => Number(isSolved(state)))]);

const bytesOf = (value: unknown): number =>
  ArrayBuffer.isView(value)
    ? value.byteLength
    : typeof value === 'object' && value !== null
      ? Object.values(value).reduce((sum: number, part) => sum + bytesOf(part), 0)
      : 8;

/** The rows of a study, by column and at the position of their variant, so the order of their arrival leaves no trace. */
export class Table {
  states = new Uint8Array(0);
  /** NaN where there is no value or no row. */
  columns: Float64Array[];
  readonly causes = new Causes();
  /** How many variants have a row. */
  count = 0;
  /** One past the last variant that has a row. */
  end = 0;
  /** The first variant that has no row. */
  prefix = 0;
  private readonly cache = new Map<string, { key: string; value: unknown }>();

  constructor(private described: Outline) {
    this.columns = described.columns.map(() => new Float64Array(0));
  }

  get outline() {
    return this.described;
  }

  /** An extended study has the same columns, with more labels or levels. */
  set outline(outline: Outline) {
    if (JSON.stringify(outline) !== JSON.stringify(this.described)) this.cache.clear();
    this.described = outline;
  }

  /** With what is cached. */
  get bytes(): number {
    return bytesOf([this.states, this.columns, [...this.cache.values()]]) + this.causes.bytes;
  }

  /** Rows that are there already are replaced. */
  put({ first, rows }: Block): void {
    const end = first + rows.length;
    if (!Number.isInteger(first) || first < 0 || end > MAX_VARIANTS) {
      throw new RangeError(`A study has no variants ${first} to ${end - 1}`);
    }
    if (rows.length === 0) return;
    this.reserve(end);
    this.cache.clear();
    rows.forEach((row, offset) => {
      const i = first + offset;
      if (this.states[i] === 0) this.count++;
      this.states[i] = CODES[row.state];
      for (let c = 0; c < this.columns.length; c++) this.columns[c][i] = valueOf(this.described, row, c);
      this.causes.set(i, row.state, row.cause);
    });
    this.end = Math.max(this.end, end);
    while (this.prefix < this.end && this.states[this.prefix] !== 0) this.prefix++;
  }

  stateOf(index: number): State {
    return STATES[this.states[index] - 1];
  }

  variant(index: number): Variant {
    const values = this.columns.map((column) => figure(column[index]));
    return { index, state: this.stateOf(index), values, cause: this.causes.get(index) };
  }

  /** Kept until the rows change. A slot holds the value of one key only, so no run of queries fills the memory. */
  cached<T>(slot: string, key: string, compute: () => T): T {
    const held = this.cache.get(slot);
    if (held?.key === key) return held.value as T;
    const value = compute();
    this.cache.set(slot, { key, value });
    return value;
  }

  /** The variants that have a row, ascending. */
  present(): Int32Array {
    return this.cached('present', '', () => {
      const rows = new Int32Array(this.count);
      for (let i = 0, k = 0; i < this.end; i++) if (this.states[i] !== 0) rows[k++] = i;
      return rows;
    });
  }

  private reserve(rows: number) {
    const held = this.states.length;
    if (rows <= held) return;
    this.states = withRoom(this.states, rows);
    this.columns = this.columns.map((column) => withRoom(column, rows).fill(NaN, held));
    this.causes.reserve(rows);
  }
}
