import { at, entries, entryRows, entryRowStarts, entryStarts, entryTwin, int, nodeColumns, nodeCount } from './layout';

function add(address: usize, amount: f64): void {
  store<f64>(address, load<f64>(address) + amount);
}

export function subtractNode(node: i32, x: usize, residual: usize, terms: usize): void {
  const first = int(nodeColumns, node);
  const width = int(nodeColumns, node + 1) - first;
  const start = int(entryRowStarts, node);
  const end = int(entryRowStarts, node + 1);
  for (let j = 0; j < width; j++) {
    const known = load<f64>(at(x, first + j));
    let entry = at(entries, int(entryStarts, node) + j * width + j);
    let sum = load<f64>(entry) * known;
    let size = abs(sum);
    for (let i = start + j + 1; i < end; i++) {
      entry = at(entry, width);
      const row = int(entryRows, i);
      const below = load<f64>(entry) * known;
      const beside = load<f64>(entry + entryTwin) * load<f64>(at(x, row));
      add(at(residual, row), -below);
      add(at(terms, row), abs(below));
      sum += beside;
      size += abs(beside);
    }
    add(at(residual, first + j), -sum);
    add(at(terms, first + j), size);
  }
}

/** Takes A·x from `residual`, and adds |A|·|x| to `terms`. */
export function subtractImage(x: usize, residual: usize, terms: usize): void {
  for (let node = 0; node < nodeCount; node++) subtractNode(node, x, residual, terms);
}
