import { isCollection, isPair, isScalar, type Node } from 'yaml';

/** Two items in brackets that may be the halves of a number with a decimal comma. */
export interface SplitNumber {
  offset: number;
  text: string;
  /** The same with a point. */
  decimal: string;
  /** Other commas in these brackets have a space after them, or the second half is no number by itself. */
  isLikely: boolean;
}

const rangeOf = (node: unknown) => (isScalar(node) && node.type === 'PLAIN' ? node.range : undefined);

export function* splitNumbersIn(node: unknown, source: string): Generator<SplitNumber> {
  if (!isCollection(node)) return;
  const items: unknown[] = node.items;
  for (const item of items) yield* splitNumbersIn(isPair(item) ? item.value : item, source);
  if (!node.flow) return;
  const [from, to] = (node as Node).range!;
  let isSpaced: boolean | undefined;
  for (let i = 1; i < items.length; i++) {
    const [before, after] = [items[i - 1], items[i]];
    const [left, right] = [rangeOf(isPair(before) ? before.value : before), rangeOf(isPair(after) ? after.key : after)];
    if (!left || !right || right[0] !== left[1] + 1) continue;
    const text = source.slice(left[0], right[1]);
    if (!/^[^.,]*\d,\d[^.,]*$/.test(text)) continue;
    isSpaced ??= /,\s/.test(source.slice(from, to));
    const isLikely = isSpaced || isPair(after) || /,0\d/.test(text);
    yield { offset: left[0], text: text.slice(0, 40), decimal: text.replace(',', '.').slice(0, 40), isLikely };
  }
}
