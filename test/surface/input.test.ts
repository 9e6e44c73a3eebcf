import { expect, it } from 'vitest';
import { codes, ELASTIC, faultOf, meshOf, rectangle, scordelisLo, slab, solve, wall } from './models.ts';

const loaded = (load) => slab({ stages: [{ loads: [load] }] });
const section = { shape: { type: 'rectangle', width: 300, height: 500 }, concrete: ELASTIC, bars: [] };
const mirrored = { sections: { section }, supports: [{ type: 'symmetry', edge: 'right' }] };
const holed = { sections: { section }, openings: [rectangle(600, 600, [2700, 2700])] };
const throughHole = { from: [0, 3000], to: [6000, 3000] };

it.each([
  ['no outline', slab({ outline: undefined }), '', 'surface.one-of'],
  ['a mesh that is too fine', slab({ meshSize: '5 mm' }), 'meshSize', 'surface.too-fine'],
  [
    'bars past the middle',
    slab({ bars: [meshOf('top', 500, { axisDistance: 170 })] }),
    'bars',
    'surface.past-the-middle',
  ],
  [
    'a thin zone under deep bars',
    slab({ bars: [meshOf('top', 500)], zones: [{ region: rectangle(500, 500), thickness: 50 }] }),
    'zones.0',
    'surface.past-the-middle',
  ],
  ['bars with two amounts', slab({ bars: [meshOf('top', 500, { spacing: 200 })] }), 'bars.0', 'surface.one-of'],
  ['too much steel', slab({ bars: [meshOf('both', 50000)] }), 'bars', 'surface.too-much-steel'],
  [
    'a zone off the slab',
    slab({ zones: [{ region: rectangle(500, 500, [7000, 0]) }] }),
    'zones.0.region',
    'surface.empty-region',
  ],
  [
    'a line that runs off the slab',
    loaded({ type: 'line', value: 1, from: [0, 1000], to: [7000, 1000] }),
    'stages.0.loads.0.to',
    'surface.off-the-lines',
  ],
  ['a line with one end', loaded({ type: 'line', value: 1, from: [0, 1000] }), 'stages.0.loads.0', 'surface.one-of'],
  [
    'a point off the slab',
    loaded({ type: 'point', value: 1, at: [7000, 0] }),
    'stages.0.loads.0.at',
    'mesh.point-outside',
  ],
  ['a load with no size', loaded({ type: 'area' }), 'stages.0.loads.0', 'surface.one-of'],
  [
    'a group without a mesh',
    loaded({ type: 'area', value: 1, group: 'roof' }),
    'stages.0.loads.0.group',
    'surface.no-group',
  ],
  [
    'a settlement of no support',
    loaded({ type: 'settlement', support: 2, value: 5 }),
    'stages.0.loads.0.support',
    'surface.cannot-settle',
  ],
  [
    'a straight edge of a circle',
    slab({ outline: { type: 'circle', diameter: 6000 }, supports: [{ type: 'hinged', edge: 'left' }] }),
    'supports.0.edge',
    'surface.no-edge',
  ],
  [
    'rectangles in a circle',
    slab({ outline: { type: 'circle', diameter: 6000 }, element: 'rectangle-16' }),
    'element',
    'surface.needs-grid',
  ],
  [
    'a diagram that the law cannot follow',
    slab({ concrete: { class: 'B30', diagram: 'two-line' } }),
    'concrete.diagram',
    'surface.own-diagram',
  ],
  [
    'shrinkage',
    slab({ concrete: { class: 'B30', shrinkage: true } }),
    'concrete.shrinkage',
    'surface.not-in-plane-stress',
  ],
  ['a linear run to failure', slab({ toFailure: true }), 'toFailure', 'surface.not-with'],
  ['linear creep', slab({ stages: [{ sustained: true }] }), 'stages.0.sustained', 'surface.linear-creep'],
  ['checks without a strength', slab({ checks: {} }), 'concrete', 'frame.no-strength'],
  ['an unknown section', slab({ beams: [{ section: 'rib', edge: 'left' }] }), 'beams.0.section', 'frame.unknown-name'],
  [
    'a column off the slab',
    slab({ sections: { section }, columns: [{ section: 'section', at: [[9000, 0]], below: 3000 }] }),
    'columns.0.at.0',
    'surface.off-the-mesh',
  ],
  [
    'a beam on curved triangles',
    scordelisLo({ element: 'curved-triangle', sections: { section }, beams: [{ section: 'section', edge: 'right' }] }),
    'beams',
    'surface.not-with',
  ],
  [
    'symmetry on a slanting plane',
    scordelisLo({ supports: [{ type: 'symmetry', edge: 'right' }] }),
    'supports.0.type',
    'surface.no-mirror',
  ],
  [
    'a beam on a mirror',
    slab({ ...mirrored, beams: [{ section: 'section', edge: 'right' }] }),
    'beams.0',
    'surface.on-mirror',
  ],
  [
    'a column on a mirror',
    slab({ ...mirrored, columns: [{ section: 'section', at: [[6000, 3000]], below: 3000 }] }),
    'columns.0.at.0',
    'surface.on-mirror',
  ],
  [
    'a beam across an opening',
    slab({ ...holed, beams: [{ section: 'section', ...throughHole }] }),
    'beams.0',
    'surface.beam-over-opening',
  ],
  [
    'a column in an opening',
    slab({ ...holed, columns: [{ section: 'section', at: [[3000, 3000]], below: 3000 }] }),
    'columns.0.at.0',
    'surface.off-the-mesh',
  ],
])('refuses %s', (_, model, field, code) => {
  expect(faultOf(model)).toMatchObject({ field, code });
});

it.each([
  ['a wall on rollers', wall({ supports: [{ type: 'roller', edge: 'bottom' }] }), /can (move along|turn about)/],
  ['a slab on one hinge', slab({ supports: [{ type: 'hinged', edge: 'left' }] }), /can (move along z|turn about)/],
  [
    'a sliding slab that is pushed sideways',
    loaded({ type: 'area', value: 1, direction: 'x' }),
    /can (move along [xy]|turn about z)/,
  ],
  [
    'a part that an opening cuts off',
    wall({ openings: [rectangle(2000, 500, [-500, 5000])] }),
    /y = (5[5-9]\d\d|[6-9]\d{3}|10000) mm/,
  ],
])('names a node and a direction of %s', (_, model, words) => {
  const { field, code, message } = faultOf(model);
  expect([field, code]).toEqual(['supports', 'surface.mechanism']);
  expect(message).toMatch(words);
});

it('warns of a coarse mesh', () => {
  const warns = (model) => codes(solve(model).warnings).includes('surface.coarse');
  expect([slab({ meshSize: 1500 }), wall({ meshSize: 500 }), slab(), wall()].map(warns)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

it('warns of the part of a line load that crosses an opening', () => {
  const { warnings } = solve(slab({ ...holed, stages: [{ loads: [{ type: 'line', value: 10, ...throughHole }] }] }));
  expect(warnings.find(({ code }) => code === 'surface.load-over-opening').params.length).toBeCloseTo(600, 6);
});
