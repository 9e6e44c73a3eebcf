import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Row, State } from '../rows.ts';
import { randomPoints } from '../sampling/points.ts';
import { roundEdges } from './bins.ts';
import { rowFilter } from './filter.ts';
import { ask, codesOf, column, outlineOf, range, tableOf } from './fixtures.ts';
import { sortRows } from './order.ts';
import { ViewError } from './review.ts';
import { Table } from './table.ts';
import { reviewSchema } from './views.ts';

const outline = outlineOf('monte-carlo', [
  column('x', 'factor'),
  { ...column('class', 'factor'), labels: ['B20', 'B25', 'B30'] },
  column('y'),
  column('z'),
]);
const cause = (code: string, params = {}, message = code, field = '') => ({ code, params, message, field });
const point = randomPoints(1, 4);
const sample = range(12_000).map((i): Row => {
  const [x, kind, y, z] = point(i);
  const state: State = i % 97 === 0 ? 'not-converged' : x + y > 1 ? 'passed' : 'failed';
  const values = [x, Math.floor(3 * kind), 10 * y, z];
  return state === 'passed' ? { state, values } : { state, values, cause: cause(state, { y }, `at ${y}`) };
});
const outputs = (...lists: number[][]) =>
  tableOf(
    outlineOf(
      'table',
      lists.map((_, c) => column('abc'[c])),
    ),
    lists[0].map((_, i) => ({ state: 'passed', values: lists.map((list) => list[i]) })),
  );
const everything = {
  filter: { ranges: [{ column: 'x', min: 0.2, max: 0.7 }], among: [{ column: 'class', values: [0, 2] }] },
  rows: { sort: 'class', descending: true },
  histograms: {},
  scatter: { x: 'x', y: 'y' },
  heatMap: { x: 'x', y: 'class', value: 'y' },
  parallel: { columns: ['x', 'class', 'y'] },
  pareto: { objectives: [{ column: 'x' }, { column: 'y' }] },
  sensitivity: { output: 'y' },
  reliability: {},
};

describe('the table', () => {
  it('answers alike whatever the order of the blocks, the retries and the queries between them', () => {
    const table = new Table(outline);
    const broken: Row = { state: 'broken', values: [9, 1, 9, 9], cause: cause('crash', {}, 'after 3 s') };
    table.put({ first: 500, rows: Array(900).fill(broken) });
    for (const block of [7, 2, 9, 0, 4, 1, 8, 3, 6, 5]) {
      ask(table, everything);
      table.put({ first: 1200 * block, rows: sample.slice(1200 * block, 1200 * (block + 1)) });
    }
    const answer = ask(table, everything);
    expect(answer).toEqual(ask(tableOf(outline, sample), everything));
    expect(reviewSchema.parse(answer)).toEqual(answer);
  });

  it('answers every view while it is empty, and says that it is incomplete', () => {
    const answer = reviewSchema.parse(ask(new Table(outline), everything, { size: 10 }));
    expect(codesOf(answer)).toEqual(['incomplete']);
    expect([answer.sensitivity?.estimator, answer.reliability?.estimator]).toEqual([null, null]);
  });

  it('gives each row its own cause back', () => {
    const text = fc.string({ unit: fc.constantFrom(...'0019.-e"\\\0Яx ') });
    const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
    const table = new Table(outline);
    fc.assert(
      fc.property(fc.nat(3), text, text, number, (first, message, name, value) => {
        const given = cause('a', { name, value }, message, 'bars.0');
        table.put({ first, rows: [{ state: 'invalid', values: [], cause: given }] });
        expect(table.variant(first).cause).toEqual(given);
      }),
    );
  });

  it('keeps causes that differ in their numbers in a few bytes each', () => {
    expect(tableOf(outline, sample).bytes / sample.length).toBeLessThan(4 * 8 + 40);
  });

  it('groups failed checks by their names, and other causes by code and field', () => {
    const rows = [
      ['failed', cause('check', { id: 'shear', utilisation: 1.1 })],
      ['invalid', cause('input', { found: 'B1' }, 'no', 'concrete')],
      ['failed', cause('check', { id: 'bending', utilisation: 1.2 })],
      ['failed', cause('check', { id: 'bending', utilisation: 1.3 })],
      ['invalid', cause('input', { found: 'none' }, 'no', 'concrete')],
      ['invalid', cause('input', { found: 'B1' }, 'no', 'steel')],
    ].map(([state, cause]) => ({ state, cause, values: [] }) as Row);
    const { causes } = ask(tableOf(outline, rows), {});
    expect(causes.map(({ index, count }) => `${count} from ${index}`)).toEqual([
      '2 from 1',
      '2 from 2',
      '1 from 0',
      '1 from 5',
    ]);
    expect(causes[1].example).toEqual(rows[2].cause);
  });

  it('takes in the labels of an extended study', () => {
    const table = tableOf(outline, sample.slice(0, 10));
    ask(table, { histograms: {} });
    table.outline = { ...outline, columns: outline.columns.with(1, { ...outline.columns[1], labels: [...'abcd'] }) };
    expect(ask(table, { histograms: {} }).histograms![1].levels).toEqual([0, 1, 2, 3]);
  });

  it.each([
    { filter: { ranges: [{ column: 'nothing' }] } },
    { rows: { sort: 'nothing' } },
    { heatMap: { x: 'x', y: 'y', value: 'class' } },
    { pareto: { objectives: [{ column: 'x' }, { column: 'class' }] } },
    { sensitivity: { output: 'x' } },
    { reliability: { event: { column: 'class', fails: 'above' as const, limit: 1 } } },
  ])('refuses %j', (request) => {
    expect(() => ask(new Table(outline), request)).toThrow(ViewError);
  });
});

