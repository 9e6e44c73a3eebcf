import type { DrawnMeshLoad } from '../../model/mesh-geometry.ts';
import { lengthOf, plus, type Vector } from '../frame/camera.ts';
import type { Words } from '../words/words.ts';
import type { Mesh } from './mesh.ts';
import { amountWriter } from './topics.ts';
import { times } from './view.ts';

/** What acts on one place. A pressure has its size in `vector[0]`. */
export interface NetLoad {
  type: DrawnMeshLoad['type'] | 'pressure' | 'selfWeight';
  /** A point, the ends of a line or the corners of an area; none for the whole surface. */
  places: Vector[];
  vector: Vector;
}

const UNITS = { point: 'kN', line: 'kN/m', area: 'kPa', pressure: 'kPa', selfWeight: 'kPa', settlement: 'mm' };

export function partsOf(load: DrawnMeshLoad): NetLoad[] {
  if (load.type === 'point') return [{ type: load.type, places: [load.at], vector: load.force }];
  if (load.type === 'settlement') return [{ type: load.type, places: [load.at], vector: load.movement }];
  if (load.type === 'line') return [{ type: load.type, places: [load.from, load.to], vector: load.force }];
  const parts: NetLoad[] = [
    { type: load.selfWeight ? 'selfWeight' : 'area', places: load.outline, vector: load.force },
    { type: 'pressure', places: load.outline, vector: [load.pressure, 0, 0] },
  ];
  return parts.filter(({ type, vector }) => type === 'selfWeight' || lengthOf(vector) > 0);
}

/** The loads of all stages added up by place, each times its scale; in full without `scales`. */
export function netLoads(loads: DrawnMeshLoad[], scales?: number[]): NetLoad[] {
  const net = new Map<string, NetLoad>();
  loads.forEach((load, at) => {
    const scale = scales?.[at] ?? 1;
    for (const part of scale === 0 ? [] : partsOf(load)) {
      // Places that were worked out may differ by round-off.
      const key = `${part.type} ${part.places.flat().map(Math.fround).join()}`;
      net.set(key, { ...part, vector: plus(times(part.vector, scale), net.get(key)?.vector ?? [0, 0, 0]) });
    }
  });
  return [...net.values()].filter(({ type, vector }) => type === 'selfWeight' || lengthOf(vector) > 0);
}

export const loadWriter = (words: Words, mesh: Mesh, { type }: NetLoad) =>
  amountWriter(words, mesh, { name: type, unit: mesh.geometry.lengthUnit && UNITS[type] });

/** Its parts along the axes, with their signs: `x 5 kN, z −10 kN`. */
export function loadComponents(words: Words, mesh: Mesh, load: NetLoad): string {
  const write = loadWriter(words, mesh, load);
  if (load.type === 'pressure') return write(load.vector[0]);
  return load.vector.flatMap((part, axis) => (part === 0 ? [] : `${'xyz'[axis]}\u00a0${write(part)}`)).join(', ');
}

/** Loads on the whole surface are told, since their arrows would hide it. */
export function spreadLoadsText(words: Words, mesh: Mesh, loads: NetLoad[]): string {
  const parts = loads
    .filter(({ places }) => places.length === 0)
    .map((load) => `${words.t(`mesh.loadTypes.${load.type}`)} ${loadComponents(words, mesh, load)}`.trim());
  return parts.length === 0 ? '' : words.t('mesh.everywhere', { loads: parts.join('; ') });
}
