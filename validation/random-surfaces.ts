import { Dice, fromThrows, randomSuite } from './random-models.ts';

const rectangle = (x: number, y: number, width: number, height: number) => ({
  type: 'rectangle',
  at: [x, y].map(Math.round),
  size: [width, height].map(Math.round),
});

function materialsOf({ between, oneOf }: Dice) {
  return oneOf<unknown[]>(
    [oneOf('B20', 'B25', 'B30', 'B40', 'B60'), oneOf('A400', 'A500', 'A600')],
    [oneOf('C20/25', 'C30/37', 'C50/60'), 'B500B'],
    [{ fc: between(18, 60) }, { fy: between(300, 600) }],
  );
}

function wallFrom(dice: Dice) {
  const { between, chance } = dice;
  const [concrete, steel] = materialsOf(dice);
  const [length, thickness] = [100 * Math.round(between(20, 70)), between(150, 350)];
  const isBeam = chance(0.5);
  const height = Math.round(length * (isBeam ? between(0.35, 0.8) : between(0.7, 2.5)));
  const barsOf = (direction: string, least: number, most: number) => ({
    direction,
    area: 10 * between(least, most) * thickness,
    diameter: 12,
    steel,
  });
  const edge = length / 10;
  const regions = isBeam
    ? [rectangle(0, 0, length, height / 8)]
    : [0, length - edge].map((x) => rectangle(x, 0, edge, height));
  const more = [barsOf(isBeam ? 'x' : 'y', 0.3, 3)];
  const push = { direction: 'x' };
  return {
    kind: 'wall',
    outline: rectangle(0, 0, length, height),
    openings: chance(0.4)
      ? [rectangle(length * between(0.2, 0.55), height * between(0.2, 0.5), length / 5, height / 4)]
      : [],
    meshSize: Math.min(length, height) / 8,
    thickness,
    concrete,
    bars: [barsOf('x', 0.15, 1), barsOf('y', 0.15, 1)],
    zones: regions.map((region) => ({ region, bars: more })),
    supports: isBeam
      ? [
          { type: 'pin', from: [0, 0], to: [edge, 0] },
          { type: 'roller', from: [length - edge, 0], to: [length, 0] },
        ]
      : [{ type: 'fixed', edge: 'bottom' }],
    stages: [
      {
        sustained: chance(0.3),
        loads: [{ type: 'line', edge: 'top', value: thickness * (isBeam ? between(0.3, 1.5) : between(0, 5)) }],
      },
    ],
    ...(isBeam
      ? { toFailure: true }
      : {
          pushover: {
            loads: [{ type: 'line', edge: 'top', total: 100, ...push }],
            at: [0, height],
            ...push,
            target: height / 50,
          },
        }),
  };
}

function slabFrom(dice: Dice) {
  const { between, chance, oneOf } = dice;
  const [concrete, steel] = materialsOf(dice);
  const width = 100 * Math.round(between(35, 75));
  const length = Math.round(width * between(1, 1.6));
  const thickness = width / between(24, 36);
  const meshOf = (face: string) => ({
    face,
    direction: 'both',
    area: 10 * between(0.15, 0.9) * thickness,
    diameter: 10,
    axisDistance: 30,
    steel,
  });
  const type = () => oneOf('hinged', 'hinged', 'clamped', 'fixed');
  const layout = oneOf('edges', 'edges', 'one-way', 'resting', 'skew', 'columns');
  const corners = [
    [0, 0],
    [length, 0],
    [length + width / 3, width],
    [width / 3, width],
  ];
  const column = {
    shape: { type: 'rectangle', width: 400, height: 400 },
    concrete,
    bars: ['bottom', 'top'].map((face) => ({ face, count: 3, diameter: 20, axisDistance: 50, steel })),
  };
  const supports = {
    edges: ['left', 'right', 'bottom', 'top'].map((edge) => ({ type: type(), edge })),
    'one-way': ['bottom', 'top'].map((edge) => ({ type: type(), edge })),
    resting: [{ type: 'resting', edge: 'all' }],
    skew: [{ type: type(), edge: 'all' }],
    columns: [{ type: 'symmetry', edge: ['right', 'top'] }],
  }[layout];
  const onColumn = layout === 'columns';
  return {
    kind: 'slab',
    outline:
      layout === 'skew'
        ? { type: 'polygon', points: corners }
        : rectangle(0, 0, length * (onColumn ? 0.6 : 1), width * (onColumn ? 0.6 : 1)),
    openings:
      layout === 'edges' && chance(0.4)
        ? [rectangle(length * between(0.2, 0.6), width * between(0.2, 0.6), length / 6, width / 6)]
        : [],
    meshSize: width / (onColumn ? 12 : 8),
    thickness,
    concrete,
    bars: [meshOf('bottom'), ...(layout === 'resting' && chance(0.5) ? [] : [meshOf('top')])],
    supports,
    ...(onColumn && {
      sections: { column },
      columns: [{ section: 'column', at: [[600, 600]], below: 3000, above: 3000 }],
    }),
    stages: [
      { sustained: chance(0.4), loads: [{ type: 'area', value: between(1, 4) }] },
      { loads: [{ type: 'area', value: between(1.5, 6) }] },
    ],
    toFailure: true,
  };
}

function shellFrom(dice: Dice) {
  const { between, chance } = dice;
  const [concrete, steel] = materialsOf(dice);
  const [span, thickness] = [between(6000, 14000), between(80, 140)];
  const isDome = chance(0.4);
  return {
    kind: 'shell',
    surface: isDome
      ? { type: 'dome', span: 2 * span, rise: span * between(0.3, 0.7), opening: span / 5, arc: [0, 90] }
      : { type: 'barrel', length: span * between(1, 1.6), span, rise: span * between(0.2, 0.4), half: true },
    ...(chance(0.25) ? { element: 'curved-triangle', divisions: [4, 4] } : { divisions: [10, 8] }),
    thickness,
    concrete,
    bars: [
      {
        face: 'both',
        direction: 'both',
        area: 10 * between(0.2, 0.9) * thickness,
        diameter: 8,
        axisDistance: 20,
        steel,
      },
    ],
    supports: isDome
      ? [
          { type: 'symmetry', edge: ['left', 'right'] },
          { type: chance(0.5) ? 'pinned' : 'roller', edge: 'end' },
        ]
      : [
          { type: 'diaphragm', edge: ['start', 'end'] },
          { type: 'symmetry', edge: 'left' },
        ],
    stages: [{ sustained: chance(0.3), loads: [{ type: 'area', value: between(0.5, 2.5), direction: 'projected' }] }],
    toFailure: true,
  };
}

/** Walls, slabs and shells within practice, on coarse meshes and default settings, each taken to failure. */
export const anySurface = fromThrows((throws) => {
  const dice = new Dice(throws);
  return {
    ...dice.oneOf<(own: Dice) => object>(wallFrom, wallFrom, slabFrom, slabFrom, shellFrom)(dice),
    selfWeight: true,
  };
});

export const randomSurfaces = randomSuite('surfaces', anySurface, 150, 0.99);
