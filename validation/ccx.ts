import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Result } from '../libs/model/result.ts';

/** The displacements of one step, by the nodes' numbers. */
export type Displacements = Map<number, number[]>;

export const hasCalculix = (): boolean => !spawnSync('ccx', ['-v']).error;

/** The tables of displacements in a .dat file, for one set. */
export function readDisplacements(text: string, set: string): Displacements[] {
  const tables = text
    .split(/^ (?=[a-z])/m)
    .filter((table) => table.startsWith(`displacements (vx,vy,vz) for set ${set} `));
  return tables.map((table) => {
    // Fortran leaves the E out of an exponent of three digits.
    const lines = table
      .replace(/(?<=\d)(?=[+-]\d{3})/g, 'E')
      .split('\n')
      .slice(1);
    const rows = lines.filter((line) => line.trim()).map((line) => line.trim().split(/\s+/).map(Number));
    return new Map(rows.map(([node, ...moves]) => [node, moves]));
  });
}

/** Runs CalculiX on a deck, which is made to print the displacements of `nodes` in each step. */
export function solveWithCalculix(deck: string, nodes: number[], folder: string): Displacements[] {
  const printing = deck
    .replace(/^(?=\* *step)/im, `*NSET,NSET=COMPARED\n${nodes.join('\n')}\n`)
    .replace(/^(?=\* *end *step)/gim, '*NODE PRINT,NSET=COMPARED\nU\n')
    // Its iterative solvers stop short of the solution, by more than is to be measured.
    .replace(/, *solver *= *iterative[\w ]*/gi, '');
  writeFileSync(join(folder, 'deck.inp'), printing);
  const { stdout, error } = spawnSync('ccx', ['deck'], { cwd: folder, encoding: 'utf8' });
  if (error ?? stdout.includes('*ERROR'))
    throw new Error(`ccx failed: ${error?.message ?? /\*ERROR[^]{0,300}/.exec(stdout)?.[0]}`);
  return readDisplacements(readFileSync(join(folder, 'deck.dat'), 'utf8'), 'COMPARED');
}

/** The largest difference in any step, node and direction, over that step's largest displacement. NaN if one is lacking. */
export function largestDifference({ layout, steps }: Result, theirs: Displacements[]): number {
  if (theirs.length !== steps.length - 1) return NaN;
  const differences = theirs.map((table, index) => {
    const { ux, uy, uz } = steps[index + 1].fields;
    let [difference, scale] = [0, 0];
    layout.points.nodes.forEach((node, i) => {
      const [x, y, z] = table.get(node) ?? [NaN, NaN, NaN];
      difference = Math.max(difference, Math.abs(ux[i] - x), Math.abs(uy[i] - y), Math.abs(uz[i] - z));
      scale = Math.max(scale, Math.hypot(x, y, z));
    });
    return difference === 0 ? 0 : difference / scale;
  });
  return Math.max(...differences);
}
