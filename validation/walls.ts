import { z } from 'zod';
import { analyse, parseModel } from '../libs/analyses/index.ts';
import { label } from '../libs/model/fields.ts';
import { statisticsOf } from './statistics.ts';
import type { Suite } from './suite.ts';
import { numberCell, readTable } from './table.ts';

/** In the unit that the column's name gives. */
const positive = numberCell(z.number().min(1e-3).max(1e6));
const zeroOrMore = z.preprocess((cell) => cell || '0', numberCell(z.number().min(0).max(1e6)));

const wallSchema = z.object({
  id: label('The specimen.'),
  t_mm: positive,
  length_mm: positive,
  shear_span_ratio: positive,
  N_kN: numberCell(z.number().min(-1e6).max(1e6)),
  fc_MPa: positive,
  boundary_width_mm: zeroOrMore,
  boundary_length_mm: zeroOrMore,
  rho_boundary_pct: zeroOrMore,
  fy_boundary_MPa: zeroOrMore,
  fu_boundary_MPa: zeroOrMore,
  rho_web_vertical_pct: zeroOrMore,
  fy_web_vertical_MPa: zeroOrMore,
  rho_web_horizontal_pct: zeroOrMore,
  fy_web_horizontal_MPa: zeroOrMore,
  failure_code: zeroOrMore,
  V_max_kN: positive,
});

type WallTest = z.output<typeof wallSchema>;

const MODES = { 3: 'flexure', 2: 'mixed', 1: 'shear' };
const FLEXURE = 3;
const TARGET = { least: 0.9, largest: 1.2, variation: 0.22 };
/** Elements along the wall's length: the mesh of the figures, and a finer one to show its effect. */
const MESHES = [10, 20];
const LARGEST_DRIFT = 0.04;
/**
 * Bars harden towards their strength at this uniform elongation, or as in the columns where the table gives none. They
 * are spent at the manual's limit of 2.5 %, which is also a model's default.
 */
const ELONGATION = 0.1;
const HARDENING = 2000;
/** It sets only the spacing of cracks, which is not compared. */
const DIAMETER = 10;

/**
 * A cantilever as high as the shear span, under an elastic loading beam. Hoops in the boundary zones are left out, and
 * the load only grows, where the tests were cyclic.
 */
export function wallModel(test: WallTest, elements: number): object {
  const { t_mm: thickness, length_mm: length, boundary_length_mm: boundary } = test;
  const height = test.shear_span_ratio * length;
  const size = length / elements;
  const barsOf = (direction: string, percent: number, width: number, fy: number, fu = 0) => {
    const steel = { fy, hardeningModulus: fu > fy ? (fu - fy) / ELONGATION : HARDENING };
    return percent > 0 ? [{ direction, area: 10 * percent * width, diameter: DIAMETER, steel }] : [];
  };
  const horizontal = barsOf('x', test.rho_web_horizontal_pct, thickness, test.fy_web_horizontal_MPa);
  const width = test.boundary_width_mm || thickness;
  const ends = [0, length - boundary].map((x) => ({
    region: { type: 'rectangle', at: [x, 0], size: [boundary, height] },
    thickness: width,
    bars: [...horizontal, ...barsOf('y', test.rho_boundary_pct, width, test.fy_boundary_MPa, test.fu_boundary_MPa)],
    replacesBars: true,
  }));
  const beam = {
    region: { type: 'rectangle', at: [0, height], size: [length, length / 5] },
    thickness: 3 * thickness,
    concrete: { fc: test.fc_MPa, diagram: 'elastic' },
  };
  return {
    kind: 'wall',
    outline: { type: 'rectangle', size: [length, height + length / 5] },
    meshSize: size,
    thickness,
    concrete: { fc: test.fc_MPa },
    bars: [...horizontal, ...barsOf('y', test.rho_web_vertical_pct, thickness, test.fy_web_vertical_MPa)],
    zones: [...(boundary > 0 && test.rho_boundary_pct > 0 ? ends : []), beam],
    supports: [{ type: 'fixed', edge: 'bottom' }],
    selfWeight: false,
    stages: [{ loads: [{ type: 'line', edge: 'top', total: test.N_kN }], steps: 1 }],
    pushover: {
      loads: [{ type: 'line', from: [0, height], to: [length, height], total: 1, direction: 'x' }],
      at: [length / 2, height],
      direction: 'x',
      target: LARGEST_DRIFT * height,
    },
    checks: false,
  };
}

/** Test over calculated; undefined, with a line that says why, if there is no capacity. */
function ratioOf(test: WallTest, elements: number): number | undefined {
  try {
    const peak = analyse(parseModel(JSON.stringify(wallModel(test, elements)))).summary.peakLoad?.value;
    if (peak > 0) return test.V_max_kN / peak;
    console.log(`${test.id} gave no capacity with ${elements} elements`);
  } catch (cause) {
    console.log(`${test.id} was refused: ${(cause as Error).message}`);
  }
  return undefined;
}

function report(name: string, tests: WallTest[], elements: number) {
  const ratios = tests.flatMap((test) => ratioOf(test, elements) ?? []);
  const { median, variation, min, max } = statisticsOf(ratios);
  const show = (value: number) => value.toFixed(3);
  const figures = `median ${show(median)}, CoV ${show(variation)}, from ${show(min)} to ${show(max)}`;
  const below = `${ratios.filter((ratio) => ratio < 1).length} below 1`;
  console.log(
    `  ${`${name}, ${elements} elements`.padEnd(21)} ${ratios.length} of ${tests.length} solved: ${figures}, ${below}`,
  );
  return (
    ratios.length === tests.length &&
    median >= TARGET.least &&
    median <= TARGET.largest &&
    variation <= TARGET.variation
  );
}

async function run(file: string): Promise<boolean> {
  const all = await readTable(file, wallSchema);
  const withCode = (code: number) => all.filter(({ failure_code }) => failure_code === code);
  if (withCode(FLEXURE).length < 2) throw new Error(`${file}: needs at least two walls that failed in flexure`);
  console.log(`Walls, plane-stress model: peak force of ${all.length} tests, test / calculated`);
  const met = report(MODES[FLEXURE], withCode(FLEXURE), MESHES[0]);
  report(MODES[FLEXURE], withCode(FLEXURE), MESHES[1]);
  for (const code of [2, 1] as const) if (withCode(code).length > 1) report(MODES[code], withCode(code), MESHES[0]);
  const target = `median ${TARGET.least} to ${TARGET.largest}, CoV at most ${TARGET.variation}, all solved`;
  console.log(`  target for flexure    ${target}: ${met ? 'met' : 'NOT MET'}`);
  return met;
}

export const walls: Suite = { name: 'walls', file: 'walls-backbone.csv', run };
