import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { parse } from 'yaml';
import { analyse, parseModel } from '../../libs/analyses/index.ts';
import { Chain } from '../../libs/fem/block-rod/chain.ts';
import { InputError } from '../../libs/model/input-error.ts';
import { variantSource } from '../../libs/studies/variant-source.ts';
import { example, STUDY_EXAMPLES } from '../harness/client.ts';
import { compile, solve } from './in-process.ts';

const HEIGHT = 'section.shape.height';
const height = { path: HEIGHT, values: [500] };
const ofBeam = (keys) => ({ model: 'beam.yaml', parameters: [height], ...keys });
const points = ({ plan }) => Array.from({ length: plan.limit }, (_, i) => plan.at(i, {}).factors);

function issueOf(study, files?) {
  try {
    compile(study, files);
  } catch (fault) {
    if (fault instanceof InputError) return fault.issues[0];
    throw fault;
  }
  return expect.fail('The study was accepted.');
}

it.each(STUDY_EXAMPLES)('examples/%s.yaml is a study', (name) => {
  expect(compile(example(name)).plan.limit).toBeGreaterThan(1000);
});

describe('values', () => {
  it('are converted to the default unit of their field', () => {
    const study = compile(
      ofBeam({
        parameters: [
          { path: HEIGHT, from: '0,41 m', to: '47 см', step: '30 mm' },
          { path: 'stages.0.loads.0.value', values: ['2 тс/м'] },
          { name: 'span', values: ['6 m'] },
        ],
      }),
    );
    expect(points(study)).toEqual([410, 440, 470].map((h) => [h, 19.6133, 6000]));
    expect(study.outline.columns.slice(0, 3).map(({ unit }) => unit)).toEqual(['mm', 'kN/m', 'mm']);
  });

  it('may be lists, with another parameter inside them', () => {
    const layer = (count) => [{ face: 'bottom', count, diameter: 20, axisDistance: 50, steel: 'A500' }];
    const parameters = [
      { name: 'bars', path: 'section.bars', values: [layer(2), layer(4)] },
      { path: 'section.bars.0.diameter', values: [25] },
    ];
    const { column } = solve(compile(ofBeam({ parameters, outputs: ['steelMass'] })));
    const bar = (Math.PI / 4) * 0.025 ** 2 * 6 * 7850;
    expect(column('steelMass')).toEqual([expect.closeTo(2 * bar, 9), expect.closeTo(4 * bar, 9)]);
  });

  it('are whole where the field is, in a sample too', () => {
    const parameters = [{ path: 'section.bars.0.count', from: 2, to: 5 }];
    const drawn = points(compile(ofBeam({ sampling: 'latin-hypercube', samples: 8, parameters }))).flat();
    expect(drawn.sort()).toEqual([2, 2, 3, 3, 4, 4, 5, 5]);
  });

  it('may be weights and shares, with a `unit` that is true in any spelling', () => {
    const { column } = solve(
      compile({
        constants: { waste: '5 %' },
        parameters: [{ name: 'q', unit: 'кН/м', values: ['2 тс/м'] }],
        outputs: [{ name: 'more', expression: 'q * (1 + waste)' }],
      }),
    );
    expect(column('more')).toEqual([expect.closeTo(2 * 9.80665 * 1.05, 9)]);
  });

  it('are the same class in Cyrillic letters, for an expression as for the model', () => {
    const { column } = solve(
      compile({
        constants: { price: { B25: 118, 'B12.5': 90 } },
        parameters: [
          { name: 'grade', values: ['В25', 'в12,5'] },
          { name: 'same', expression: 'grade', values: ['B12.5', 'B25'] },
        ],
        outputs: [
          { name: 'isCommon', expression: 'grade == "B25"' },
          { name: 'cost', expression: 'price[grade]' },
        ],
      }),
    );
    expect(['same', 'isCommon', 'cost'].flatMap(column)).toEqual([1, 0, 1, 0, 118, 90]);
  });

  it('are not cut in two at a decimal comma', () => {
    const listing = (list) => `kind: study\nparameters:\n  - { name: k, values: ${list} }`;
    expect(issueOf(listing('[2, 2,5, 3]'))).toMatchObject({ code: 'input.comma-in-brackets', line: 3, column: 28 });
    for (const list of ['[2,5,3]', '[2, 5, 3]', '["2,5", 3, 4]']) expect(compile(listing(list)).plan.limit).toBe(3);
  });

  it('reach a section and a frame as well', () => {
    for (const [name, path, value] of [
      ['section', HEIGHT, 620],
      ['frame-prestress', 'name', 'Other'],
    ]) {
      const study = compile(
        { model: 'm', parameters: [{ name: 'p', path, values: [value] }] },
        { model: example(name) },
      );
      const [row] = solve(study).rows;
      const { summary } = analyse(parseModel(variantSource(study, row.values)));
      const outputs = study.outline.columns.flatMap(({ id }, i) => (id in summary ? [[id, row.values[i]]] : []));
      expect(Object.fromEntries(outputs)).toEqual(
        Object.fromEntries(Object.entries(summary).map(([id, quantity]) => [id, quantity.value])),
      );
    }
  });
});

