// Models with answers in closed form, which the verification cases and the tests share.

export const rectangle = (width: number, height: number, at = [0, 0]) => ({
  type: 'rectangle',
  at,
  size: [width, height],
});

const BARE = { selfWeight: false, checks: false };
export const STEEL = { fy: 400, E: 200000 };

/** One element, 1 m square and 100 mm thick, under uniform stresses in MPa. `ratios` are those of the bars along x and y. */
export function panel([x, y, xy]: number[], ratios: number[], more: object = {}): object {
  const edges = { right: [x, xy], left: [-x, -xy], top: [xy, y], bottom: [-xy, -y] };
  const loads = Object.entries(edges).flatMap(([edge, stresses]) =>
    stresses.map((stress, axis) => ({ type: 'line', edge, value: 100 * stress, direction: 'xy'[axis] })),
  );
  return {
    kind: 'wall',
    outline: rectangle(1000, 1000),
    meshSize: 1000,
    thickness: 100,
    concrete: 'B30',
    bars: ratios.map((ratio, axis) => ({ direction: 'xy'[axis], area: 1e5 * ratio, diameter: 10, steel: STEEL })),
    supports: [
      { type: 'pin', at: [0, 0] },
      { type: 'roller', at: [1000, 0] },
    ],
    stages: [{ loads }],
    ...BARE,
    ...more,
  };
}

/**
 * A quarter of a hinged square slab of 4 m, free to slide, under 10 kPa. Its plastic moment is 30 kN·m/m for both signs:
 * the meshes of both faces yield with T = 205 kN/m each, and T·h − 2·T²/f_c = 30 kN·m/m.
 */
export const hingedSquare = (elements: number, more: object = {}): object => ({
  kind: 'slab',
  outline: rectangle(2000, 2000),
  meshSize: 4000 / elements,
  thickness: 160,
  concrete: { fc: 30 },
  bars: [{ face: 'both', direction: 'both', area: 205e3 / STEEL.fy, diameter: 10, axisDistance: 35, steel: STEEL }],
  supports: [
    { type: 'hinged', edge: ['left', 'bottom'] },
    { type: 'symmetry', edge: ['right', 'top'] },
  ],
  stages: [{ loads: [{ type: 'area', value: 10 }], steps: 1 }],
  toFailure: true,
  ...BARE,
  ...more,
});

/** A strip of 3 m with line loads at its thirds, so that its middle metre is under `moment`, in kN·m/m. */
export const bentStrip = (moment: number, more: object = {}): object => ({
  kind: 'slab',
  outline: rectangle(3000, 500),
  meshSize: 500,
  thickness: 200,
  bars: [{ face: 'bottom', direction: 'x', area: 1000, diameter: 12, axisDistance: 30, steel: STEEL }],
  supports: [{ type: 'hinged', edge: ['left', 'right'] }],
  stages: [{ loads: [1000, 2000].map((x) => ({ type: 'line', from: [x, 0], to: [x, 500], value: moment })) }],
  ...BARE,
  ...more,
});

/** The roof of Scordelis and Lo, in mm and MPa where they have feet and kips per square foot. */
export const scordelisLo = (more: object): object => ({
  kind: 'shell',
  surface: { type: 'cylinder', length: 25000, radius: 25000, arc: [0, 40] },
  thickness: 250,
  concrete: { E: 432000, diagram: 'elastic' },
  poisson: 0,
  supports: [
    { type: 'diaphragm', edge: 'start' },
    { type: 'symmetry', edge: ['end', 'left'] },
  ],
  stages: [{ loads: [{ type: 'area', value: 90 }] }],
  ...BARE,
  ...more,
});
