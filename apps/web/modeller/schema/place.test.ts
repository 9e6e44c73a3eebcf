import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { z } from 'zod';
import { quantity } from '../../../../libs/model/fields.ts';
import en from '../../messages/modeller.en.json';
import ru from '../../messages/modeller.ru.json';
import type { Edit } from '../document/edits.ts';
import { isBlank, isCollection, type Path } from '../document/values.ts';
import { check } from '../solver/previews.ts';
import { adviceFor } from './advice.ts';
import { addItem, changeBranch, changeTag, removeItem, write } from './changes.ts';
import { shownText, typedValue } from './entry.ts';
import { fieldWords } from './field-words.ts';
import { type Either, type Field, fieldOf, type JsonSchema, type List, type Tagged } from './field.ts';
import { examples, kinds } from './kinds.fixture.ts';
import { DESCRIBED_KINDS, finderIn, ITEM } from './look-up.ts';
import { arranged, as, branchOf, fieldsOf, itemAt, itemsOf, nameOf, type Place, placeAt, rootPlace } from './place.ts';
import { emptyModel, type Kinds, rootOf } from './root.ts';

/** The inputs that the form of a model has, as far as they hold a value. */
function inputsOf(place: Place): Place[] {
  const { field } = place;
  if (isBlank(place.value)) return [];
  if (field.type === 'scalar') return [place];
  if (field.type === 'either') return inputsOf(as(place, branchOf(as(place, field))));
  return (field.type === 'list' || field.type === 'named' ? itemsOf(as(place, field)) : fieldsOf(place)).flatMap(
    inputsOf,
  );
}

const leavesOf = (data: unknown): unknown[] => (isCollection(data) ? Object.values(data).flatMap(leavesOf) : [data]);

it.each(examples)('gives every value of %s an input, whose own text changes nothing', (_, text) => {
  const data: unknown = parse(text, { merge: true });
  const inputs = inputsOf(rootOf(kinds, data)!);
  expect(inputs.map(({ value }) => value).sort()).toEqual(leavesOf(data).sort());
  const reader = { system: 'si', decimalComma: true } as const;
  const retyped = inputs.reduce((now, input) => {
    const { field, value } = input;
    const isTyped = field.type === 'scalar' && !field.options.includes(value as string);
    return write(input, isTyped ? typedValue(field, shownText(field, value, reader), reader) : value)(now);
  }, text);
  expect(retyped).toBe(text);
});

function change<Type extends Field>(
  text: string,
  path: Path,
  edit: (place: Place<Type>, data: unknown) => Edit,
  all: Kinds = kinds,
) {
  const data: unknown = parse(text);
  return edit(placeAt(rootOf(all, data)!, path) as Place<Type>, data)(text);
}

describe('a beam', () => {
  const empty = emptyModel('beam', kinds.get('beam')!);

  it.each(DESCRIBED_KINDS)('or a %s starts with nothing invented, and cannot be run', (kind) => {
    const text = emptyModel(kind, kinds.get(kind)!);
    expect(leavesOf(parse(text)).filter((value) => typeof value === 'number' && value !== 0)).toEqual([]);
    expect(text).not.toMatch(/concrete|steel/);
    expect(check(text).valid).toBe(false);
  });

  it('gains and loses a support with each span', () => {
    const two = change<List>(empty, ['spans'], addItem);
    expect(parse(two)).toMatchObject({ spans: [null, null], supports: ['pin', 'roller', 'roller'] });
    for (const index of [0, 1])
      expect(change<List>(two, ['spans'], (list, data) => removeItem(list, data, index))).toBe(empty);
  });

  it('does not carry a load per length over to a force', () => {
    const text = empty.replace('type: uniform', 'type: uniform, value: 20, to: 3 m, loadFactor: 1.2');
    const changed = change<Tagged>(text, ['stages', 0, 'loads', 0], (load) => changeTag(load, 'point'));
    expect(changed).toContain('{ type: point, loadFactor: 1.2 }');
  });

  it('takes a second set of stirrups beside one that stands without a list', () => {
    const text = empty.replace('  bars:', '  stirrups: { diameter: 8 }\n  bars:');
    expect(parse(change<List>(text, ['section', 'stirrups'], addItem)).section.stirrups).toEqual([{ diameter: 8 }, {}]);
  });

  it('finds the field of a fault by its dotted path', () => {
    const root = rootOf(kinds, parse(empty))!;
    const at = (field: string) => placeAt(root, field.split('.'))?.path;
    expect(at('section.stirrups.1.spacing')).toEqual(['section', 'stirrups', 1, 'spacing']);
    expect(at('section.bars.file')).toBeUndefined();
  });

  it('edits a key as the text spells it', () => {
    const text = 'Kind: Beam\nSection: { Shape: { TYPE: Rectangle, Width: 3 } }\n';
    expect(change(text, ['section', 'shape', 'width'], (width) => write(width, 4))).toBe(text.replace('3', '4'));
  });
});

it.each([
  ['kind: beam\nsection: { concrete: B25 }\n', ['section', 'concrete'], '{ class: B25 }'],
  ['kind: frame\nsupports: { A: roller }\n', ['supports', 'A'], '{ y: true, z: true }'],
])('keeps the meaning of a short value when it is given in full', (text, path, full) =>
  expect(change<Either>(text, path, (place) => changeBranch(place, place.field.variants[1]))).toContain(full),
);