describe('a variant', () => {
  it('that is invalid, excluded or fails a constraint is a row with its cause, and only a solved one has outputs', () => {
    const { rows } = solve(
      compile(
        ofBeam({
          parameters: [{ path: HEIGHT, values: [-1, 2000, 500, 700] }],
          constraints: ['height <= 3 * section.shape.width', 'maxDeflection < spans.0 / 1000'],
          outputs: ['concreteVolume'],
        }),
      ),
    );
    expect(rows.map(({ state, cause, values }) => [state, cause?.code, cause?.field, values[1]])).toEqual([
      ['invalid', 'input.not-positive', HEIGHT, NaN],
      ['excluded', 'study.constraint-broken', '', NaN],
      ['failed', 'study.constraint-broken', '', expect.closeTo(0.9, 12)],
      ['passed', undefined, undefined, expect.closeTo(1.26, 12)],
    ]);
  });

  it('that did not converge, or broke the solver, has no output at all', () => {
    const { evaluate } = Chain.prototype;
    const spy = vi.spyOn(Chain.prototype, 'evaluate');
    onTestFinished(() => spy.mockRestore());
    // Past the service load of 160 kN, so that the run itself does report a deflection.
    spy.mockImplementation(function (...args) {
      const error = evaluate.apply(this, args);
      return this.actions.totalLoad[0] > 200e3 ? NaN : error;
    });
    expect(analyse(parseModel(example('beam'))).summary.maxDeflection).toBeDefined();
    const [unconverged] = solve(compile(ofBeam({}))).rows;
    spy.mockImplementation(() => expect.fail('no bracket'));
    const [broken] = solve(compile(ofBeam({}))).rows;
    expect([unconverged.state, broken.state, broken.cause.message]).toEqual([
      'not-converged',
      'broken',
      'The solver stopped: no bracket',
    ]);
    for (const { values } of [unconverged, broken]) expect(values).toEqual([500, ...Array(7).fill(NaN)]);
  });

  it('does not pass a constraint or a limit state that cannot be judged', () => {
    const model = example('beam').replace('toFailure: true', '');
    const state = (keys) => solve(compile(ofBeam(keys), { model })).rows[0].state;
    expect(state({})).toBe('passed');
    expect(state({ constraints: ['ultimateLoadFactor > 1'] })).toBe('failed');
    expect(state({ limitState: 'ultimateLoadFactor - 1' })).toBe('unchecked');
    expect(state({ limitState: 'maxDeflection < 100' })).toBe('unchecked');
    expect(state({ limitState: '1 - maxDeflection' })).toBe('failed');
  });

  it('has derived numbers and classes, and is written as the model with its comments', () => {
    const study = compile(
      ofBeam({
        constants: { grade: { 520: 'B30' } },
        parameters: [
          { name: 'b', path: 'section.shape.width', expression: 'ceil(h / 2, 50)' },
          { path: 'section.concrete', expression: 'grade[h]', values: ['B25', 'B30'] },
          { name: 'h', path: HEIGHT, values: [520, 530] },
          { path: 'checks.spanToDeflection', values: [200] },
        ],
      }),
    );
    const { rows } = solve(study);
    const source = variantSource(study, rows[0].values);
    expect(parse(source)).toMatchObject({
      section: { shape: { width: 300, height: 520 }, concrete: 'B30' },
      checks: { spanToDeflection: 200 },
    });
    expect(source).toMatch(/concrete: B30 # a class, or measured/);
    expect([rows[1].state, variantSource(study, rows[1].values)]).toEqual(['invalid', null]);
  });

  it('leaves alone what an alias shares with its field', () => {
    const model = example('beam')
      .replace('count: 3, diameter: 20, axisDistance: 50', 'count: 3, diameter: &d 20, axisDistance: 50')
      .replace('selfWeight', '    - { face: top, count: 2, diameter: *d, axisDistance: 50, steel: A500 }\nselfWeight');
    const study = compile(ofBeam({ parameters: [{ path: 'section.bars.0.diameter', values: [25] }] }), { model });
    expect(parse(variantSource(study, [25])).section.bars.map(({ diameter }) => diameter)).toEqual([25, 20]);
  });
});

describe('a table', () => {
  const parameters = [{ name: 'Марка' }, { name: 'h', path: HEIGHT }];
  const study = ofBeam({ sampling: 'table', table: 'rows.csv', parameters });

  it('is read as a spreadsheet saves it, as it is inline', () => {
    const table = '\uFEFFБалки\r\nмарка;H, м;section.concrete\r\nБ-1;0,45;B30\r\n\r\nБ-2;0,6;B25\r\n';
    const inline = [
      { Марка: 'Б-1', h: 450, 'section.concrete': 'B30' },
      { Марка: 'Б-2', h: '60 cm', 'section.concrete': 'B25' },
    ];
    const [saved, clean] = [compile(study, { table }), compile({ ...study, table: inline })];
    expect(points(saved)).toEqual([
      [0, 450, 0],
      [1, 600, 1],
    ]);
    expect([points(clean), clean.outline]).toEqual([points(saved), saved.outline]);
  });

  it('has true and false as a spreadsheet writes them', () => {
    const table = 'Марка,h,selfWeight\na,500,TRUE\nb,500,ложь';
    const compiled = compile(study, { table });
    const sources = points(compiled).map((values) => variantSource(compiled, values));
    expect(sources.map((source) => parse(source).selfWeight)).toEqual([true, false]);
  });

  it.each([
    ['Марка,h,section.concret\na,500,B25', 1, 'study.misspelt-field'],
    ['Марка,h\na,500\nb,', 3, 'study.empty-cell'],
    ['Марка,h\na,500\nb,tall', 3, 'input.not-a-quantity'],
    ['Марка,h (kN)\na,500', 2, 'input.wrong-unit'],
  ])('refuses %j at its line', (table, line, code) => {
    expect(issueOf(study, { table })).toMatchObject({ file: 'rows.csv', line, code });
  });
});

describe('an extension', () => {
  it('of a grid keeps every number, and adds the combinations that are new', () => {
    const study = { parameters: ['a', 'b'].map((name) => ({ name, values: [1, 2] })) };
    const extensions = [
      { column: 'b', values: [3] },
      { column: 'a', values: [0] },
    ];
    expect(points(compile(study, { extensions })).map((point) => point.join(''))).toEqual(
      '11 12 21 22 13 23 01 02 03'.split(' '),
    );
    expect(issueOf(study, { extensions: [{ column: 'a', values: [2] }] }).code).toBe('study.repeated-value');
  });

  it.each(['monte-carlo', 'latin-hypercube', 'sobol', 'saltelli'])(
    'of %s keeps the old and repeats none',
    (sampling) => {
      const study = { sampling, samples: 16, parameters: ['a', 'b'].map((name) => ({ name, from: 0, to: 1 })) };
      const [before, after] = [points(compile(study)), points(compile(study, { extensions: [{ samples: 16 }] }))];
      expect(after.slice(0, before.length)).toEqual(before);
      expect(new Set(after.map(String)).size).toBe(2 * before.length);
    },
  );
});

it('warns that a search leaves out a class with a slip in its name', () => {
  const parameters = [{ path: 'section.concrete', values: ['B2O', 'B25'] }];
  const { warnings } = compile(ofBeam({ sampling: 'search', minimise: 'concreteVolume', parameters }));
  expect(warnings).toMatchObject([{ code: 'study.invalid-in-search', params: { variant: 'section.concrete = B2O' } }]);
});

it('claims no proof for a search that could not price one variant of many', () => {
  const { conclusion } = solve(
    compile(
      ofBeam({
        sampling: 'search',
        minimise: 'cost',
        parameters: [height, { name: 'k', from: 1, to: 400, step: 1 }],
        outputs: [{ name: 'cost', expression: 'k + 0 / (k - 1)' }],
      }),
    ),
  );
  expect(conclusion).toMatchObject({ objective: 2, ending: 'settled' });
});

it('takes a million variants without making them, and refuses one more', () => {
  const parameters = ['a', 'b'].map((name) => ({ name, from: 1, to: 1000, step: 1 }));
  expect(compile({ parameters }).plan.at(999_999, {}).factors).toEqual([1000, 1000]);
  expect(issueOf({ parameters }, { extensions: [{ column: 'a', values: [0] }] }).message).toMatch(/1,001,000 variants/);
  expect(issueOf({ sampling: 'latin-hypercube', samples: 1_000_001, parameters })).toMatchObject({
    field: 'samples',
    message: expect.stringContaining('the limit is 1,000,000'),
  });
});

const one = (parameter, keys = {}) => ({ parameters: [{ path: HEIGHT, ...parameter }], ...keys });
const normal = (name) => ({ name, distribution: 'normal', mean: 1, deviation: 1 });
const correlated = (...pairs) => ({
  sampling: 'monte-carlo',
  parameters: [...'abc'].map(normal),
  correlations: pairs.map(([names, coefficient]) => ({ between: [...names], coefficient })),
});

it.each([
  [one({ path: 'section.shape.heigth', values: [1] }), 'parameters.0.path', /did you mean `section.shape.height`/],
  [one({ path: 'section.shape.flangeWidth', values: [1] }), 'parameters.0.path', /has no field/],
  [one({ path: 'section.bars.1.diameter', values: [1] }), 'parameters.0.path', /has 1 item/],
  [one({ path: 'section.concrete.fc', values: [20] }), 'parameters.0.path', /is "B25" in the model/],
  [one({ path: '__proto__.polluted', values: [1] }), 'parameters.0.path', /has no field/],
  [one({ path: 'kind', values: ['frame'] }), 'parameters.0.path', /cannot change/],
  [one({ path: [HEIGHT, 'stages.0.loads.0.value'], values: [1] }), 'parameters.0.path', /same kind of value/],
  [{ parameters: [height, { path: 'section.shape', values: [{}] }] }, 'parameters.1.path', /would overwrite/],
  [one({ values: [500, '5 kN'] }), 'parameters.0.values.1', /must be a length/],
  [one({ values: [500, '0.5 m'] }), 'parameters.0.values.1', /twice/],
  [one({ values: ['1,250'] }), 'parameters.0.values.0', /can mean/],
  [one({ values: [500], count: 3 }), 'parameters.0.count', /does not go with `values`/],
  [one({ from: 400, to: 600 }), 'parameters.0', /`sampling: grid` needs/],
  [one({ from: 600, to: 400, count: 3 }), 'parameters.0.to', /above `from`/],
  [one({ from: 400, to: 600, step: 70 }), 'parameters.0.step', /nearest end is 610/],
  [one({ path: 'section.bars.0.count', from: 2, to: 5, count: 3 }), 'parameters.0.count', /gives 3.5/],
  [one({ distribution: 'normal', cov: 15 }, { sampling: 'sobol' }), 'parameters.0.cov', /write "15 %"/],
  [one({ distribution: 'normal' }, { sampling: 'sobol' }), 'parameters.0', /`deviation` or `cov`/],
  [{ parameters: [height, { name: 'b', expression: 'steelMass' }] }, 'parameters.1.expression', /finished model/],
  [{ parameters: [height, { name: 'b', expression: 'maxDeflection' }] }, 'parameters.1.expression', /after solving/],
  [{ parameters: [{ name: 'status', values: [1] }] }, 'parameters.0', /is taken/],
  [{ outputs: ['maxDeflexion'] }, 'outputs.0', /which has: maxDeflection/],
  [{ constraints: ['heigth > 1'] }, 'constraints.0', /did you mean `height`/],
  [{ constraints: ['process.exit(1)'] }, 'constraints.0', /function/],
  [{ constraints: ['constructor > 1'] }, 'constraints.0', /not known/],
  [{ samples: 10 }, 'samples', /is only for/],
  [{ sampling: 'form' }, 'limitState', /is required/],
  [{ sampling: 'search', minimise: 'maxDeflection' }, 'minimise', /only after solving/],
  [correlated(['ab', 0.9], ['bc', 0.9], ['ac', -0.9]), 'correlations', /contradict/],
  [correlated(['ab', 0.5], ['ba', 0.5]), 'correlations.1.between', /again/],
  [{ model: { kind: 'beam' } }, 'model.spans', /is required/],
  [{ constants: { carbon: { B25: '300 kg/m3' } } }, 'constants.carbon', /mass or a weight/],
  [{ parameters: [{ name: 'most', values: ['0,2т'] }] }, 'parameters.0.values.0', /mass or a weight/],
  [{ parameters: [{ name: 'span', unit: 'm', values: ['6 m'] }] }, 'parameters.0.unit', /are in mm/],
  [{ outputs: [{ name: 'f', expression: 'maxDeflection', unit: 'см' }] }, 'outputs.0.unit', /are in mm/],
  [{ constants: { dry: '40 %' }, constraints: ['humidity > dry'] }, 'constraints.0', /write `dry` without %/],
  [{ sampling: 'sobol', parameters: [{ ...normal('q'), deviation: '10 %' }] }, 'parameters.0.deviation', /cov: 10 %/],
  [
    one({ path: [HEIGHT, 'section.shape.width'], distribution: 'normal', cov: 0.1 }, { sampling: 'sobol' }),
    'parameters.0.mean',
    /no single value/,
  ],
  [
    {
      parameters: [
        { path: 'spans.0', values: [9000] },
        { path: 'section.shape.width', expression: `${HEIGHT} / 2` },
        { path: HEIGHT, expression: 'spans.0 / 10' },
      ],
    },
    'parameters.1.expression',
    /derived further down/,
  ],
  [
    {
      sampling: 'search',
      minimise: 'cost',
      constants: { price: { B25: 1 } },
      parameters: [{ path: 'section.concrete', values: ['B20', 'B25'] }],
      outputs: [{ name: 'cost', expression: 'price[concrete]' }],
    },
    'minimise',
    /section.concrete = B20/,
  ],
])('refuses %j', (keys, field, message) => {
  expect(issueOf(ofBeam(keys))).toMatchObject({ field, message: expect.stringMatching(message) });
});

it('places a fault at its line, in the study or in the model that it names', () => {
  expect(issueOf(example('study').replace('22, 25', '22, 22'))).toMatchObject({ line: 8, column: 67 });
  const model = example('beam').replace('width: 300', 'width: wide');
  expect(issueOf(example('study'), { model })).toMatchObject({ file: 'beam.yaml', line: 8 });
  expect(() => parseModel(example('study'))).toThrow(/is a study/);
});
