import { type Factor, listedLevels } from '../definition/factor.ts';
import { refuse } from '../definition/refusal.ts';
import type { Extension } from '../definition/schema.ts';
import { studyMessage } from '../messages.ts';
import { fixedPlan, locate, type Plan } from './plan.ts';

export const levelsOf = ({ levels, place }: Factor, method: string) =>
  levels ?? refuse(place, studyMessage('needs-levels', { method }));

export const gridSize = (axes: unknown[][]) => axes.reduce((size, { length }) => size * length, 1);

/**
 * Every combination, with the last factor changing fastest. An extension adds its values to the factor's levels, and a
 * slab of the new combinations after the old ones, so that no variant changes its number.
 */
export function gridPlan(factors: Factor[], extensions: Extension[]): Plan {
  const slabs = [factors.map((factor) => levelsOf(factor, 'grid'))];
  for (const [i, extension] of extensions.entries()) {
    const place = ['extensions', i];
    if (!('column' in extension)) return refuse(place, studyMessage('extend-grid'));
    const factor = factors.find(({ id }) => id === extension.column);
    if (!factor) return refuse([...place, 'column'], studyMessage('unknown-name', { name: extension.column }));
    const added = listedLevels(factor, extension.values, [...place, 'values'], factor.levels);
    slabs.push(factors.map((one) => (one === factor ? added : one.levels!)));
    factor.levels = [...factor.levels!, ...added];
  }
  const sizes = slabs.map(gridSize);
  return fixedPlan(gridSize(factors.map(({ levels }) => levels!)), (index) => {
    const [slab, within] = locate(sizes, index);
    let stride = sizes[slab];
    return slabs[slab].map((axis) => axis[Math.floor(within / (stride /= axis.length)) % axis.length]);
  });
}
