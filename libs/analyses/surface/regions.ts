import type { Concrete } from '../../materials/concrete.ts';
import type { Path } from '../../model/faults.ts';
import { refusal, type Locator } from './locator.ts';
import { surfaceMessage } from './messages.ts';
import type { SurfaceInput } from './schema.ts';
import type { Bars } from './section-schema.ts';

/** Cells with one section. */
export interface Region {
  name: string;
  thickness: number;
  concrete: Concrete;
  bars: Bars[];
  /** Within a column, where the slab is kept elastic and is not checked. */
  isJoint: boolean;
}

export interface Regions {
  regions: Region[];
  /** By cell. */
  regionOf: Int32Array;
}

/** The most steel, as a part of the section, that can be placed. */
const MOST_STEEL = 0.2;

function admit({ thickness, bars }: Region, path: Path): void {
  const deep = bars.find(({ axisDistance }) => axisDistance > thickness / 2);
  if (deep) throw refusal(path, surfaceMessage('past-the-middle', { distance: deep.axisDistance, thickness }));
  const ratio = bars.reduce((sum, { area }) => sum + area / thickness, 0);
  if (ratio > MOST_STEEL) throw refusal(path, surfaceMessage('too-much-steel', { percent: 100 * ratio }));
}

/** Lays the zones over the model's own section, in their order. `joints` are the cells within columns. */
export function regionsOf(input: SurfaceInput, locator: Locator, joints: readonly number[]): Regions {
  const { name, thickness, concrete, bars } = input;
  const all: Region[] = [{ name, thickness, concrete, bars, isJoint: false }];
  const regionOf = new Int32Array(locator.cells.count);
  admit(all[0], ['bars']);
  const overlay = (cells: readonly number[], change: (under: Region) => Region) => {
    const made = new Map<number, number>();
    for (const cell of new Set(cells)) {
      const under = regionOf[cell];
      if (!made.has(under)) made.set(under, all.push(change(all[under])) - 1);
      regionOf[cell] = made.get(under)!;
    }
  };
  input.zones.forEach((zone, i) => {
    const path = ['zones', i];
    locator.wayOf(zone, ['region', 'group'], path);
    overlay(locator.cellsIn(zone, path), (under) => {
      const own = zone.name ?? `${i + 1}`;
      const region = {
        name: under === all[0] ? own : `${under.name} + ${own}`,
        thickness: zone.thickness ?? under.thickness,
        concrete: zone.concrete ?? under.concrete,
        bars: zone.replacesBars ? zone.bars : [...under.bars, ...zone.bars],
        isJoint: false,
      };
      admit(region, path);
      return region;
    });
  });
  overlay(joints, (under) => ({ ...under, isJoint: true }));
  const used = [...new Set(regionOf)].sort((a, b) => a - b);
  const numbers = new Map(used.map((old, i) => [old, i]));
  return { regions: used.map((old) => all[old]), regionOf: regionOf.map((old) => numbers.get(old)!) };
}
