import { describe, expect, it } from 'vitest';
import { readDrawing } from '../../libs/importing/dxf/drawing.ts';
import { type DrawingOptions, drawnSection } from '../../libs/importing/dxf/drawn-section.ts';
import { momentsOf } from '../../libs/sections/polygon.ts';
import { example } from '../harness/client.ts';
import { arc, block, box, circle, donut, dxf, ellipse, insert, line, MIRRORED } from './drawings.ts';
import { oldPolyline, other, point, polyline } from './drawings.ts';
import { CLEAN, column, DRAWING, FORCES, refusalOf, resolved, resultOf, utf16, utf8, windows1251 } from './files.ts';

const read = (text: string, options?: DrawingOptions) => drawnSection(readDrawing(utf8(text)), options);
const areaOf = (text: string) =>
  read(text).rings.reduce((sum, ring, i) => sum + (i ? -1 : 1) * momentsOf([ring]).area, 0);
const barsOf = (text: string, options?: DrawingOptions) =>
  read(text, options).bars.map((bar) => [bar.x, bar.y, bar.diameter]);
const OUTLINE = box(-200, -300, 200, 300, 'outline');
const QUARTER = Math.tan(Math.PI / 8);

describe('a drawing gives the result of the section as typed', () => {
  const model = column(
    '{ file: forces.csv }',
    'section:\n  file: k1.dxf\n  concrete: B30 # cast in place\n  steel: A500\n',
  );
  it.each<[string, Uint8Array, string]>([
    ['in UTF-8', utf8(DRAWING), model],
    ['in UTF-16', utf16(`\uFEFF${DRAWING}`), model],
    [
      'in Windows-1251, by its layers',
      windows1251(DRAWING),
      model.replace('  steel', '  barLayers: арматура\n  steel'),
    ],
    ['with LF', utf8(DRAWING.replaceAll('\r', '')), model],
  ])('%s', (_, file, source) => {
    const merged = resolved(source, { 'k1.dxf': file, 'forces.csv': FORCES });
    expect(resultOf(merged)).toEqual(resultOf(CLEAN));
    expect(merged).toMatch(/# cast in place[^]*# From k1\.dxf/);
  });

  it('and a bar that the model refuses is placed at its entity', () => {
    const file = dxf([OUTLINE, circle([0, 0], 20), circle([195, 0], 20)]);
    const at = file.split('\r\n').lastIndexOf('CIRCLE') + 1;
    expect(refusalOf(() => resolved(model, { 'k1.dxf': file, 'forces.csv': FORCES }))).toContain(
      `k1.dxf:${at}:1: bars: puts a 20 mm bar partly outside the concrete`,
    );
  });

  it('but a beam takes none', () => {
    const beam = example('beam').replace(/ {2}shape:.*/, '  file: k1.dxf');
    expect(refusalOf(() => resolved(beam, { 'k1.dxf': DRAWING }))).toContain(
      'kind beam has no section that a drawing can fill',
    );
  });
});

describe('the area is that of the closed form', () => {
  const rounded = [
    [0, 0],
    [400, 0],
    [400, 500, QUARTER],
    [300, 600],
    [0, 600],
  ] as const;
  const corner = 400 * 600 - (1 - Math.PI / 4) * 100 ** 2;
  const sides = [
    line([0, 600], [300, 600]),
    line([400, 0], [0, 0]),
    line([0, 0], [0, 300]),
    line([0, 300.05], [0, 600]),
    line([400, 0], [400, 500]),
  ];
  it.each<[string, string, number]>([
    ['with a rounded corner', dxf([polyline([...rounded])]), corner],
    ['of an old polyline', dxf([oldPolyline([...rounded])]), corner],
    ['mirrored', dxf([polyline([...rounded], '0', [[70, 1], ...MIRRORED])]), corner],
    ['of loose lines in any order, one drawn twice', dxf([...sides, sides[0], arc([300, 500], 100, 0, 90)]), corner],
    ['with a mirrored arc', dxf([...sides, arc([-300, 500], 100, 90, 180, MIRRORED)]), corner],
    [
      'with a notch',
      dxf([
        polyline([
          [0, 0],
          [400, 0],
          [400, 500, -QUARTER],
          [300, 600],
          [0, 600],
        ]),
      ]),
      240_000 - (Math.PI * 100 ** 2) / 4,
    ],
    ['of an ellipse', dxf([ellipse([300, 400], 0.5)]), Math.PI * 500 * 250],
    [
      'with round and square holes',
      dxf([OUTLINE, circle([0, 100], 150), box(-50, -200, 50, -100)]),
      230_000 - Math.PI * 75 ** 2,
    ],
    ['in metres, far away', dxf([box(5e5, 6e6, 5e5 + 0.4, 6e6 + 0.6)], { units: 6 }), 240_000],
    [
      'of a stretched block',
      dxf(
        [
          insert(
            'c',
            [7, 9],
            [
              [41, 2],
              [42, 3],
              [50, 30],
            ],
          ),
        ],
        { blocks: [block('C', [0, 0], [circle([0, 0], 200)])] },
      ),
      6 * Math.PI * 100 ** 2,
    ],
  ])('%s', (_, text, area) => {
    // Corners are rounded to 0.001 mm, along at most 2.5 m.
    expect(Math.abs(areaOf(text) - area)).toBeLessThan(0.0005 * 2500);
  });

  it('and the sides stray from a curve by at most 0.13 % of its radius', () => {
    const { rings } = read(
      dxf([
        polyline([
          [-500, 0],
          [500, 0, 1],
        ]),
      ]),
    );
    const curve = rings[0].map(({ x, y }) => ({ x, y: y + 250 })).filter(({ y }) => y > 1);
    const middles = curve.slice(1).map((to, i) => ({ x: (to.x + curve[i].x) / 2, y: (to.y + curve[i].y) / 2 }));
    for (const { x, y } of [...curve, ...middles]) expect(Math.abs(Math.hypot(x, y) / 500 - 1)).toBeLessThan(0.0013);
  });
});

it.each(
  (
    [
      [dxf([circle([5, 5], 500)]), { type: 'circle', diameter: 500 }],
      [
        dxf([circle([5, 5], 500), arc([5, 5], 150, 0, 180), arc([5, 5], 150, 180, 0)]),
        { type: 'ring', innerDiameter: 300 },
      ],
      [
        dxf([OUTLINE, box(-120, -200, 120, 150)]),
        { type: 'box', thickness: 80, flangeThickness: 150, bottomFlangeThickness: 100 },
      ],
      [
        dxf([
          polyline([
            [0, 0],
            [200, 0],
            [200, 400],
            [400, 400],
            [400, 500],
            [-200, 500],
            [-200, 400],
            [0, 400],
          ]),
        ]),
        { type: 'T', width: 200, height: 500, flangeWidth: 600, flangeThickness: 100 },
      ],
      [
        dxf([
          polyline([
            [0, 0],
            [200, 0],
            [200, 400],
            [400, 400],
            [400, 500],
            [0, 500],
          ]),
        ]),
        { type: 'polygon' },
      ],
    ] as [string, object][]
  ).map(([text, shape]) => ({ text, shape })),
)('names the shape $shape.type', ({ text, shape }) => expect(read(text).shape).toMatchObject(shape));

describe('bars', () => {
  it('come from circles, donuts and points, once each', () => {
    const text = dxf([
      OUTLINE,
      circle([10, 20], 25),
      circle([10, 20], 25),
      point([10, 20]),
      donut([-90, 0], 16),
      point([0, -250]),
    ]);
    expect(barsOf(text, { diameter: 12 })).toEqual([
      [10, 20, 25],
      [-90, 0, 16],
      [0, -250, 12],
    ]);
  });

  it('follow mirroring, and the base, scale, turn and rows of blocks', () => {
    const blocks = [
      block('bar', [5, 5], [circle([15, 5], 10)]),
      block(
        'row',
        [0, 0],
        [
          insert(
            'bar',
            [0, 0],
            [
              [70, 2],
              [44, 60],
            ],
          ),
        ],
      ),
    ];
    const turned = insert(
      'row',
      [100, -200],
      [
        [41, 2],
        [42, 2],
        [50, 90],
      ],
    );
    const text = dxf([OUTLINE, circle([150, 250], 20, '0', MIRRORED), turned, insert('bar', [50, 0], MIRRORED)], {
      blocks,
    });
    expect(barsOf(text)).toEqual([
      [-150, 250, 20],
      [100, -180, 20],
      [100, -60, 20],
      [-60, 0, 10],
    ]);
  });

  it('are told from holes and stirrups by layers', () => {
    const entities = [
      OUTLINE,
      circle([0, 0], 30, 'outline'),
      circle([0, 100], 50, 'steel'),
      box(-170, -270, 170, 270, 'steel'),
    ];
    const clutter = [
      other('MTEXT'),
      other('HATCH'),
      line([0, 0], [9, 9], 'axes'),
      circle([9, 900], 10, '0', [[67, 1]]),
    ];
    const text = dxf([...entities, ...clutter], { frozen: ['AXES'] });
    const { rings, notes } = read(text, { barLayers: ['STEEL'] });
    expect([rings.length, barsOf(text, { barLayers: ['steel'] })]).toEqual([2, [[0, 100, 50]]]);
    expect(notes.at(-1)?.message).toBe('2 piece(s) on the layers "steel", "axes" are left out.');
  });
});

it.each<[string, string, DrawingOptions?]>([
  ['is a DWG drawing', 'AC1032\0\0\0'],
  ['is a binary DXF', 'AutoCAD Binary DXF\r\n\x1a\0'],
  ['is not a DXF drawing', 'name,x\n1,2'],
  ['ends before its last record', DRAWING.slice(0, DRAWING.lastIndexOf('  0\r\nCIRCLE'))],
  ['does not say what its unit is', dxf([OUTLINE], { units: 0 })],
  ['by the drawing’s own unit, in, the section is 15240 mm across', dxf([OUTLINE], { units: 1 })],
  ['the section is 0.6 mm across', dxf([box(0, 0, 0.4, 0.6)])],
  [
    'ends at (0, 500) and nothing continues it',
    dxf([
      polyline(
        [
          [0, 0],
          [400, 0],
          [400, 500],
          [0, 500],
        ],
        '0',
        [],
      ),
    ]),
  ],
  ['more than two lines meet', dxf([OUTLINE, line([200, 300], [-200, -300])])],
  [
    'crosses or touches itself',
    dxf([
      polyline([
        [0, 0],
        [400, 500],
        [400, 0],
        [0, 400],
      ]),
    ]),
  ],
  ['more than one section', dxf([OUTLINE, box(500, 0, 800, 300)])],
  ['more than one section', dxf([OUTLINE, box(100, 0, 300, 200)])],
  ['if that is a stirrup', dxf([OUTLINE, box(-170, -270, 170, 270), circle([0, 0], 20)])],
  ['can be a bar or a hole', dxf([OUTLINE, circle([0, 0], 50)])],
  ['lies outside the concrete', dxf([OUTLINE, circle([900, 0], 20)])],
  ['give their `diameter`', dxf([OUTLINE, point([0, 0])])],
  ['a SPLINE on the layer "0" cannot be read', dxf([OUTLINE, other('SPLINE')])],
  [
    'does not lie in the XY plane',
    dxf([
      OUTLINE,
      circle([0, 0], 20, '0', [
        [210, 1],
        [230, 0],
      ]),
    ]),
  ],
  [
    'is not in the file, or holds itself',
    dxf([insert('a', [0, 0])], { blocks: [block('a', [0, 0], [insert('a', [1, 1])])] }),
  ],
  [
    'more than 200000 pieces',
    dxf(
      [
        insert(
          'a',
          [0, 0],
          [
            [70, 30_000],
            [71, 30_000],
          ],
        ),
      ],
      { blocks: [block('a', [0, 0], [])] },
    ),
  ],
  ['nothing on a layer "concrete"; it has "outline"', dxf([OUTLINE]), { outlineLayers: ['concrete'] }],
])('refuses a drawing: %s', (cause, text, options) => expect(refusalOf(() => read(text, options))).toContain(cause));
