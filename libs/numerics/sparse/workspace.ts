import type { Tables } from './analysis.ts';
import { compiledKernels } from './compiled-kernels.ts';
import { WIDEST_PANEL } from './panels.ts';

/** What kernels/ exports. Vectors are given by their addresses. */
export interface Kernels {
  takeTask(): number;
  awaitPanel(panel: number): void;
  forward(x: number): void;
  forwardFour(x: number): void;
  backward(x: number, side: number): void;
  subtractImage(x: number, residual: number, terms: number): void;
}

/** TypeScript declares it only among the browser's types. */
declare const WebAssembly: {
  Memory: new (pages: { initial: number; maximum: number; shared: boolean }) => { buffer: ArrayBufferLike };
  Instance: new (module: object, imports: object) => { exports: Kernels & Record<string, { value: number }> };
};

/**
 * A movement counts as free if its stiffness is at most this part of what the diagonal alone would give it. Rounding
 * leaves a true mechanism less; a structure that has less has no three correct digits in its solution.
 */
export const LEAST_STIFFNESS = 4e-15;

const PAGE = 65536;
const CACHE_LINE = 64;
const ROW_BYTES = 8 * WIDEST_PANEL;

/** A thread that waits for a panel looks this often whether another has failed. */
export const NAP_MS = 100;

const waiting = (finished: Int32Array) => ({
  sleep: (panel: number) => Atomics.wait(finished, panel, 0, NAP_MS),
  wake: (panel: number) => Atomics.notify(finished, panel),
});

/** Bytes of the arrays that each thread has for itself. */
const privateSizes = (size: number) => ({
  packed: (WIDEST_PANEL + 8) * ROW_BYTES,
  packedTwin: (WIDEST_PANEL / 2 + 8) * ROW_BYTES,
  pairOffsets: ROW_BYTES,
  spareRow: ROW_BYTES,
  rowPlaces: 4 * size,
});

export const bytesPerThread = (size: number) => Object.values(privateSizes(size)).reduce((sum, bytes) => sum + bytes);

/** The WebAssembly memory of one matrix, which goes when the matrix is collected. All is in the order of the columns. */
export class Workspace {
  readonly module: object;
  readonly memory: { buffer: ArrayBufferLike };
  readonly kernels: Kernels;
  /** For each thread, the values of the kernels' globals. */
  readonly globals: Record<string, number>[];
  readonly tables: Tables;
  /** The lower triangle; then, if the matrix is not symmetric, the transpose of the upper; then one spare entry. */
  readonly entries: Float64Array;
  /** The size of each equation's diagonal entry, or what stands for it. */
  readonly scales: Float64Array;
  readonly pivots: Float64Array;
  readonly replaced: Uint8Array;
  readonly finished: Int32Array;
  readonly progress: Int32Array;
  /** Four vectors, or one of fourfold length. Each is followed by a number that the kernels read as padding. */
  readonly vectors: Float64Array[];
  readonly scratch: Float64Array;
  /** From an entry of the lower triangle to its twin, in entries, and from one of L to its twin, in bytes. */
  readonly entryTwin: number;
  readonly factorTwin: number;
  /** V8 does not count shared memory when it decides to collect garbage. It counts this, which takes no page. */
  readonly ballast?: ArrayBuffer;

  constructor(
    readonly size: number,
    tables: Tables,
    readonly isSymmetric: boolean,
    threads: number,
    flops: number,
  ) {
    const panelCount = tables.heights.length;
    const entryCount = tables.entryStarts.at(-1)!;
    // The kernels read up to three rows past the end of a panel.
    const factorBytes = 8 * tables.valueStarts[panelCount] + 4 * ROW_BYTES;
    this.entryTwin = isSymmetric ? 0 : entryCount;
    this.factorTwin = isSymmetric ? 0 : factorBytes;

    // Address 0 stands for no row.
    let end = 1024;
    const reserve = <Name extends string>(sizes: Record<Name, number>) => {
      const addresses = { ...sizes };
      for (const name in sizes) {
        addresses[name] = end;
        end += Math.ceil(sizes[name] / CACHE_LINE) * CACHE_LINE;
      }
      return addresses;
    };
    const lists = Object.entries(tables);
    const tablesAt = reserve(Object.fromEntries(lists.map(([name, { byteLength }]) => [name, byteLength])));
    const at = reserve({
      entries: 8 * (entryCount + this.entryTwin + 1),
      scales: 8 * size,
      pivots: 8 * (size + 1),
      replaced: size,
      finished: 4 * panelCount,
      progress: 8,
      factor: factorBytes + this.factorTwin,
    });
    const { scratch } = reserve({ scratch: 32 * (size + 1) });
    const common = {
      ...tablesAt,
      ...at,
      panelCount,
      taskCount: tables.tasks.length / 2,
      nodeCount: tables.nodeColumns.length - 1,
      entryTwin: 8 * this.entryTwin,
      factorTwin: this.factorTwin,
      leastPivot: LEAST_STIFFNESS,
    };
    this.globals = Array.from({ length: threads }, () => ({ ...common, ...reserve(privateSizes(size)) }));

    const shared = threads > 1;
    // The last page is for the kernels' reading ahead.
    const pages = Math.ceil(end / PAGE) + 1;
    if (shared) this.ballast = new ArrayBuffer(end);
    this.memory = new WebAssembly.Memory({ initial: pages, maximum: pages, shared });
    this.module = compiledKernels(shared, flops);
    const finished = (this.finished = new Int32Array(this.memory.buffer, at.finished, panelCount));
    const { exports } = new WebAssembly.Instance(this.module, {
      env: { memory: this.memory },
      factorise: waiting(finished),
    });
    for (const [name, value] of Object.entries(this.globals[0])) exports[name].value = value;
    this.kernels = exports;

    const { buffer } = this.memory;
    const copies = lists.map(([name, list]) => {
      const copy = new Int32Array(buffer, tablesAt[name], list.length);
      copy.set(list);
      return [name, copy];
    });
    this.tables = Object.fromEntries(copies) as Tables;
    this.entries = new Float64Array(buffer, at.entries, entryCount + this.entryTwin + 1);
    this.scales = new Float64Array(buffer, at.scales, size);
    this.pivots = new Float64Array(buffer, at.pivots, size);
    this.replaced = new Uint8Array(buffer, at.replaced, size);
    this.progress = new Int32Array(buffer, at.progress, 2);
    this.scratch = new Float64Array(buffer, scratch, 4 * (size + 1));
    this.vectors = [0, 1, 2, 3].map((i) => this.scratch.subarray(i * (size + 1), (i + 1) * (size + 1)));
  }

  /** x ← U⁻¹D⁻¹L⁻¹x, for one of `vectors`. */
  substitute(x: Float64Array): void {
    const { size, pivots, kernels } = this;
    x[size] = 0;
    kernels.forward(x.byteOffset);
    for (let i = 0; i < size; i++) x[i] /= pivots[i];
    kernels.backward(x.byteOffset, this.factorTwin);
  }
}
