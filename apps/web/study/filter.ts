import type { Filter } from '../../../libs/studies/review/views.ts';

/** What the filter asks of one column: a range with its ends, or some of its classes. */
export interface Condition {
  column: string;
  min?: number;
  max?: number;
  values?: number[];
}

export const conditionsOf = ({ ranges = [], among = [] }: Filter): Condition[] => [...ranges, ...among];
export const conditionOn = (filter: Filter, id: string) => conditionsOf(filter).find(({ column }) => column === id);

/** Without empty parts, so that equal selections have equal texts. */
export function filterOf(states: Filter['states'], conditions: Condition[]): Filter {
  const ranges = conditions.flatMap(({ column, min, max, values }) => (values ? [] : [{ column, min, max }]));
  const among = conditions.flatMap(({ column, values }) => (values ? [{ column, values }] : []));
  return {
    ...(states && states.length > 0 && { states }),
    ...(ranges.length > 0 && { ranges }),
    ...(among.length > 0 && { among }),
  };
}

/** Each condition takes the place of any earlier one on its column. */
export function withConditions(filter: Filter, ...added: Condition[]): Filter {
  const byColumn = new Map([...conditionsOf(filter), ...added].map((condition) => [condition.column, condition]));
  return filterOf(filter.states, [...byColumn.values()]);
}

export const without = (filter: Filter, id: string) =>
  filterOf(
    filter.states,
    conditionsOf(filter).filter(({ column }) => column !== id),
  );

/** As addresses write it; empty if it selects all. */
export const filterText = (filter: Filter = {}) => (Object.keys(filter).length > 0 ? JSON.stringify(filter) : '');
