import { nameOf, shown, type Card } from '../../../model/deck/cards.ts';
import { DataLines } from '../../../model/deck/data-lines.ts';
import { deckMessage } from '../../../model/deck/messages.ts';
import type { Message } from '../../../model/message.ts';
import type { DeckMesh } from './mesh.ts';

/** In place of a movement: the slot stays where the step before left it. */
export const STAYS = NaN;

/** The axes that Abaqus's named conditions hold. */
const NAMED = new Map(
  Object.entries({
    ENCASTRE: [0, 1, 2],
    PINNED: [0, 1, 2],
    XSYMM: [0],
    YSYMM: [1],
    ZSYMM: [2],
    XASYMM: [1, 2],
    YASYMM: [0, 2],
    ZASYMM: [0, 1],
  }),
);

function freedomOf(lines: DataLines, index: number, most: number): number {
  const freedom = lines.labelOrZero(index);
  if (freedom < 1 || freedom > most)
    throw lines.error(deckMessage('freedom', { found: shown(lines.text(index)) }), index);
  return freedom;
}

function heldAxes(lines: DataLines, value: number, warn: (message: Message) => void): number[] {
  const named = lines.count === 2 && NAMED.get(nameOf(lines.text(1)));
  if (named) return named;
  // Holding a rotation is harmless, but imposing one cannot be done.
  const most = value === 0 ? 6 : 3;
  const first = freedomOf(lines, 1, most);
  const last = lines.has(2) ? freedomOf(lines, 2, most) : first;
  if (last < first) throw lines.error(deckMessage('range-order'), 2);
  if (last > 3) warn(deckMessage('rotations'));
  return [0, 1, 2].filter((axis) => axis + 1 >= first && axis + 1 <= last);
}

/** *BOUNDARY, into the movements by slot. Of two for one slot the later counts. */
export function readBoundary(
  card: Card,
  mesh: DeckMesh,
  movements: Map<number, number>,
  warn: (message: Message) => void,
): void {
  const isFixed = card.parameters.has('FIXED');
  for (const lines = new DataLines(card); lines.next(isFixed ? 3 : 4);) {
    const value = lines.real(3, 0);
    const axes = heldAxes(lines, value, warn);
    for (const label of mesh.nodes.labels(lines)) {
      const node = mesh.nodeOf(label);
      if (node < 0 && value !== 0) throw lines.error(deckMessage('loose-node', { node: label }));
      if (node >= 0) for (const axis of axes) movements.set(3 * node + axis, isFixed ? STAYS : value);
    }
  }
}

/** *CLOAD, into the forces by slot. Those of one step add up. */
export function readForces(card: Card, mesh: DeckMesh, forces: Map<number, number>): void {
  for (const lines = new DataLines(card); lines.next(3);) {
    const [axis, value] = [freedomOf(lines, 1, 3) - 1, lines.real(2)];
    for (const label of mesh.nodes.labels(lines, true)) {
      const slot = 3 * mesh.nodeOf(label) + axis;
      if (slot < 0) throw lines.error(deckMessage('loose-node', { node: label }));
      forces.set(slot, (forces.get(slot) ?? 0) + value);
    }
  }
}
