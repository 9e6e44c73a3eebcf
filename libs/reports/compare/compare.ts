import { differingFields, flattenModel, type Field, type Fields } from '../../model/difference.ts';
import { verdictOf } from '../../presentation/check-verdict.ts';
import { axisKey, type Axis } from '../../presentation/comparison-view.ts';
import type { CheckCell, CheckDigest, ComparedRun, Comparison, QuantityCell } from './comparison.ts';

const MOST_INPUTS = 500;
/** A smaller value is round-off, and no base for a percentage. */
const NEGLIGIBLE = 1e-9;

const distinctAxes = (axes: Axis[]) => [...new Map(axes.map((axis) => [axisKey(axis), axis])).values()];
const axesIn = (named: Record<string, { unit: string }> = {}) =>
  Object.entries(named).map(([name, { unit }]) => ({ name, unit }));
const bothCompleted = (run: ComparedRun, base: ComparedRun) =>
  run.status === 'completed' && base.status === 'completed';

function inputsOf(runs: ComparedRun[], base: number, most: number): Pick<Comparison, 'inputs' | 'inputsLeftOut'> {
  const read = new Map([...new Set(runs.map(({ source }) => source))].map((source) => [source, flattenModel(source)]));
  const models = runs.map(({ source }): Fields => read.get(source) ?? new Map<string, Field>());
  // Each run is headed by its name already.
  const fields = differingFields(models).filter(({ path }) => path !== 'name');
  const differing = models.map((model) => new Set(differingFields([models[base], model]).map(({ path }) => path)));
  return {
    inputs: fields
      .slice(0, most)
      .map((field) => ({ ...field, differs: differing.map((paths) => paths.has(field.path)) })),
    inputsLeftOut: Math.max(0, fields.length - most),
  };
}

function quantityCell(run: ComparedRun, base: ComparedRun, { name, unit }: Axis): QuantityCell | null {
  const [value, before] = [run, base].map(({ result }) => {
    const quantity = result?.summary[name];
    return quantity?.unit === unit ? quantity.value : undefined;
  });
  if (value === undefined) return null;
  if (before === undefined || !bothCompleted(run, base)) return { value, change: null, relativeChange: null };
  const change = value - before;
  return { value, change, relativeChange: Math.abs(before) > NEGLIGIBLE ? change / before : null };
}

/** Should a run make a check more than once, the worst stands for it. */
function worstCheck({ result }: ComparedRun, id: string): CheckDigest | undefined {
  return result?.checks
    .filter((check) => check.id === id)
    .sort((a, b) => Number(a.pass) - Number(b.pass) || (b.utilisation ?? 0) - (a.utilisation ?? 0))[0];
}

function checkCell(run: ComparedRun, base: ComparedRun, id: string): CheckCell | null {
  if (!run.result) return null;
  const [check, before] = [worstCheck(run, id), worstCheck(base, id)];
  const verdict = check ? verdictOf(check, run.status) : 'absent';
  const [utilisation, earlier] = [check?.utilisation ?? null, before?.utilisation ?? null];
  // Kinds have checks of their own; between runs of one kind, a check that comes or goes is news.
  const comparable = (check && before) !== undefined || (run.kind === base.kind && base.result !== null);
  return {
    verdict,
    verdictChanged: comparable && verdict !== (before ? verdictOf(before, base.status) : 'absent'),
    utilisation,
    change: utilisation !== null && earlier !== null && bothCompleted(run, base) ? utilisation - earlier : null,
    edition: check?.edition ?? null,
    governs: [check?.member, check?.combination].filter(Boolean).join(' · '),
  };
}

/** `baseline` is the id of one of the runs. Figures are matched by name and unit together. */
export function compare(runs: ComparedRun[], baseline: string, mostInputs = MOST_INPUTS): Comparison {
  const index = runs.findIndex(({ id }) => id === baseline);
  const base = runs[index];
  const results = [base, ...runs].flatMap(({ result }) => result ?? []);
  const checks = [...new Set(results.flatMap((result) => result.checks.map(({ id }) => id)))].map((id) => ({
    id,
    cells: runs.map((run) => checkCell(run, base, id)),
  }));
  const lead = results.at(0);
  const axisOf = (name: string) => ({ name, unit: lead?.values[name].unit ?? '' });
  return {
    baseline,
    runs: runs.map(({ id, name, kind, status, verdict, utilisation, solverVersion, createdAt }, i) => ({
      ...{ id, name, kind, status, solverVersion, createdAt },
      ...(status === 'completed' ? { verdict, utilisation } : { verdict: null, utilisation: null }),
      verdictChanges: checks.filter(({ cells }) => cells[i]?.verdictChanged).length,
    })),
    ...inputsOf(runs, index, mostInputs),
    quantities: distinctAxes(results.flatMap(({ summary }) => axesIn(summary))).map((axis) => ({
      ...axis,
      cells: runs.map((run) => quantityCell(run, base, axis)),
    })),
    checks,
    axes: distinctAxes(results.flatMap(({ values }) => axesIn(values))),
    curve: lead ? { x: axisOf(lead.curve.x), y: axisOf(lead.curve.y) } : null,
  };
}
