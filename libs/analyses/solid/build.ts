import { Loads } from '../../fem/assembly/loading.ts';
import { distinct, type Message } from '../../model/message.ts';
import { stageName } from '../frame/stages.ts';
import { Loading } from './loading.ts';
import { meshOf } from './mesh.ts';
import { Selection } from './places.ts';
import { regionsOf } from './regions.ts';
import type { SolidInput } from './schema.ts';
import { AXES, type SolidStructure } from './structure.ts';

function hasSelfWeight({ selfWeight, stages }: SolidInput): boolean {
  const isGiven = stages.some(({ loads }) =>
    loads.some((load) => load.type === 'gravity' && load.direction === 'down'),
  );
  return selfWeight ?? !isGiven;
}

/** The structure of a model file. Throws `Refusal`. */
export function buildSolid(input: SolidInput): SolidStructure {
  const mesh = meshOf(input);
  const warnings: Message[] = [];
  const regions = regionsOf(input, mesh, warnings);
  const taken = new Set<number>();
  const supports = input.supports.map(({ name, at, hold }, i) => {
    const axes = [...new Set(hold)].map((axis) => AXES.indexOf(axis));
    const { nodes } = new Selection(mesh, at, ['supports', i, 'at']);
    const slots = nodes.flatMap((node) => axes.map((axis) => 3 * node + axis)).filter((slot) => !taken.has(slot));
    for (const slot of slots) taken.add(slot);
    return { name: name ?? (typeof at === 'string' ? at : String(i + 1)), slots };
  });
  const held = [...taken];
  const loading = new Loading(mesh, regions, taken);
  if (hasSelfWeight(input)) loading.add({ type: 'gravity', factor: 1, direction: 'down' }, 0, ['selfWeight']);
  const stages = input.stages.map((stage, i) => {
    stage.loads.forEach((load, j) => loading.add(load, i, ['stages', i, 'loads', j]));
    const total = new Loads(mesh.positions.length).combine(loading.total, 0, loading.total);
    return { name: stageName(stage, i), held, path: ['supports'], loads: () => total };
  });
  const { positions, blocks } = mesh;
  return {
    hasUnits: true,
    positions,
    nodeNumbers: Array.from({ length: positions.length / 3 }, (_, node) => node + 1),
    blocks,
    regions,
    stages,
    supports,
    drawn: loading.drawn,
    warnings: distinct([...warnings, ...loading.warnings]),
  };
}
