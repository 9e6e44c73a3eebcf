import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseModel } from '../../libs/analyses/index.ts';
import { Deck } from '../../libs/model/deck/cards.ts';
import { outlineOf } from '../../libs/model/deck/outline.ts';
import { isDeck } from '../../libs/model/deck/recognise.ts';
import { decodeText } from '../../libs/model/decode.ts';
import { resultSchema } from '../../libs/model/result.ts';
import { blockDeck } from '../../validation/written-decks.ts';
import { cube, CUBE, PULLED, refusalOf, solve } from './decks.ts';

/** How far node 7 rises in each step. */
function rises(source: string): number[] {
  const { layout, steps } = solve(source);
  return steps.slice(1).map(({ fields }) => Number(fields.uz[layout.points.nodes.indexOf(7)].toFixed(9)) + 0);
}
const codesOf = (source: string) => solve(source).warnings.map(({ code }) => code);

it('gives a result of the one shape, in the deck’s own units', () => {
  const result = resultSchema.parse(solve(PULLED));
  expect(result).toMatchObject({ kind: 'solid', name: 'A cube, 1 × 1 × 1', status: 'completed', warnings: [] });
  expect(result.summary).toMatchObject({
    maxDisplacement: { value: expect.closeTo(1, 12), unit: '' },
    maxPrincipalStress: { value: expect.closeTo(100, 9), unit: '' },
    totalReactionZ: { value: expect.closeTo(-100, 9), unit: '' },
  });
  expect(result.layout.geometry).toMatchObject({ type: 'mesh', view: 'solid', lengthUnit: '' });
});

it('takes the largest displacement as the length of a vector', () => {
  const { summary } = solve(cube('*BOUNDARY; TOP, 1, 1, 3.; TOP, 2, 2, -4.; TOP, 3, 3, 12.'));
  expect(summary.maxDisplacement.value).toBeCloseTo(13, 12);
});

describe('steps', () => {
  it.each([
    [
      'forces add up in a step, and replace earlier ones',
      ['*CLOAD; TOP, 3, 25.; *CLOAD; TOP, 3, 50.', '', '*CLOAD; TOP, 3, 25.', '*CLOAD, OP=NEW'],
      [3, 3, 1, 0],
    ],
    [
      'so do pressures, by face',
      ['*DLOAD; 1, P2, 100.; *DSLOAD; LID, P, 200.', '*DLOAD; CUBE, P2, -50.', '*DLOAD, OP=NEW'],
      [-3, 0.5, 0],
    ],
    [
      'gravity goes by its set and direction',
      [
        '*DLOAD; CUBE, GRAV, 100., 0, 0, 5',
        '*DLOAD; CUBE, GRAV, 300., 0, 0, 1',
        '*DLOAD; CUBE, GRAV, 100., 0, 0, -1',
        '*DLOAD, OP=NEW; , GRAV, 100., 0, 0, -1',
      ],
      [1, 3, 2, -1],
    ],
    ['a later movement wins', ['*BOUNDARY; TOP, 3, 3, 1.; TOP, 3,, 2.', '', '*BOUNDARY; TOP, 3'], [2, 2, 0]],
    [
      'FIXED holds a node where it is',
      ['*CLOAD; TOP, 3, 25.', '*BOUNDARY, FIXED; TOP, 3; *CLOAD; TOP, 3, 99.', '*CLOAD, OP=NEW'],
      [1, 1, 1],
    ],
    [
      'OP=NEW removes the supports above the steps too',
      ['*CLOAD; TOP, 3, 25.', '*BOUNDARY, OP=NEW; TOP, 1, 3, 4.'],
      [1, 4],
    ],
  ])('%s', (_, steps, expected) => expect(rises(cube(...steps))).toEqual(expected));

  it('are all checked before the layout', () => {
    const run = parseModel(cube('*CLOAD; TOP, 3, 25.', '*BOUNDARY, OP=NEW; BASE, 3; ALL, 2')).start();
    expect(() => run.next()).toThrow(
      /^line 33: \*STEP: the model is free to move: nothing resists node \d, at .*, along x;/,
    );
  });

  it('warn of what is not written, and of what another program may read otherwise', () => {
    const { warnings } = solve(cube('*NODE FILE; U, RF; *EL PRINT, ELSET=CUBE; S, E, ENER'));
    expect(warnings.map(({ params }) => params)).toEqual([
      { keywords: '*NODE FILE, *EL PRINT' },
      { variables: 'E, ENER' },
    ]);
    expect(codesOf(cube('*DSLOAD; LID, P, 1.', '*DLOAD, OP=NEW'))).toEqual(['deck.both-cleared']);
    expect(codesOf(cube('*DLOAD; 1, GRAV, 1., 1.', '*DLOAD; 1, GRAV, 1., 0., 1.'))).toEqual(['deck.gravity-added']);
    expect(codesOf(cube('*BOUNDARY; BASE, 1, 6'))).toEqual(['deck.rotations']);
  });
});

