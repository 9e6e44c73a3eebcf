import { z } from 'zod';
import { MOST_COMPARED } from '../../../libs/presentation/comparison-view.ts';
import { type Column, LIMIT_STATE, type Outline, UTILISATION } from '../../../libs/studies/outline.ts';
import { filterSchema } from '../../../libs/studies/review/views.ts';
import { conditionsOf, filterOf, filterText, withConditions } from './filter.ts';

const TABS = ['explore', 'distributions', 'region', 'pareto', 'sensitivity', 'reliability'] as const;
export const MOST_AXES = 40;
const USUAL_AXES = 8;
/** The outputs of which more is better. */
const CAPACITY = /^(ultimate|peak|cracking|buckling|designMoment|limitState)|Capacity$/;

export type Tab = (typeof TABS)[number];
/** All that the page shows is decided by this, and it all lives in the address. */
export type View = z.infer<ReturnType<typeof viewSchema>>;

export const tabsOf = ({ random, method }: Outline) =>
  TABS.filter((tab) => tab !== 'reliability' || random || method === 'form');

function firstTab({ method, random, columns }: Outline): Tab {
  if (method === 'saltelli') return 'sensitivity';
  return method === 'form' || (random && columns.some(({ id }) => id === LIMIT_STATE)) ? 'reliability' : 'explore';
}

export const objectiveOn = (column: string) => ({ column, maximise: CAPACITY.test(column) });

/** What an address leaves out or gets wrong takes a value that suits the study. */
function viewSchema(outline: Outline) {
  const { columns, objective } = outline;
  const idsOf = (wanted: (column: Column) => boolean) => columns.filter(wanted).map(({ id }) => id);
  const all = idsOf(() => true);
  const factors = idsOf(({ role }) => role === 'factor');
  const outputs = idsOf(({ role }) => role === 'output');
  const numeric = idsOf(({ labels }) => !labels);
  const price = objective ?? numeric.find((id) => /cost|carbon/i.test(id));
  const x = price ?? factors.find((id) => numeric.includes(id)) ?? all[0];
  const result = outputs.find((id) => id !== x) ?? all.find((id) => id !== x) ?? x;
  const y = objective && all.includes(UTILISATION) ? UTILISATION : result;
  const [across, up = result] = factors.length > 0 ? factors : all;
  const verdict = outputs.filter((id) => id === UTILISATION || id === LIMIT_STATE);
  const lines = [...new Set([...factors.slice(0, USUAL_AXES - 2), ...verdict, ...outputs, ...all])].slice(
    0,
    USUAL_AXES,
  );

  const column = z.enum(all);
  const number = z.enum(numeric);
  const index = z.int().min(0);
  return z.object({
    tab: z.enum(tabsOf(outline)).catch(firstTab(outline)),
    filter: filterSchema.catch({}).transform((filter) => {
      const known = conditionsOf(filter).filter((condition) => all.includes(condition.column));
      return withConditions(filterOf(filter.states, []), ...known);
    }),
    scatter: z.tuple([column, column]).catch([x, y]),
    map: z.tuple([column, column]).catch([across, up]),
    /** The column whose mean colours the heat map; null for the share that passes. */
    colour: number.nullable().catch(numeric.includes(y) ? y : null),
    lines: z
      .array(column)
      .min(2)
      .max(MOST_AXES)
      .refine((ids) => new Set(ids).size === ids.length)
      .catch(lines.length > 1 ? all.filter((id) => lines.includes(id)) : [x, y]),
    objectives: z
      .array(z.object({ column: number, maximise: z.boolean() }))
      .min(2)
      .max(3)
      .catch([x, y].map((id) => objectiveOn(numeric.includes(id) ? id : numeric[0]))),
    passingOnly: z.boolean().catch(all.includes(UTILISATION)),
    output: number.catch(outputs[0] ?? y),
    event: z
      .object({ column: number, fails: z.enum(['below', 'above']), limit: z.number() })
      .optional()
      .catch(undefined),
    sort: column.optional().catch(undefined),
    descending: z.boolean().catch(false),
    ticked: z.array(index).max(MOST_COMPARED).catch([]),
    variant: index.optional().catch(undefined),
  });
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

export const readView = (query: URLSearchParams, outline: Outline): View =>
  viewSchema(outline).parse(Object.fromEntries([...query].map(([name, text]) => [name, parsed(text)])));

/** Only what was chosen is written, so the rest keeps following the study. */
export function writeView(query: URLSearchParams, changes: Partial<View>): URLSearchParams {
  const next = new URLSearchParams(query);
  for (const [name, value] of Object.entries(changes)) {
    const plain = typeof value === 'string' && parsed(value) === value;
    const text = name === 'filter' ? filterText(changes.filter) : plain ? value : JSON.stringify(value);
    if (text && text !== '[]') next.set(name, text);
    else next.delete(name);
  }
  return next;
}