describe('rows', () => {
  it('are selected as an export selects them, and never by the outputs of a run that was not solved', () => {
    const filter = { ...everything.filter, ranges: [{ column: 'y', min: 2, max: 2.2 }] };
    const expected = sample.filter(
      ({ state, values: [, kind, y] }) => state !== 'not-converged' && kind !== 1 && y >= 2 && y <= 2.2,
    );
    const answer = ask(tableOf(outline, sample), { filter, rows: { limit: 500 } });
    expect(answer.rows!.map(({ index }) => sample[index])).toEqual(expected);
    expect(sample.filter(rowFilter(outline, filter))).toEqual(expected);
    expect(codesOf(answer)).toEqual(['filtered-without-value']);
  });

  it('sort as numbers do', () => {
    fc.assert(
      fc.property(fc.array(fc.double({ noNaN: true })), (list) => {
        const values = Float64Array.from(list);
        const order = sortRows(Int32Array.from(list.keys()), values);
        expect(Float64Array.from(order, (i) => values[i])).toEqual(values.toSorted());
      }),
    );
  });

  it('come last without a value, and by variant in a tie', () => {
    const table = outputs([2, NaN, -1, 2, 5]);
    const indices = (rows: object) => ask(table, { rows }).rows!.map(({ index }) => index);
    expect(indices({ sort: 'a' })).toEqual([2, 0, 3, 4, 1]);
    expect(indices({ sort: 'a', descending: true })).toEqual([4, 0, 3, 2, 1]);
    expect(indices({ descending: true, offset: 1, limit: 2 })).toEqual([3, 2]);
  });
});

describe('histograms', () => {
  it('have round edges that no filter moves, and put a value on an edge above it', () => {
    const table = outputs(range(21).map((i) => i / 20));
    const filter = { ranges: [{ column: 'a', min: 0.3, max: 0.4 }] };
    expect(ask(table, { filter, histograms: { bins: 10 } }).histograms![0]).toMatchObject({
      edges: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1],
      all: [2, 2, 2, 2, 2, 2, 2, 2, 2, 3],
      selected: [0, 0, 0, 2, 1, 0, 0, 0, 0, 0],
    });
  });

  it('take in any range', () => {
    const number = fc.double({ min: -1e300, max: 1e300, noNaN: true });
    fc.assert(
      fc.property(number, number, fc.boolean(), fc.integer({ min: 2, max: 100 }), (a, b, close, most) => {
        const [min, max] = [a, close ? a * (1 + 2 ** -52) : b].sort((p, q) => p - q);
        const edges = roundEdges(min, max, most);
        expect(edges[0] <= min && edges.at(-1)! >= max && edges.length <= most + 1).toBe(true);
        expect(edges.every((edge, k) => k === 0 || edge > edges[k - 1])).toBe(true);
      }),
    );
  });

  it('work for constant and empty columns, and lose no digits to a large mean', () => {
    const table = outputs([0.1, 0.1, 0.1], [NaN, NaN, NaN], [1e12 + 1, 1e12 + 2, 1e12 + 3]);
    expect(ask(table, { histograms: {} }).histograms).toMatchObject([
      { levels: [0.1], all: [3], spread: { mean: 0.1, deviation: 0 } },
      { levels: [], missing: 3, spread: { count: 0, min: null, mean: null, deviation: null } },
      { spread: { mean: 1e12 + 2, deviation: 1 } },
    ]);
  });

  it('say what they leave out, and when they show no distribution', () => {
    const answer = ask(tableOf({ ...outline, method: 'form' }, sample.slice(0, 200)), { histograms: {} });
    expect(codesOf(answer)).toEqual(['chosen-by-form', 'without-outputs']);
    expect(answer.histograms!.map(({ missing }) => missing)).toEqual([0, 0, 3, 3]);
  });
});

