import type { Message } from '../../../libs/model/message.ts';
import type { Cause, Counts, State } from '../../../libs/studies/rows.ts';
import type { StudyEstimate } from '../../api/studies/studies.dto.ts';
import { printable } from '../remote/refusal.ts';
import { section } from '../run/report.ts';
import { table } from '../table.ts';
import type { TerminalWords } from '../terminal-words.ts';
import type { Findings } from './findings.ts';

/** The terminal's words, with the forms that only a study's report needs. */
function studyWords(words: TerminalWords) {
  const { say, message, texts, locale } = words;
  const figure = (value: number | null) => {
    if (value === null) return '-';
    return value !== 0 && Math.abs(value) < 1e-3 ? texts.decimal(value.toExponential(3)) : words.number(value);
  };
  const grouped = (count: number) => count.toLocaleString(locale);
  /** A Russian plural needs the number itself. */
  const counted = (count: number) => (locale === 'en' ? grouped(count) : count);
  return {
    say,
    figure,
    grouped,
    fixed: (value: number, digits: number) => texts.decimal(value.toFixed(digits)),
    /** The unit and the values of a column. A list is shown as its text, which stays in the default unit. */
    scaleOf: ({ unit, labels }: Pick<Findings['columns'][number], 'unit' | 'labels'>) => {
      if (labels)
        return { unit: texts.unit(unit), write: (value: number | null) => labels[value ?? NaN] ?? figure(value) };
      const scale = words.scale(unit);
      return {
        unit: scale.unit,
        write: (value: number | null) => figure(value === null ? null : scale.convert(value)),
      };
    },
    between: (ends: string[] | undefined) => (ends ? say('between', { from: ends[0], to: ends[1] }) : ''),
    listed: (messages: Message[]) => messages.map((one) => `  - ${message(one)}`),
    variants: (count: number) => (count === 1 ? say('one-variant') : say('variants', { size: counted(count) })),
    causeText: (cause: Cause) => (cause.field ? `${cause.field}: ${message(cause)}` : message(cause)),
  };
}

type StudyWords = ReturnType<typeof studyWords>;

const countsText = ({ say, grouped }: StudyWords, counts: Counts) =>
  (Object.entries(counts) as [State, number][])
    .flatMap(([state, count]) =>
      count > 0 ? say('in-state', { size: grouped(count), state: say(`state-${state}`) }) : [],
    )
    .join(', ') || say('none');

function duration({ say, fixed }: StudyWords, seconds: number): string {
  if (seconds < 90) return say('seconds', { time: Math.ceil(seconds) });
  return seconds < 5400
    ? say('minutes', { time: Math.round(seconds / 60) })
    : say('hours', { time: fixed(seconds / 3600, 1) });
}

function conclusionLines(words: StudyWords, { conclusion, best, columns, size }: Findings): string[] {
  const { say, figure, grouped, fixed, scaleOf, listed } = words;
  if (conclusion?.type === 'search') {
    const title = say('search', { runs: grouped(size), size: grouped(conclusion.gridSize) });
    if (!best) return section(title, [`  ${say('none-passes')}`]);
    const cells = columns.flatMap((column, i) => {
      const { unit, write } = scaleOf(column);
      const value = best.values[i];
      return value === null ? [] : [[column.id, write(value), unit]];
    });
    return section(title, [
      `  ${say('best', { index: best.index })} ${say(`ending-${conclusion.ending}`)}`,
      ...table(cells, [1]),
    ]);
  }
  if (!conclusion) return [];
  const { runs, index, probability, designPoint, cause } = conclusion;
  const cells = designPoint.map(({ column, value, alpha }) => {
    const { unit, write } = scaleOf(columns.find(({ id }) => id === column)!);
    return [column, write(value), unit, fixed(alpha, 3)];
  });
  return section(
    say('form', { runs }),
    cause
      ? listed([cause])
      : [
          `  ${say('form-answer', { index: figure(index), probability: figure(probability) })}`,
          ...table([[say('design-point'), '', '', 'α'], ...cells], [1, 3]),
        ],
  );
}

