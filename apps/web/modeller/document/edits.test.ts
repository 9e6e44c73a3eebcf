import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { examples } from '../schema/kinds.fixture.ts';
import { append, commentAbove, removeValue, renameKey, setValue, swapItems } from './edits.ts';
import { edited, historyOf, redone, undone } from './history.ts';
import { isCollection, type Path, valueAt, without, withValue } from './values.ts';

const lines = (...rows: string[]) => `${rows.join('\n')}\n`;

it.each([
  ['a value, beside its comment', 'a:   6 m  # span\n', setValue(['a'], 7), 'a:   7  # span\n'],
  ['a value that is left empty', 'a:  # later\nb: 1\n', setValue(['a'], 7), 'a: 7  # later\nb: 1\n'],
  [
    'a text that YAML would misread',
    'a: [x]\n',
    append(['a'], ['2,5 m', '12', 'true', '-', 'a: b']),
    'a: [x, "2,5 m", "12", "true", "-", "a: b"]\n',
  ],
  [
    'a key in its order',
    'a: 1 # one\n# of c\nc: 3\n',
    setValue(['b'], 2, ['a', 'b', 'c']),
    'a: 1 # one\nb: 2\n# of c\nc: 3\n',
  ],
  ['a first key of an item', '- b: 2\n', setValue([0, 'a'], 1, ['a', 'b']), '- a: 1\n  b: 2\n'],
  ['a key in braces', 'a: {x: 1.50}\n', setValue(['a', 'y'], '2 m'), 'a: {x: 1.50, y: 2 m}\n'],
  ['keys whose parents are missing', 'a: 1', setValue(['b', 'c'], 2), 'a: 1\nb: { c: 2 }'],
  ['a row in an empty list', 'a: []\nb: 1\n', append(['a'], [{ x: 1 }]), 'a:\n  - { x: 1 }\nb: 1\n'],
  [
    'a row, after the last one’s comment',
    'a:\n- 1 # one\n\n# b\nb: 1\n',
    append(['a'], [2]),
    'a:\n- 1 # one\n- 2\n\n# b\nb: 1\n',
  ],
  ['no row, and no comment of it', 'a:\n  - 1 # one\n  - 2 # two\n', removeValue(['a', 0]), 'a:\n  - 2 # two\n'],
  ['no first key of an item', '- a: 1\n  # of b\n  b: 2\n', removeValue([0, 'a']), '- # of b\n  b: 2\n'],
  ['rows in another order', '- a: 1 # one\n  b: 2\n- 3\n', swapItems([], 0), '- 3\n- a: 1 # one\n  b: 2\n'],
  ['another name', 'A: [0, 0] # foot\n', renameKey(['A'], 'B 1'), 'B 1: [0, 0] # foot\n'],
  ['no name twice', 'A: 1\nB: 2\n', renameKey(['A'], 'B'), 'A: 1\nB: 2\n'],
  ['JSON as JSON', '{\n  "a": 1\n}\n', setValue(['b'], { c: 'x' }), '{\n  "a": 1,\n  "b":{"c":"x"}\n}\n'],
  ['where a row is from', 'a:\n  - 1\n', commentAbove(['a', 0], 'From x\n- 2'), 'a:\n  # From x\n  # - 2\n  - 1\n'],
  ['nothing into a text that does not parse', 'a: [1\n', setValue(['a'], 2), 'a: [1\n'],
])('writes %s', (_, before, edit, after) => expect(edit(before)).toBe(after));

describe('with anchors', () => {
  const text = lines('a: &s { w: 1, h: 2 }', 'b: *s', 'c: { <<: *s, h: 3 }');
  it('changes all places at the anchor', () =>
    expect(setValue(['a', 'w'], 5)(text)).toBe(text.replace('w: 1', 'w: 5')));
  it('changes one place at an alias', () =>
    expect(setValue(['b', 'w'], 5)(text)).toBe(text.replace('b: *s', 'b: { w: 5, h: 2 }')));
  it('overrides a merged key', () => expect(setValue(['c', 'w'], 5)(text)).toBe(text.replace('h: 3', 'h: 3, w: 5')));
  it('keeps the values of aliases whose anchor goes', () =>
    expect(parse(removeValue(['a'])(text), { merge: true })).toEqual({ b: { w: 1, h: 2 }, c: { w: 1, h: 3 } }));
});

function pathsIn(data: unknown, path: Path = []): Path[] {
  if (!isCollection(data)) return [];
  return Object.entries(data).flatMap(([key, value]) => {
    const own = [...path, Array.isArray(data) ? Number(key) : key];
    return [own, ...pathsIn(value, own)];
  });
}

it.each(examples.filter(([name]) => ['beam', 'section-prestressed'].includes(name)))(
  'sets and removes every value of %s, and changes no other',
  (_, text) => {
    const data: unknown = parse(text);
    const comments = (source: string) => source.match(/#.*/g);
    for (const path of pathsIn(data)) {
      const around = path.slice(0, -1);
      expect(parse(removeValue(path)(text))).toEqual(
        withValue(data, around, without(valueAt(data, around), path.at(-1)!)),
      );
      for (const value of ['1,5 м', { rows: [{ x: 1 }] }]) {
        const changed = setValue(path, value)(text);
        expect(parse(changed)).toEqual(withValue(data, path, value));
        if (!isCollection(valueAt(data, path))) expect(comments(changed)).toEqual(comments(text));
      }
    }
  },
);

it('loses nothing when a field is emptied and typed anew, and undoes that as one step', () => {
  const [text, typing] = ['a: 1 # one\nb: 2\n', {}];
  const typed = [removeValue(['a']), setValue(['a'], 3), setValue(['a'], 30)].reduce(
    (history, edit) => edited(history, edit, typing),
    historyOf(text),
  );
  expect(typed.text).toBe('a: 30 # one\nb: 2\n');
  expect(undone(typed).text).toBe(text);
  expect(redone(undone(typed)).text).toBe(typed.text);
});