describe('spellings', () => {
  it.each<[string, (deck: string) => string]>([
    ['small letters', (deck) => deck.toLowerCase()],
    ['CRLF', (deck) => deck.replaceAll('\n', '\r\n')],
    ['CR', (deck) => deck.replaceAll('\n', '\r')],
    ['tabs, indents and closing commas', (deck) => deck.replaceAll(', ', ' ,\t').replace(/^(.+)$/gm, ' $1,')],
    ['comments and empty lines', (deck) => deck.replaceAll('\n', '\n\n** 1, *NODE\n')],
    ['no last line end', (deck) => deck.trimEnd()],
    ['Fortran’s numbers', (deck) => deck.replace('100., 0.', '+1.D+2, .0e0, 20.').replace('1, 0., 0., 0.', '1')],
    ['lines that go on', (deck) => deck.replace('3, 4, 5,', '3,\n4\n5,').replace('C3D8, ', 'C3D8,\n')],
    [
      'nested sets',
      (deck) =>
        deck.replace('*NSET, NSET=TOP\n5, 6,', '*NSET, NSET="A b"\n5\n*NSET, NSET=TOP\n6\n*NSET, NSET=TOP\n"a B",'),
    ],
    ['a range over gaps', (deck) => deck.replace('NSET=TOP\n5, 6, 7, 8', 'NSET=TOP, GENERATE\n5, 999999999, 1')],
    ['a node in no element', (deck) => deck.replace('1, 0., 0., 0.', '99, 5., 5., 5.\n$&')],
    ['a set below its use', (deck) => deck.replace(/(\*NSET, NSET=BASE.*\n.*\n)([^]*)(?=\*STEP)/, '$2$1')],
    ['named conditions', (deck) => deck.replace('BASE, 1, 3', 'BASE, ZSYMM\n1, PINNED\n2, YSYMM')],
    [
      'a step’s title and increments',
      (deck) => deck.replace('*STEP\n*STATIC', '*STEP, NLGEOM=NO, INC=9\nPull\n*STATIC\n0.1, 1., 1e-05'),
    ],
    [
      'one part and its instance',
      (deck) =>
        deck
          .replace('*NODE', '*Part, name=Cube\n*NODE')
          .replace(/(\*MATERIAL[^]*?)(\*SOLID.*\n)/, (_, material: string, section: string) =>
            [`${section},`, '*End Part', '*Assembly, name=A', '*Instance, name=Cube-1, part=Cube', '*End Instance']
              .concat('*Nset, nset=BASE, instance=Cube-1', '5, 6, 7,', '*End Assembly', material)
              .join('\n'),
          )
          .replace('BASE, 1, 3', 'Cube-1.BASE, ENCASTRE')
          .replace('TOP, 3, 25.', 'BASE, 3, 25.\nCube-1.8, 3, 25.'),
    ],
  ])('do not matter: %s', (_, respell) => {
    expect(respell(PULLED)).not.toBe(PULLED);
    expect(rises(respell(PULLED))).toEqual([1]);
  });

  it('of a comment may be in a Western code page', () => {
    expect(rises(decodeText(Buffer.from(`** Würfel, Maße\n${PULLED}`, 'latin1')))).toEqual([1]);
  });

  it('of YAML are no deck', () => {
    expect(['kind: beam\nname: |\n  *NODE', 'a: &node 1\nb:\n  *node\n', '*k : 30'].some(isDeck)).toBe(false);
  });
});

it('solves bricks that are collapsed into wedges', () => {
  const wedges = cube('*DLOAD; CUBE, P2, 100.').replace(
    '1, 1, 2, 3, 4, 5, 6, 7, 8',
    '1, 1, 2, 3, 3, 5, 6, 7, 7\n2, 1, 3, 4, 4, 5, 7, 8, 8',
  );
  expect(rises(wedges)).toEqual([-1]);
});

it('solves a cantilever that is 500 times as long as it is deep', () => {
  const mesh = blockDeck('C3D20', [500, 1, 1], [50, 1, 1]);
  const rest = '*MATERIAL, NAME=M\n*ELASTIC\n1e9, 0.\n*SOLID SECTION, ELSET=EALL, MATERIAL=M\n*BOUNDARY\nX0, 1, 3\n';
  const { summary } = solve(`${mesh}${rest}*STEP\n*STATIC\n*DSLOAD\nSZ1, P, 1e-3\n*END STEP`);
  expect(summary.maxDisplacement.value / ((1e-3 * 500 ** 4 * 12) / 8e9)).toBeCloseTo(1, 3);
});

