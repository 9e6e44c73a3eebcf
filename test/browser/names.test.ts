import { expect, it } from 'vitest';
import { typeset } from '../../libs/presentation/typeset.ts';
import messages from '../../libs/presentation/words/en.json' with { type: 'json' };
import { CHECK_NAMES } from '../../libs/codes/messages.ts';
import { MODEL_EXAMPLES as examples } from '../harness/client.ts';
import { solvedExample } from '../harness/solved-examples.ts';

const lacking = (words: object, names: string[]) => [...new Set(names)].filter((name) => !Object.hasOwn(words, name));

it('has a name for every check of the codes', () => {
  expect(lacking(messages.checkNames, Object.keys(CHECK_NAMES))).toEqual([]);
});

it.each(examples)('has words for all that %s gives, and can typeset its traces', (id) => {
  const { kind, summary, layout, checks, events, tables } = solvedExample(id);
  const quantities = [summary, layout.values, layout.fields, ...checks.map(({ values }) => values)];
  const columns = tables.flatMap((table) => table.columns);
  const lines = checks.flatMap(({ trace }) => trace);
  const measured = [
    ...quantities.flatMap((set) => Object.values(set)),
    ...columns,
    ...lines.map(({ result }) => result),
  ];
  const ownStages = layout.stages.filter(({ type }) => type !== 'short-term' && type !== 'sustained');
  const sectionStages = kind === 'section' ? layout.stages.filter((stage) => !ownStages.includes(stage)) : [];

  expect([
    ...lacking(messages.kinds, [kind]),
    ...lacking(
      messages.quantities,
      quantities.flatMap((set) => Object.keys(set)),
    ),
    ...lacking(
      { ...messages.quantities, ...messages.checkNames },
      columns.map(({ name }) => name.replace(/(Min|Max)$/, '')),
    ),
    ...lacking(
      messages.checkNames,
      checks.map((check) => check.id),
    ),
    ...lacking(
      messages.tableNames,
      tables.map((table) => table.id),
    ),
    ...lacking(
      messages.eventTypes,
      events.map(({ type }) => type),
    ),
    ...lacking(
      messages.stageTypes,
      ownStages.map(({ type }) => type),
    ),
    ...lacking(
      messages.sectionStages,
      sectionStages.map(({ name }) => name),
    ),
    ...lacking(messages.units, measured.map(({ unit }) => unit).filter(Boolean)),
  ]).toEqual([]);
  expect(lines.flatMap(({ formula, substituted }) => [formula, substituted]).filter((tex) => !typeset(tex))).toEqual(
    [],
  );
});
