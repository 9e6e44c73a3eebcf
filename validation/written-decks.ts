import type { Triple } from '../libs/fem/solid/element.ts';
import { SOLID_ELEMENTS } from '../libs/fem/solid/elements/index.ts';
import { gridOf } from '../libs/fem/solid/grid.ts';

export type ElementType = keyof typeof SOLID_ELEMENTS;

const inLines = (values: (number | string)[]) =>
  Array.from({ length: Math.ceil(values.length / 16) }, (_, i) => values.slice(16 * i, 16 * i + 16).join(', '));

/**
 * The mesh of a block as the start of a deck, with the sets NALL and EALL. Each side, from X0 to Z1, is a set of nodes,
 * and a surface with an S before its name. `warp` moves the nodes.
 */
export function blockDeck(type: ElementType, size: Triple, divisions: Triple, warp = (at: number[]) => at): string {
  const element = SOLID_ELEMENTS[type];
  const cells = gridOf(
    element,
    divisions.map((count, i) => Array.from({ length: count + 1 }, (_, j) => size[i] * (j / count))),
  );
  const places = Array.from({ length: cells.positions.length / 3 }, (_, i) => [
    ...cells.positions.subarray(3 * i, 3 * i + 3),
  ]);
  const all = Array.from({ length: cells.count }, (_, cell) => [...cells.nodesOf(cell)]);
  const sides = ['X0', 'X1', 'Y0', 'Y1', 'Z0', 'Z1'].flatMap((name, i) => {
    const isOn = (node: number) => places[node][i >> 1] === (i % 2) * size[i >> 1];
    const faces = all.flatMap((nodes, cell) =>
      element.faces.flatMap((corners, face) =>
        corners.every((corner) => isOn(nodes[corner])) ? [`${cell + 1}, S${face + 1}`] : [],
      ),
    );
    const nodes = [...places.keys()].filter(isOn).map((node) => node + 1);
    return [`*NSET, NSET=${name}`, ...inLines(nodes), `*SURFACE, NAME=S${name}`, ...faces];
  });
  return [
    '*NODE, NSET=NALL',
    ...places.map(
      (at, node) =>
        `${node + 1}, ${warp(at)
          .map((x) => x.toExponential(9))
          .join(', ')}`,
    ),
    `*ELEMENT, TYPE=${type}, ELSET=EALL`,
    ...all.map((nodes, cell) => inLines([cell + 1, ...nodes.map((node) => node + 1)]).join(',\n')),
    ...sides,
    '',
  ].join('\n');
}

const ELASTIC = {
  ISO: '30000., 0.2',
  'ENGINEERING CONSTANTS': '30000., 20000., 9000., 0.3, 0.2, 0.1, 7000., 5000.\n3000.',
  ORTHO: '50000., 9000., 30000., 7000., 5000., 20000., 8000., 6000.\n4000.',
  ANISO: [
    '50000., 9000., 30000., 7000., 5000., 20000., 900., -800.',
    '700., 8000., -600., 500., 400., 1300., 6000., 1200.',
    '-1100., 1000., -300., 200., 4000.',
  ].join('\n'),
};

const STEPS = [
  '*CLOAD\nX1, 3, -50.\nX1, 3, -20.\n*CLOAD\nX1, 2, 30.',
  '*CLOAD\nX1, 3, 10.',
  '*CLOAD, OP=NEW\n*DSLOAD\nSZ1, P, 0.2\nSY0, P, -0.1\nSX1, P, 3.',
  '*DSLOAD\nSZ0, P, 0.3\nSY1, P, 0.1\nSZ1, P, 0.05\n*DLOAD\n1, P1, 2.\n1, P1, 1.\n2, P2, 4.\n3, P3, 5.\n4, P4, -6.',
  '*DLOAD, OP=NEW\nEALL, GRAV, 9810., 0., 3., -4.',
  '*DLOAD\nEALL, GRAV, 2000., 0., 0.6, -0.8\nEALL, GRAV, 9000., 1., 0., 0.',
  '*DLOAD, OP=NEW\nEALL, CENTRIF, 400., -100., 50., 0., 0., 1., 2.',
  '*BOUNDARY, FIXED\nX1, 1, 3\n*DLOAD, OP=NEW\nEALL, GRAV, 9810., 0., 0., -1.',
  '*BOUNDARY\nX1, 3, 3, 0.01',
  '*BOUNDARY, OP=NEW\nX1, 1, 3\nX0, 2, 2, 0.02',
];

const bent = ([x, y, z]: number[]) => [x + 0.1 * z + 2e-4 * y * y, y * (1 + x / 3000), z + 1e-4 * x * (x + y)];

/** CalculiX's own decks hold no C3D4 and few loads, so each element and material also gets every load on a curved mesh. */
export const writtenDecks = (): [name: string, deck: string][] =>
  (Object.keys(SOLID_ELEMENTS) as ElementType[]).flatMap((type) =>
    Object.entries(ELASTIC).map(([material, constants]): [string, string] => [
      `${type}, ${material}`,
      [
        blockDeck(type, [900, 300, 400], [4, 2, 2], bent),
        `*MATERIAL, NAME=M\n*ELASTIC, TYPE=${material}\n${constants}\n*DENSITY\n2.5e-9`,
        '*SOLID SECTION, ELSET=EALL, MATERIAL=M\n*BOUNDARY\nX0, 1, 3',
        ...STEPS.map((step) => `*STEP\n*STATIC\n${step}\n*END STEP`),
        '',
      ].join('\n'),
    ]),
  );