describe('a refusal names the line, the keyword and the cause', () => {
  it.each([
    ['*DENSITY', '*PLASTIC', 'line 23: *PLASTIC: is not supported'],
    ['*DENSITY', '*constructor', 'line 23: *CONSTRUCTOR: is not supported'],
    ['C3D8', 'C3D8R', 'line 12: *ELEMENT: the element type C3D8R is not supported'],
    ['TYPE=C3D8, ', '', 'line 12: *ELEMENT: needs the parameter TYPE'],
    ['*STEP', '*STEP, NLGEOM', 'line 28: *STEP: the parameter NLGEOM is not supported'],
    ['*STEP', '*STEP, nlgeom=yes', 'line 28: *STEP: NLGEOM=yes is not supported'],
    ['*STEP', '*STEP,\nNLGEOM', 'line 29: *STEP: the parameter NLGEOM is not supported'],
    ['*STATIC', '*STATIC,\nRIKS', 'line 30: *STATIC: must be a number'],
    ['*STATIC\n', '', 'line 28: *STEP: a step needs one *STATIC'],
    ['*END STEP', '', 'line 28: *STEP: has no *END STEP'],
    ['*CLOAD', '*CLOAD, AMPLITUDE=A', 'line 30: *CLOAD: the parameter AMPLITUDE'],
    ['*CLOAD', '*CLOAD, OP=NEW, OP=MOD', 'line 30: *CLOAD: the parameter OP is given twice'],
    ['*CLOAD', '*CLOAD\n*CLOAD, OP=NEW', 'line 31: *CLOAD: OP=NEW must also stand'],
    ['*BOUNDARY', '*CLOAD', 'line 26: *CLOAD: must stand between'],
    ['*END STEP', '*END STEP\n*BOUNDARY', 'line 33: *BOUNDARY: must stand before the first *STEP or inside one'],
    ['*CLOAD', '*NODE', 'line 30: *NODE: must stand before the first *STEP'],
    ['*MATERIAL, NAME=M\n', '', 'line 20: *ELASTIC: must follow *MATERIAL'],
    ['*HEADING', 'A title\n*HEADING', 'line 1: stands before the first keyword'],
    ['*HEADING', '*INCLUDE, INPUT=a.inp', 'line 1: *INCLUDE: only the command line'],
    ['*HEADING', '*PART, NAME=A\n*END PART\n*PART, NAME=B\n*HEADING', 'line 3: *PART: only one part'],
    ['3, 25.', '3, 25,5', 'line 31: *CLOAD: this line may have at most 3 values'],
    ['3, 25.', '3, 25 kN', 'line 31: *CLOAD: must be a number of magnitude up to 1e30, not "25 kN"'],
    ['3, 25.', '3, 0x10', 'line 31: *CLOAD: must be a number'],
    ['3, 25.', '3, 1e999', 'line 31: *CLOAD: must be a number'],
    ['3, 25.', '3', 'line 31: *CLOAD: value 3 of this line is missing'],
    ['3, 25.', '4, 25.', 'line 31: *CLOAD: the freedom 4 is not supported'],
    ['TOP, 3', 'TIP, 3', 'line 31: *CLOAD: TIP is not defined by any *NSET'],
    ['TOP, 3', '9, 3', 'line 31: *CLOAD: there is no node 9'],
    ['\n5, 6, 7, 8', '\n5, 6, 7, 9', 'line 17: *NSET: there is no node 9'],
    ['\n5, 6, 7, 8', '\n5, 6, 7, 8, 5', 'line 31: *CLOAD: the set TOP holds 5 more than once'],
    ['\n5, 6, 7, 8', '\n', 'line 31: *CLOAD: the set TOP is empty'],
    ['*NSET, NSET=TOP\n', '*NODE, NSET=TOP\n9\n$&', 'line 33: *CLOAD: node 9 belongs to no element'],
    ['BASE, 1, 3', 'BASE, 11', 'line 27: *BOUNDARY: the freedom 11'],
    ['BASE, 1, 3', 'BASE, 1, 4, 0.1', 'line 27: *BOUNDARY: the freedom 4'],
    ['BASE, 1, 3', 'BASE, 3, 1', 'line 27: *BOUNDARY: the last number must not be below the first'],
    ['BASE, 1, 3', 'ALL, 1, 2', 'along z; add supports'],
    ['100., 0.', '100., 0,3', 'line 22: *ELASTIC: 0,3 can be one number or two'],
    ['100., 0.', '100., 0.5', 'line 21: *ELASTIC: these constants give no stable material'],
    ['100., 0.', '100., 0., 20.\n90., 0., 80.', 'line 23: *ELASTIC: values that depend on temperature'],
    ['\n2.\n', '\n2,5e-9\n', 'line 24: *DENSITY: 2,5e-9 can be one number or two'],
    ['MATERIAL=M', 'MATERIAL=N', 'line 25: *SOLID SECTION: N is not defined by any *MATERIAL'],
    ['*SOLID', '**SOLID', 'line 13: *ELEMENT: element 1 is in no *SOLID SECTION'],
    ['2, 1., 0., 0.', '1, 1., 0., 0.', 'line 5: *NODE: node 1 is defined twice'],
    ['1, 1, 2, 3, 4, 5, 6, 7, 8', '7, 5, 6, 7, 8, 1, 2, 3, 4', 'line 13: *ELEMENT: element 7 is flat, inside out'],
    ['1, 1, 2, 3, 4, 5, 6, 7, 8', '1, 1, 2, 3, 4, 5, 6, 7', 'line 13: *ELEMENT: element 1 needs 8 nodes'],
    ['1, 1, 2, 3, 4, 5, 6, 7, 8', '$&, 8', 'line 13: *ELEMENT: element 1 needs 8 nodes'],
    ['1, 1, 2, 3, 4, 5, 6, 7, 8', '$&\n$&', 'line 14: *ELEMENT: element 1 is defined twice'],
    ['*CLOAD\nTOP, 3, 25.', '*DLOAD\n1, P7, 1.', 'line 31: *DLOAD: element 1 has no face P7'],
    ['*CLOAD\nTOP, 3, 25.', '*DLOAD\n1, P2NU, 1.', 'line 31: *DLOAD: the load type P2NU is not supported'],
    ['*CLOAD\nTOP, 3, 25.', '*DSLOAD\nLID, TRVEC, 1.', 'line 31: *DSLOAD: the load type TRVEC is not supported'],
    ['*CLOAD\nTOP, 3, 25.', '*DLOAD\n1, GRAV, 9.8', 'line 31: *DLOAD: the direction must not be zero'],
  ])('%j → %j', (from, to, expected) => expect(refusalOf(PULLED.replace(from, to))).toContain(expected));

  it('of weight without a density, and of a deck without a step', () => {
    expect(refusalOf(cube('*DLOAD; 1, GRAV, 1., 1.').replace('*DENSITY\n2.\n', ''))).toContain('M has no *DENSITY');
    expect(refusalOf(CUBE)).toBe('line 1: the deck has no *STEP');
  });

  it('of all that is unsupported, each once', () => {
    expect(refusalOf(cube('*TEMPERATURE; *FILM; *TEMPERATURE')).match(/line \d+: \*\w+/g)).toEqual([
      'line 30: *TEMPERATURE',
      'line 31: *FILM',
    ]);
  });

  it('whatever is done to a deck, or else its result is finite', () => {
    const pieces = cube('*DLOAD; CUBE, GRAV, 1., 0, 0, 1; 1, P1, 2.', '*CLOAD; TOP, 3, 25.').split(
      /(?<=[,=\n])|(?=[,\n])/,
    );
    const piece = fc.constantFrom(...pieces, '', '0', '-1', '1e30', '1e-300', '*', '__proto__', '"');
    fc.assert(
      fc.property(
        fc.array(fc.tuple(fc.noBias(fc.nat(pieces.length - 1)), piece), { minLength: 1, maxLength: 2 }),
        (edits) => {
          const deck = edits.reduce((all, [at, other]) => all.with(at, other), pieces).join('');
          if (refusalOf(deck) === 'accepted') resultSchema.parse(solve(deck));
        },
      ),
      { seed: 1, numRuns: 500 },
    );
  });
});

it('outlines a deck by its cards, whatever its layout', () => {
  const outline = (source: string) => outlineOf(new Deck(source));
  expect(outline(PULLED)).toMatchObject({
    kind: 'solid',
    '*ELASTIC, M': '100., 0.',
    steps: [{ '*CLOAD': 'TOP, 3, 25.' }],
  });
  expect(outline(PULLED.replace('*DENSITY', '** kg\n$&').replace('TOP, 3', ' TOP,3'))).toEqual(outline(PULLED));
  const meshed = (length: number) => outline(blockDeck('C3D8', [length, 1, 1], [9, 1, 1]))['*NODE, NSET=NALL'];
  expect(meshed(1)).toMatch(/^40 × #\w{16}$/);
  expect(meshed(1)).not.toBe(meshed(1.001));
});
