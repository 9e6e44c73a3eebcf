import { formatNumber, type Message } from '../../../libs/model/message.ts';
import type { Cause, Counts } from '../../../libs/studies/rows.ts';
import type { StudyEstimate } from '../../api/studies/studies.dto.ts';
import { printable } from '../remote/refusal.ts';
import { section } from '../run/report.ts';
import { table } from '../table.ts';
import type { Findings } from './findings.ts';

const ENDINGS = {
  proven: 'Every cheaper variant was solved.',
  settled: 'No cheaper variant is expected to pass, but not all were solved.',
  budget: 'The runs ran out first, so a cheaper variant may pass. Raise `samples`.',
};

const figure = (value: number | null) =>
  value === null ? '-' : value !== 0 && Math.abs(value) < 1e-3 ? value.toExponential(3) : formatNumber(value);
const between = (ends: (number | null)[] | null | undefined) =>
  ends ? `${figure(ends[0])} to ${figure(ends[1])}` : '';
const listed = (messages: Message[]) => messages.map(({ message }) => `  - ${message}`);

const grouped = (count: number) => count.toLocaleString('en');
const causeText = ({ field, message }: Cause) => (field ? `${field}: ${message}` : message);

const countsText = (counts: Counts) =>
  Object.entries(counts)
    .flatMap(([state, count]) => (count > 0 ? `${grouped(count)} ${state.replace('-', ' ')}` : []))
    .join(', ') || 'none';

function duration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

function conclusionLines({ conclusion, best, columns, size }: Findings): string[] {
  if (conclusion?.type === 'search') {
    const title = `Search: ${grouped(size)} runs of ${grouped(conclusion.gridSize)} variants`;
    if (!best) return section(title, ['  None of the variants that were solved passes.']);
    const cells = columns.flatMap(({ id, labels, unit }, i) => {
      const value = best.values[i];
      return value === null ? [] : [[id, labels?.[value] ?? figure(value), unit]];
    });
    return section(title, [`  The best is variant ${best.index}. ${ENDINGS[conclusion.ending]}`, ...table(cells, [1])]);
  }
  if (!conclusion) return [];
  const { runs, index, probability, designPoint, cause } = conclusion;
  const unitOf = (column: string) => columns.find(({ id }) => id === column)!.unit;
  const cells = designPoint.map(({ column, value, alpha }) => [
    column,
    figure(value),
    unitOf(column),
    alpha.toFixed(3),
  ]);
  return section(
    `FORM: ${runs} runs`,
    cause
      ? listed([cause])
      : [
          `  β = ${figure(index)}, probability ${figure(probability)}`,
          ...table([['Design point', '', '', 'α'], ...cells], [1, 3]),
        ],
  );
}

function reliabilityLines({ reliability }: Findings): string[] {
  if (!reliability) return [];
  const { estimator, samples, failures, probability, probabilityInterval, index, indexInterval, notes } = reliability;
  const cells = [
    ['', 'Estimate', '95 % interval'],
    ['Probability of failure', figure(probability), between(probabilityInterval)],
    ['Reliability index', figure(index), between(indexInterval)],
  ];
  if (!estimator) return section('Reliability', listed(notes));
  const title = `Reliability by ${estimator.replace('-', ' ').replace('monte carlo', 'Monte Carlo')}`;
  return section(`${title}: ${grouped(failures)} of ${grouped(samples)} samples fail`, [
    ...table(cells, [1]),
    ...listed(notes),
  ]);
}

function sensitivityLines({ sensitivity }: Findings): string[] {
  return Object.entries(sensitivity).flatMap(([output, { factors, notes }]) => {
    const cells = factors.map(({ column, first, total }) => [
      column,
      ...[first, total].flatMap((index) => [
        index?.value.toFixed(3) ?? '',
        index?.interval?.map((end) => end.toFixed(3)).join(' to ') ?? '',
      ]),
    ]);
    const head = ['', 'First order', '95 % interval', 'Total', '95 % interval'];
    return section(`Sobol indices of ${output}`, [
      ...(cells.length > 0 ? table([head, ...cells], [1, 3]) : []),
      ...listed(notes),
    ]);
  });
}

function studyReport(findings: Findings): string {
  const { name, size, counts, causes, columns, warnings, conclusion } = findings;
  const outputs = columns
    .filter(({ role }) => role === 'output')
    .map(({ id, unit, count, min, mean, max }) => [id, unit, grouped(count), ...[min, mean, max].map(figure)]);
  const spread = table([['', '', 'Count', 'Least', 'Mean', 'Most'], ...outputs], [2, 3, 4, 5]);
  const causeCells = causes.map(({ count, state, example }) => [grouped(count), state, causeText(example)]);
  return [
    `${name}: ${grouped(size)} variants; ${countsText(counts)}`,
    ...section('Causes', table(causeCells, [0])),
    // Variants that were chosen on the way are no sample of anything.
    ...section('Outputs', conclusion || outputs.length === 0 ? [] : spread),
    ...conclusionLines(findings),
    ...reliabilityLines(findings),
    ...sensitivityLines(findings),
    ...section('Notes', listed(warnings)),
  ]
    .map(printable)
    .join('\n');
}

/** Beside rows on standard output, the report goes to standard error. */
export function printFindings(findings: Findings, { json, csv }: { json?: boolean; csv?: boolean }): void {
  (csv ? console.error : console.log)(json ? JSON.stringify(findings) : studyReport(findings));
}

export function estimateText({ size, outline, threads, seconds, causes }: StudyEstimate): string {
  const isBound = outline.method === 'search' || outline.method === 'form';
  const cores = threads === 1 ? 'one thread' : `${threads} threads`;
  return [
    `${isBound ? 'At most ' : ''}${grouped(size)} variants, in about ${duration(seconds)} on ${cores}.`,
    ...causes.map((cause) => printable(`  In a trial variant: ${causeText(cause)}`)),
  ].join('\n');
}
