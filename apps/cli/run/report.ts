import { formatNumber } from '../../../libs/model/message.ts';
import type { Check, Quantity, Result, Table, TraceLine } from '../../../libs/model/result.ts';
import { table } from '../table.ts';
import { plainFormula } from './plain-formula.ts';

const TABLE_ROWS = 12;
const SAMPLED_ROWS = 250;

const show = ({ value, unit }: Quantity) => `${formatNumber(value)} ${unit}`.trim();

/** `maxCrackWidth` and `crack-width` as words. */
function words(name: string): string {
  const spaced = name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`).replaceAll('-', ' ');
  return spaced[0].toUpperCase() + spaced.slice(1);
}

export const section = (title: string, lines: string[]) => (lines.length > 0 ? ['', title, ...lines] : []);

function checkRow(check: Check, { layout }: Result): string[] {
  const { id, pass, utilisation, demand, capacity, stage, values, edition, clause, member, combination } = check;
  const place = [
    member && `member ${member}`,
    values.x && `x = ${show(values.x)}`,
    combination && `combination ${combination}`,
    stage !== null && layout.stages[stage].name,
  ];
  return [
    words(id),
    pass ? 'passed' : 'NOT PASSED',
    // Rounded up, so that a check which just fails does not read 100 %.
    utilisation === null ? '' : `${(Math.ceil(1000 * utilisation) / 10).toFixed(1)} %`,
    demand && capacity ? `${formatNumber(demand.value)} of ${show(capacity)}` : '',
    [place.filter(Boolean).join(', '), [edition, clause].filter(Boolean).join(', ')].filter(Boolean).join('; '),
  ];
}

function traceLines({ label, clause, formula, substituted, result, unconfirmed }: TraceLine): string[] {
  const source = [clause, unconfirmed && 'UNCONFIRMED'].filter(Boolean).join(', ');
  const sides = [formula, substituted].filter(Boolean).map(plainFormula);
  return [`        ${label.message}${source && ` [${source}]`}`, `          ${[...sides, show(result)].join(' = ')}`];
}

function cellText(cell: Table['rows'][number][number]): string {
  if (typeof cell === 'boolean') return cell ? 'yes' : 'NO';
  return typeof cell === 'number' ? formatNumber(cell) : (cell ?? '-');
}

/** A long table is shown by its worst rows if it has verdicts, by a sample if it is a curve, or else only named. */
function tableLines({ id, columns, rows }: Table): string[] {
  if (rows.length === 0) return [];
  const [used, passed] = ['utilisation', 'pass'].map((wanted) => columns.findIndex(({ name }) => name === wanted));
  const failed = rows.filter((row) => row[passed] === false).length;
  const rank = (row: Table['rows'][number]) =>
    (row[passed] === false ? 1e9 : 0) + Number(row[used] ?? (row[passed] === false ? 1e8 : 0));
  const period = Math.ceil(rows.length / TABLE_ROWS);
  const [shown, choice] =
    period === 1
      ? [rows, '']
      : used >= 0
        ? [rows.toSorted((a, b) => rank(b) - rank(a)).slice(0, TABLE_ROWS), `; the ${TABLE_ROWS} worst`]
        : rows.length <= SAMPLED_ROWS
          ? [rows.filter((_, i) => i % period === 0), `; one in ${period}`]
          : [[], '; see --json'];
  const head = [columns.map(({ name }) => words(name)), columns.map(({ unit }) => unit)].filter((row) =>
    row.some(Boolean),
  );
  const numeric = [...columns.keys()].filter((i) => shown.some((row) => typeof row[i] === 'number'));
  return [
    '',
    `${words(id)} (${rows.length} ${rows.length === 1 ? 'row' : 'rows'}${failed > 0 ? `, ${failed} NOT passed` : ''}${choice})`,
    ...(shown.length > 0 ? table([...head, ...shown.map((row) => row.map(cellText))], numeric) : []),
  ];
}

function verdict({ status, checks }: Result): string {
  if (status === 'not-converged') return 'NOT CONVERGED: no capacity was found and no check has passed.';
  if (checks.length === 0) return 'Nothing was checked.';
  const failed = checks.filter(({ pass }) => !pass).length;
  return failed > 0 ? `${failed} of ${checks.length} checks did NOT pass.` : `All ${checks.length} checks passed.`;
}

/** A result as text for a terminal. */
export function report(result: Result, withTraces = false): string {
  const { name, kind, steps, summary, events, checks, warnings, notChecked, layout, tables } = result;
  const checkLines = table(
    checks.map((check) => checkRow(check, result)),
    [2],
  );
  const stageOf = (index: number) => {
    const { stage, values } = steps[index];
    const { name, combination } = layout.stages[stage];
    const title = combination === undefined ? name : `${combination}: ${name}`;
    return 'loadFactor' in values ? `${title} × ${formatNumber(values.loadFactor)}` : `step ${index}`;
  };
  return [
    `${name} (${kind}, ${steps.length} steps)`,
    ...section(
      'Summary',
      table(
        Object.entries(summary).map(([key, { value, unit }]) => [words(key), formatNumber(value), unit]),
        [1],
      ),
    ),
    ...section('Events', table(events.map(({ step, message }) => [stageOf(step), message]))),
    ...section(
      'Checks',
      checks.flatMap(({ notes, trace }, i) => [
        checkLines[i],
        ...notes.map(({ message }) => `      ${message}`),
        ...(withTraces ? trace.flatMap(traceLines) : []),
      ]),
    ),
    ...tables.flatMap(tableLines),
    ...section(
      'Not checked',
      notChecked.map(({ message }) => `  - ${message}`),
    ),
    ...section(
      'Warnings',
      warnings.map(({ message }) => `  ! ${message}`),
    ),
    '',
    verdict(result),
    '',
  ].join('\n');
}
