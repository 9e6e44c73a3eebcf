import { analyse, parseModel } from '../../libs/analyses/index.ts';
import { InputError } from '../../libs/model/input-error.ts';

/** A unit cube with E = 100, ν = 0 and a density of 2, on a fixed base. Its top is 7, among others. */
export const CUBE = `*HEADING
A cube, 1 × 1 × 1
*NODE, NSET=ALL
1, 0., 0., 0.
2, 1., 0., 0.
3, 1., 1., 0.
4, 0., 1., 0.
5, 0., 0., 1.
6, 1., 0., 1.
7, 1., 1., 1.
8, 0., 1., 1.
*ELEMENT, TYPE=C3D8, ELSET=CUBE
1, 1, 2, 3, 4, 5, 6, 7, 8
*NSET, NSET=BASE, GENERATE
1, 4
*NSET, NSET=TOP
5, 6, 7, 8
*SURFACE, NAME=LID
CUBE, S2
*MATERIAL, NAME=M
*ELASTIC
100., 0.
*DENSITY
2.
*SOLID SECTION, ELSET=CUBE, MATERIAL=M
*BOUNDARY
BASE, 1, 3
`;

/** The cube with these steps, whose lines are parted by semicolons. The first step's own lines begin at line 30. */
export const cube = (...steps: string[]) =>
  CUBE + steps.map((step) => `*STEP\n*STATIC\n${step.replaceAll(/; ?/g, '\n')}\n*END STEP\n`).join('');

export const PULLED = cube('*CLOAD; TOP, 3, 25.');

export const solve = (source: string) => analyse(parseModel(source));

/** The faults of a model, one to a line. */
export function refusalOf(source: string): string {
  try {
    solve(source);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  return 'accepted';
}
