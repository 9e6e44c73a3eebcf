import type { Words } from '../../presentation/words/words.ts';
import type { Sheet } from '../sheets/sheet.ts';
import type { CheckCell, Comparison } from './comparison.ts';

const word = ({ t }: Words, key: string) => t(`sheets.${key}`);

function verdictText(words: Words, cell: CheckCell | null): string {
  const { t } = words;
  if (!cell) return word(words, 'noResult');
  return t(cell.verdict === 'absent' ? 'result.notChecked' : `checks.verdicts.${cell.verdict}`);
}

/** Quantities and checks have a row for each run, which suits a filter or a pivot table. */
export function comparisonSheets(words: Words, { runs, baseline, inputs, quantities, checks }: Comparison): Sheet[] {
  const { t, texts, numbers } = words;
  const base = runs.findIndex(({ id }) => id === baseline);
  const lead = [word(words, 'number'), word(words, 'run'), t('note.facts.status')];
  const leadOf = (i: number) => [i + 1, runs[i].name, t(`status.${runs[i].status}`)];
  const yesNo = (flag: boolean) => word(words, flag ? 'yes' : 'no');
  return [
    {
      id: 'runs',
      title: word(words, 'runs'),
      headings: [
        ...lead,
        word(words, 'baseline'),
        t('note.facts.kind'),
        t('checks.verdict'),
        t('checks.utilisation'),
        word(words, 'verdictChanges'),
        t('note.facts.solver'),
        word(words, 'runId'),
      ],
      rows: runs.map((run, i) => [
        ...leadOf(i),
        yesNo(i === base),
        texts.kind(run.kind),
        t(`verdict.${run.verdict ?? 'none'}`),
        run.utilisation,
        run.verdictChanges,
        run.solverVersion,
        run.id,
      ]),
    },
    {
      id: 'inputs',
      title: word(words, 'inputs'),
      headings: [word(words, 'field'), ...runs.map(({ name }, i) => `${i + 1}. ${name}`)],
      rows: inputs.map(({ path, values }) => [
        path,
        ...values.map((text) =>
          text && String(Number(text)) === text && Number.isFinite(Number(text)) ? Number(text) : text,
        ),
      ]),
    },
    {
      id: 'quantities',
      title: word(words, 'quantities'),
      headings: [
        ...lead,
        t('note.quantity'),
        word(words, 'unit'),
        t('note.value'),
        word(words, 'change'),
        word(words, 'relativeChange'),
      ],
      rows: quantities.flatMap(({ name, unit, cells }) => {
        const scale = numbers.scale(unit);
        const shown = (value?: number | null) => (typeof value === 'number' ? scale.convert(value) : null);
        return cells.map((cell, i) => [
          ...leadOf(i),
          texts.name(name),
          scale.unit,
          shown(cell?.value),
          shown(cell?.change),
          typeof cell?.relativeChange === 'number' ? 100 * cell.relativeChange : null,
        ]);
      }),
    },
    {
      id: 'checks',
      title: t('checks.title'),
      headings: [
        ...lead,
        t('checks.check'),
        t('checks.verdict'),
        word(words, 'baselineVerdict'),
        word(words, 'verdictChanged'),
        t('checks.utilisation'),
        word(words, 'change'),
        t('note.facts.codes'),
        t('note.governs'),
      ],
      rows: checks.flatMap(({ id, cells }) =>
        cells.map((cell, i) => [
          ...leadOf(i),
          texts.check(id),
          verdictText(words, cell),
          verdictText(words, cells[base]),
          yesNo(cell?.verdictChanged ?? false),
          cell?.utilisation ?? null,
          cell?.change ?? null,
          cell?.edition ? texts.edition(cell.edition) : null,
          cell?.governs ?? null,
        ]),
      ),
    },
  ];
}