it('maps the share that passes, and the unsolved beside it', () => {
  const rows: Row[] = [
    { state: 'passed', values: [5, 2, 1] },
    { state: 'failed', values: [5, 2, 4] },
    { state: 'not-converged', values: [5, 2, 99] },
    { state: 'invalid', values: [7, 0] },
  ];
  expect(ask(tableOf(outline, rows), { heatMap: everything.heatMap }).heatMap).toEqual({
    x: { levels: [5, 7] },
    y: { levels: [0, 1, 2] },
    cells: [
      { x: 0, y: 2, count: 3, passed: 1, unsolved: 1, mean: 2.5, min: 1, max: 4 },
      { x: 1, y: 0, count: 1, passed: 0, unsolved: 1, mean: null, min: null, max: null },
    ],
  });
});

describe('thinned marks', () => {
  it('keep extremes, a rare state and all of a small selection', () => {
    const rows = sample
      .with(11, { state: 'passed', values: [0.5, 0, 1e6, 0.5] })
      .with(12, { state: 'unchecked', values: [0.5, 0, 5, 0.5] });
    const filter = { ranges: [{ column: 'z', max: 0.005 }] };
    const answer = ask(tableOf(outline, rows), { filter, scatter: everything.scatter, parallel: everything.parallel });
    const selected = range(rows.length).filter((i) => i % 97 !== 0 && rows[i].values[3] <= 0.005);
    for (const marks of [answer.scatter!, answer.parallel!]) {
      expect(marks.indices).toEqual(expect.arrayContaining([11, 12]));
      expect(marks.indices.filter((_, k) => marks.selected[k])).toEqual(selected);
    }
    expect(answer.scatter!.indices.length).toBeLessThan(5000);
    expect(answer.parallel!.indices.length).toBeLessThan(500);
    expect(codesOf(answer)).toContain('thinned');
  });

  it('keep an outlier that is extreme in neither column', () => {
    const xs = sample.map(({ values }) => values[0]);
    const table = outputs(xs.with(777, 0.3), xs.with(777, 0.6));
    expect(ask(table, { scatter: { x: 'a', y: 'b' } }).scatter!.indices).toContain(777);
  });
});

describe('the Pareto front', () => {
  it('is what a comparison of every pair gives, with ties', () => {
    const points = fc.array(fc.tuple(fc.nat(5), fc.nat(5), fc.nat(5)), { minLength: 1, maxLength: 40, size: 'max' });
    fc.assert(
      fc.property(points, fc.array(fc.boolean(), { minLength: 2, maxLength: 3 }), (all, senses) => {
        const costs = all.map((p) => senses.map((maximise, c) => (maximise ? -p[c] : p[c])));
        const chosen = range(all.length).filter((i) => all[i][2] >= 1);
        const beats = (p: number[], q: number[]) => p.every((v, c) => v <= q[c]) && p.some((v, c) => v < q[c]);
        const { pareto } = ask(outputs(...range(3).map((c) => all.map((p) => p[c]))), {
          filter: { ranges: [{ column: 'c', min: 1 }] },
          pareto: { objectives: senses.map((maximise, c) => ({ column: 'abc'[c], maximise })) },
        });
        expect(pareto!.front.map(({ index }) => index).sort((a, b) => a - b)).toEqual(
          chosen.filter((i) => !chosen.some((j) => beats(costs[j], costs[i]))),
        );
      }),
    );
  });

  it('has no variant that failed unless asked to, and never one that was not solved', () => {
    const states = ['passed', 'failed', 'not-converged'] as const;
    const rows = states.map((state, i) => ({ state, values: [-i, 0, -i, 0] }));
    const front = (passingOnly: boolean) =>
      ask(tableOf(outline, rows), { pareto: { ...everything.pareto, passingOnly } }).pareto!.front;
    expect([front(true), front(false)]).toMatchObject([[{ index: 0 }], [{ index: 1 }]]);
  });

  it('keeps its ends when it is thinned', () => {
    const objectives = [{ column: 'a' }, { column: 'b', maximise: true }];
    const { size, front } = ask(outputs(range(3000), range(3000)), { pareto: { objectives } }).pareto!;
    expect([size, front[0].index, front.at(-1)!.index]).toEqual([3000, 0, 2999]);
    expect(front.length).toBeLessThanOrEqual(500);
  });
});
