import type { MeshGroup } from '../../fem/meshing/mesh.ts';
import { SolidCells } from '../../fem/solid/cells.ts';
import { elementOf } from '../../fem/solid/elements/index.ts';
import { cellsPerBox, gridOf } from '../../fem/solid/grid.ts';
import type { Path } from '../../model/faults.ts';
import type { Message } from '../../model/message.ts';
import { Refusal } from '../../model/refusal.ts';
import { solidMessage } from './messages.ts';
import type { Box, SolidInput } from './schema.ts';
import { AXES, type Block } from './structure.ts';

const MAX_CELLS = 200_000;
/** Coordinates closer than this part of the mesh's size are the same. */
export const NEAR = 1e-6;
const BLOCK_FACES = [
  ['left', 'right'],
  ['front', 'back'],
  ['bottom', 'top'],
];

export const refusal = (path: Path, message: Message): Refusal => new Refusal({ path, message });

export interface SolidMesh {
  positions: Float64Array;
  /** Their regions are −1. */
  blocks: Block[];
  groups: Map<string, MeshGroup | Box>;
}

/** Along each axis, the stretches between the coordinates that the model names, and the elements in each. */
function stretchesOf(input: SolidInput, { size, elementSize }: NonNullable<SolidInput['block']>) {
  const placed = [...input.materials, ...input.supports, ...input.stages.flatMap(({ loads }) => loads)];
  const near = NEAR * Math.max(...size);
  return AXES.map((axis, i) => {
    const named = placed.flatMap(({ at }) => (typeof at === 'object' ? (at[axis] ?? []) : []));
    const cuts = [0];
    for (const x of named.sort((a, b) => a - b)) if (x > cuts.at(-1)! + near && x < size[i] - near) cuts.push(x);
    return cuts.map((from, j) => {
      const to = cuts.at(j + 1) ?? size[i];
      return { from, to, count: Math.max(Math.ceil((to - from) / elementSize - 1e-9), 1) };
    });
  });
}

function blockMesh(input: SolidInput, block: NonNullable<SolidInput['block']>): [SolidCells[], SolidMesh['groups']] {
  const element = elementOf(block.element, input.integration === 'reduced');
  const stretches = stretchesOf(input, block);
  const count = stretches.reduce(
    (all, own) => all * own.reduce((sum, one) => sum + one.count, 0),
    cellsPerBox(element),
  );
  if (count > MAX_CELLS)
    throw refusal(['block', 'elementSize'], solidMessage('too-many-cells', { count, limit: MAX_CELLS }));
  const planes = stretches.map((own, i) => [
    ...own.flatMap(({ from, to, count: parts }) =>
      Array.from({ length: parts }, (_, j) => from + ((to - from) * j) / parts),
    ),
    block.size[i],
  ]);
  const faces = BLOCK_FACES.flatMap((names, i) =>
    names.map((name, end): [string, Box] => [name, { [AXES[i]]: [end * block.size[i], end * block.size[i]] }]),
  );
  return [[gridOf(element, planes)], new Map(faces)];
}

function cellsOf(input: SolidInput): [SolidCells[], SolidMesh['groups']] {
  const { block, mesh, integration } = input;
  if (block && !mesh) return blockMesh(input, block);
  if (block ?? !mesh) throw refusal(block ? ['mesh'] : [], solidMessage('mesh-or-block'));
  const cells = mesh.blocks.map(({ cell, nodes }) => {
    if (cell === 'tri3' || cell === 'quad4') throw refusal(['mesh'], solidMessage('surface-mesh'));
    return new SolidCells(elementOf(cell, integration === 'reduced'), mesh.positions, nodes);
  });
  return [cells, mesh.groups];
}

/** Its elements are numbered from 1, through the blocks. Throws `Refusal`. */
export function meshOf(input: SolidInput): SolidMesh {
  const [all, groups] = cellsOf(input);
  if (input.integration === 'reduced' && !all.some(({ element }) => element.cell === 'hex20')) {
    throw refusal(['integration'], solidMessage('not-reducible'));
  }
  let number = 0;
  const blocks = all.map((cells): Block => {
    const numbers = Array.from({ length: cells.count }, () => ++number);
    const inverted = cells.findInverted();
    if (inverted >= 0)
      throw refusal([input.block ? 'block' : 'mesh'], solidMessage('inverted', { element: numbers[inverted] }));
    return { cells, numbers, regions: new Int32Array(cells.count).fill(-1) };
  });
  return { positions: all[0].positions, blocks, groups };
}