it('gives a row of forces keys when a list can no longer hold it', () => {
  const text = 'kind: section\ncombinations:\n  - [wind, -900, 40]\n';
  const put = (key: string, value: unknown) => change(text, ['combinations', 0, key], (cell) => write(cell, value));
  expect(put('momentX', 50)).toContain('[wind, -900, 50]');
  expect(put('shearY', 7)).toContain('{ name: wind, axialForce: -900, momentX: 40, shearY: 7 }');
  expect(put('axialForce', undefined)).toContain('{ name: wind, momentX: 40 }');
});

/** Every place that a model of a kind can have. */
function placesOf(place: Place): Place[] {
  const { field, names } = place;
  if (field.type === 'either') return field.variants.flatMap((variant) => placesOf(as(place, variant)));
  if (field.type === 'list' || field.type === 'named') return [place, ...placesOf(itemAt(as(place, field), 0))];
  const values =
    field.type === 'tagged'
      ? field.variants.map(({ tags }) => ({ [field.key]: tags[0] }))
      : (adviceFor(names).parts ?? [undefined]);
  return [place, ...values.flatMap((value) => fieldsOf({ ...place, value }).flatMap(placesOf))];
}

it.each([en, ru])(
  'has a label and help for every field, and words for every option and template',
  ({ glossary, modeller }) => {
    const [field, item, words] = [finderIn(glossary.fields), finderIn(glossary.items), fieldWords(glossary)];
    const places = DESCRIBED_KINDS.flatMap((kind) => placesOf(rootPlace(kind, kinds.get(kind)!, undefined)).slice(1));
    const lacking = places.flatMap((place) => {
      const entry = nameOf(place) === ITEM ? item(place.names) : field(place.names);
      const options = place.field.type === 'scalar' && nameOf(place) !== 'kind' ? place.field.options : [];
      const unnamed = options.filter((option) => typeof option === 'string' && !words.option(place, option));
      return [...(entry && Object.values(entry).every(Boolean) ? [] : ['']), ...unnamed].map(
        (what) => `${place.names.join(' ')} ${what}`,
      );
    });
    expect(places.length).toBeGreaterThan(500);
    expect(lacking).toEqual([]);
    expect(Object.keys(modeller.templates).sort()).toEqual(examples.map(([name]) => name).sort());
  },
);

describe('a kind that the dashboard has never seen', () => {
  const length = (description: string) => quantity('length', { min: 1, max: 1e5 }, description);
  const opening = z.strictObject({
    sideLength: length('Of a square.'),
    get within() {
      return z.array(opening).optional();
    },
  });
  const schema = z.strictObject({
    kind: z.literal('silo'),
    wallThickness: length('At the foot.'),
    spacing: length('Of the ribs.').optional(),
    hopper: z.discriminatedUnion('form', [
      z.strictObject({ form: z.literal('cone'), depth: length('Of the cone.') }),
      z.strictObject({ form: z.literal('flat') }),
    ]),
    fill: z.union([
      z.strictObject({ grain: z.string() }),
      z.strictObject({ density: z.number(), friction: z.number() }),
    ]),
    rings: z.array(z.strictObject({ level: length('Over the foot.'), pair: z.tuple([z.number(), z.string()]) })).min(1),
    gauges: z.record(z.string(), z.boolean()).optional(),
    opening: opening.optional(),
  });
  const silo = fieldOf(z.toJSONSchema(schema, { io: 'input' }) as JsonSchema);
  const all = new Map([['silo', silo]]);
  const empty = emptyModel('silo', silo);
  const at = (text: string, ...path: Path) => placeAt(rootOf(all, parse(text))!, path)!;

  it('starts with its required structure, and folds the rest away', () => {
    expect(parse(empty)).toEqual({ kind: 'silo', hopper: { form: 'cone' }, fill: {}, rings: [{ pair: [null, null] }] });
    const { first, rest } = arranged(at(empty));
    expect([first.map(nameOf), rest.map(nameOf)]).toEqual([
      ['wallThickness', 'hopper', 'fill', 'rings'],
      ['spacing', 'gauges', 'opening'],
    ]);
  });

  it('is labelled from its keys and descriptions, even where a key has another meaning in a beam', () => {
    const words = fieldWords(ru.glossary);
    const described = [['wallThickness'], ['spacing'], ['opening', 'within', 0, 'sideLength']].map((path) =>
      at(empty, ...path),
    );
    expect(described.map((place) => [words.label(place), words.help(place)])).toEqual([
      ['Wall thickness', 'At the foot.'],
      ['Spacing', 'Of the ribs.'],
      ['Side length', 'Of a square.'],
    ]);
  });

  it('is edited like any other', () => {
    const text = change<List>(empty.replace('fill: {}', 'fill: { density: 8 }'), ['gauges'], addItem, all);
    expect(parse(text).gauges).toEqual({ 1: null });
    expect(fieldsOf(at(text, 'fill')).map(nameOf)).toEqual(['density', 'friction']);
  });
});