function reliabilityLines({ say, figure, grouped, between, listed }: StudyWords, { reliability }: Findings): string[] {
  if (!reliability) return [];
  const { estimator, samples, failures, probability, probabilityInterval, index, indexInterval, notes } = reliability;
  const cells = [
    ['', say('estimate'), say('interval')],
    [say('probability'), figure(probability), between(probabilityInterval?.map(figure))],
    [say('index'), figure(index), between(indexInterval?.map(figure))],
  ];
  if (!estimator) return section(say('reliability'), listed(notes));
  const title = say('reliability-by', {
    method: say(`by-${estimator}`),
    failures: grouped(failures),
    samples: grouped(samples),
  });
  return section(title, [...table(cells, [1]), ...listed(notes)]);
}

function sensitivityLines({ say, fixed, between, listed }: StudyWords, { sensitivity }: Findings): string[] {
  return Object.entries(sensitivity).flatMap(([output, { factors, notes }]) => {
    const cells = factors.map(({ column, first, total }) => [
      column,
      ...[first, total].flatMap((index) => [
        index ? fixed(index.value, 3) : '',
        between(index?.interval?.map((end) => fixed(end, 3))),
      ]),
    ]);
    const head = ['', say('first-order'), say('interval'), say('total'), say('interval')];
    return section(say('sobol', { output }), [
      ...(cells.length > 0 ? table([head, ...cells], [1, 3]) : []),
      ...listed(notes),
    ]);
  });
}

function studyReport(words: StudyWords, findings: Findings): string {
  const { say, grouped, scaleOf, listed, variants, causeText } = words;
  const { name, size, counts, causes, columns, warnings, conclusion } = findings;
  const outputs = columns
    .filter(({ role }) => role === 'output')
    .map(({ id, count, min, mean, max, ...column }) => {
      const { unit, write } = scaleOf(column);
      return [id, unit, grouped(count), ...[min, mean, max].map(write)];
    });
  const spread = table([['', '', say('count'), say('least'), say('mean'), say('most')], ...outputs], [2, 3, 4, 5]);
  const causeCells = causes.map(({ count, state, example }) => [
    grouped(count),
    say(`state-${state}`),
    causeText(example),
  ]);
  return [
    `${name}: ${variants(size)}; ${countsText(words, counts)}`,
    ...section(say('causes'), table(causeCells, [0])),
    // Variants that were chosen on the way are no sample of anything.
    ...section(say('outputs'), conclusion || outputs.length === 0 ? [] : spread),
    ...conclusionLines(words, findings),
    ...reliabilityLines(words, findings),
    ...sensitivityLines(words, findings),
    ...section(say('notes'), listed(warnings)),
  ]
    .map(printable)
    .join('\n');
}

/** Beside rows on standard output, the report goes to standard error. */
export function printFindings(
  words: TerminalWords,
  findings: Findings,
  { json, csv }: { json?: boolean; csv?: boolean },
): void {
  (csv ? console.error : console.log)(json ? JSON.stringify(findings) : studyReport(studyWords(words), findings));
}

export function estimateText(
  terminal: TerminalWords,
  { size, outline, threads, seconds, causes }: StudyEstimate,
): string {
  const words = studyWords(terminal);
  const { say, variants, causeText } = words;
  const isBound = outline.method === 'search' || outline.method === 'form';
  const cores = threads === 1 ? say('one-thread') : say('threads', { count: threads });
  return [
    say(isBound ? 'takes-at-most' : 'takes', {
      variants: variants(size),
      time: duration(words, seconds),
      threads: cores,
    }),
    ...causes.map((cause) => printable(`  ${say('in-trial', { cause: causeText(cause) })}`)),
  ].join('\n');
}
