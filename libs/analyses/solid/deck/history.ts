import type { Card } from '../../../model/deck/cards.ts';
import { deckMessage } from '../../../model/deck/messages.ts';

/**
 * Loads or supports of one sort, as the steps change them. What a step gives for a key replaces what earlier steps
 * gave, and OP=NEW removes all that they gave.
 */
export class History<Key, Value> {
  /** What the present step gives. */
  own = new Map<Key, Value>();
  private earlier = new Map<Key, Value>();
  private first: Card | undefined;

  /** What earlier steps gave, unless it has been removed. */
  get inherited(): ReadonlyMap<Key, Value> {
    return this.earlier;
  }

  /** Call before reading each card. */
  open(card: Card): void {
    const isNew = (one: Card) => one.option('OP') === 'NEW';
    // CalculiX passes over OP=NEW on a later card, which would leave loads that the author meant to remove.
    if (this.first && isNew(card) && !isNew(this.first)) throw card.error(deckMessage('late-new'));
    if (!this.first && isNew(card)) this.earlier = new Map();
    this.first ??= card;
  }

  /** All that acts at the end of the present step. Later steps leave the map as it is. */
  close(): ReadonlyMap<Key, Value> {
    if (this.own.size > 0) this.earlier = this.earlier.size > 0 ? new Map([...this.earlier, ...this.own]) : this.own;
    this.own = new Map();
    this.first = undefined;
    return this.earlier;
  }
}
