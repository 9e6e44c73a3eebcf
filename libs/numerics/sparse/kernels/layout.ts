// AssemblyScript. workspace.ts lays the arrays out, and sets these globals by name in each thread's instance.

export let panelCount: i32 = 0;
export let taskCount: i32 = 0;
export let nodeCount: i32 = 0;
/** Bytes from an entry of L to its twin in Uᵀ, and likewise in the matrix. Both are 0 if it is symmetric. */
export let factorTwin: usize = 0;
export let entryTwin: usize = 0;
/** A pivot of at most this part of its equation's scale is replaced. */
export let leastPivot: f64 = 0;

// The arrays of `Panels`, `Schedule` and `Pattern`.
export let firstColumns: usize = 0;
export let firstNodes: usize = 0;
export let heights: usize = 0;
export let rowStarts: usize = 0;
export let rows: usize = 0;
export let valueStarts: usize = 0;
export let updateStarts: usize = 0;
export let updates: usize = 0;
export let tasks: usize = 0;
export let nodeColumns: usize = 0;
export let entryRowStarts: usize = 0;
export let entryRows: usize = 0;
export let entryStarts: usize = 0;

export let entries: usize = 0;
export let factor: usize = 0;
export let scales: usize = 0;
export let pivots: usize = 0;
/** One byte for each equation: 1 if its pivot was replaced. */
export let replaced: usize = 0;
/** For each panel, 1 once it is factorised. */
export let finished: usize = 0;
/** The next task, and 1 if a thread has failed. */
export let progress: usize = 0;

// Each thread has its own.
export let packed: usize = 0;
export let packedTwin: usize = 0;
export let pairOffsets: usize = 0;
export let rowPlaces: usize = 0;
export let spareRow: usize = 0;

export function int(array: usize, index: i32): i32 {
  return load<i32>(array + ((<usize>index) << 2));
}

export function setInt(array: usize, index: i32, value: i32): void {
  store<i32>(array + ((<usize>index) << 2), value);
}

/** The address of a double. */
export function at(array: usize, index: i32): usize {
  return array + ((<usize>index) << 3);
}

export function widthOf(panel: i32): i32 {
  return int(firstColumns, panel + 1) - int(firstColumns, panel);
}

/** Bytes in a row of a panel. An odd width is padded with a zero. */
export function strideOf(width: i32): usize {
  return (<usize>((width + 1) & ~1)) << 3;
}

export function valuesOf(panel: i32): usize {
  return at(factor, int(valueStarts, panel));
}

export function rowsOf(panel: i32): usize {
  return rows + ((<usize>int(rowStarts, panel)) << 2);
}
