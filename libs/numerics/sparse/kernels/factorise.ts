import { eliminate } from './eliminate';
import {
  at,
  entries,
  entryRows,
  entryRowStarts,
  entryStarts,
  entryTwin,
  factorTwin,
  finished,
  firstColumns,
  firstNodes,
  heights,
  int,
  nodeColumns,
  progress,
  rowPlaces,
  rowsOf,
  setInt,
  strideOf,
  taskCount,
  tasks,
  updates,
  updateStarts,
  valuesOf,
  widthOf,
} from './layout';
import { update } from './update';

const SPINS = 20000;

// JavaScript does the waiting. After WebAssembly's own wait, the baseline compiler of Node 20 goes on with wrong locals.
declare function sleep(panel: i32): void;
declare function wake(panel: i32): void;

export function awaitPanel(panel: i32): void {
  if (ASC_FEATURE_THREADS) {
    const flag = finished + ((<usize>panel) << 2);
    for (let spins = 0; !atomic.load<i32>(flag); spins++) {
      if (spins < SPINS) continue;
      if (atomic.load<i32>(progress, 4)) unreachable();
      sleep(panel);
    }
  }
}

function copyEntries(panel: i32, from: usize, to: usize): void {
  memory.fill(to, 0, <usize>int(heights, panel) * strideOf(widthOf(panel)));
  for (let node = int(firstNodes, panel); node < int(firstNodes, panel + 1); node++) {
    const width = int(nodeColumns, node + 1) - int(nodeColumns, node);
    const column = at(to, int(nodeColumns, node) - int(firstColumns, panel));
    let entry = at(from, int(entryStarts, node));
    for (let i = int(entryRowStarts, node), end = int(entryRowStarts, node + 1); i < end; i++) {
      const row = column + int(rowPlaces, int(entryRows, i));
      for (let j = 0; j < width; j++, entry += 8) store<f64>(at(row, j), load<f64>(entry));
    }
  }
}

/** One thread does all of a panel, and takes the updates in a fixed order, so the result is the same for any number. */
export function factorisePanel(panel: i32): void {
  const stride = <i32>strideOf(widthOf(panel));
  const rows = rowsOf(panel);
  for (let i = 0, height = int(heights, panel); i < height; i++) setInt(rowPlaces, int(rows, i), i * stride);
  copyEntries(panel, entries, valuesOf(panel));
  if (factorTwin) copyEntries(panel, entries + entryTwin, valuesOf(panel) + factorTwin);
  for (let i = int(updateStarts, panel), end = int(updateStarts, panel + 1); i < end; i++) {
    const source = int(updates, 3 * i);
    awaitPanel(source);
    update(panel, source, int(updates, 3 * i + 1), int(updates, 3 * i + 2), 0);
    if (factorTwin) update(panel, source, int(updates, 3 * i + 1), int(updates, 3 * i + 2), factorTwin);
  }
  eliminate(panel);
}

/** Does the next task that no thread has taken. False if there is none. */
export function takeTask(): bool {
  let task = 0;
  if (ASC_FEATURE_THREADS) task = atomic.add<i32>(progress, 1);
  else setInt(progress, 0, (task = int(progress, 0)) + 1);
  if (task >= taskCount) return false;
  const last = int(tasks, 2 * task + 1);
  for (let panel = int(tasks, 2 * task); panel <= last; panel++) {
    factorisePanel(panel);
    if (ASC_FEATURE_THREADS) atomic.store<i32>(finished + ((<usize>panel) << 2), 1);
  }
  if (ASC_FEATURE_THREADS) {
    for (let panel = int(tasks, 2 * task); panel <= last; panel++) wake(panel);
  }
  return true;
}
