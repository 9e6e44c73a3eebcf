import { defaultCode } from '../../codes/index.ts';
import type { Code } from '../../materials/diagram.ts';
import { inEdition, type Steel } from '../../materials/steel.ts';
import { barArea } from '../../sections/bar-rows.ts';
import { boxOf, openingsOf } from './outline.ts';
import { ascending, AXES, otherAxis, type Axis, type Box, type Face, type Point, type Zones } from './plan.ts';
import type { YieldLineInput } from './schema.ts';

export interface Bars {
  /** Per unit of width. */
  area: number;
  diameter?: number;
  axisDistance: number;
  steel: Steel;
}

/** Parallel bars, or the plastic moment that stands for them, over a rectangle. */
export interface Layer extends Box {
  face: Face;
  axis: Axis;
  bars?: Bars;
  moment?: number;
}

export type LayerInput = YieldLineInput['bars' | 'moments'][number];

export const codeOf = ({ code, concrete }: YieldLineInput): Code =>
  code ?? (concrete ? defaultCode(concrete) : 'SP 63.13330.2018');

export const isCurtailed = ({ from, to, band }: LayerInput): boolean =>
  (from ?? to ?? band?.from ?? band?.to) !== undefined;

export function layersOf(input: YieldLineInput): Layer[] {
  const slab = boxOf(input.slab);
  const placed = (given: LayerInput) =>
    AXES.filter((axis) => given.direction !== 'yx'[axis]).map((axis) => {
      const corner = (end: keyof Box): Point => {
        const [along, across] = [given[end] ?? slab[end][axis], given.band?.[end] ?? slab[end][otherAxis(axis)]];
        return axis === 0 ? [along, across] : [across, along];
      };
      return { face: given.face, axis, from: corner('from'), to: corner('to') };
    });
  return [
    ...input.moments.flatMap((given) => placed(given).map((layer) => ({ ...layer, moment: given.value }))),
    ...input.bars.flatMap((given) => {
      const { diameter, spacing, axisDistance } = given;
      const area = given.area ?? barArea(diameter!) / spacing!;
      const bars = { area, diameter, axisDistance, steel: inEdition(given.steel, codeOf(input)) };
      return placed(given).map((layer) => ({ ...layer, bars }));
    }),
  ];
}

/** A strip's bars along y only spread the load, and take no part in its collapse. */
export const workingLayers = (input: YieldLineInput): Layer[] =>
  layersOf(input).filter(({ axis }) => axis === 0 || input.slab.type !== 'strip');

/** Where the slab, its bars and its openings end. */
export function zoneLines(input: YieldLineInput): Zones['lines'] {
  const boxes = [boxOf(input.slab), ...workingLayers(input), ...openingsOf(input.slab)];
  const [xs, ys] = AXES.map((axis) => ascending(boxes.flatMap(({ from, to }) => [from[axis], to[axis]])));
  return [xs, ys];
}
