import { nameOf, type Card, type Deck } from '../../../model/deck/cards.ts';
import { DataLines } from '../../../model/deck/data-lines.ts';
import { deckMessage } from '../../../model/deck/messages.ts';
import { cardsOf } from './keywords.ts';

const FRAME = ['PART', 'ENDPART', 'ASSEMBLY', 'INSTANCE', 'ENDINSTANCE', 'ENDASSEMBLY'];

/** In a deck of one part with one instance, what the part defines is known outside it as `instance.name`. */
export class Scopes {
  private readonly prefix: string = '';
  private readonly frame: Card[];

  constructor({ cards }: Deck) {
    const frame = (this.frame = cardsOf(cards, ...FRAME));
    if (frame.length === 0) return;
    const astray = frame.find(({ keyword }, i) => keyword !== FRAME[i]) ?? (frame.length < FRAME.length && frame[0]);
    if (astray) throw astray.error(deckMessage('one-part'));
    const [part, , , instance] = frame;
    this.prefix = `${nameOf(instance.required('NAME'))}.`;
    const isOther = nameOf(instance.required('PART')) !== nameOf(part.required('NAME'));
    const wrong = [
      ...(isOther || new DataLines(instance).next() ? [instance] : []),
      ...cardsOf(cards, 'NODE', 'ELEMENT').filter((card) => !this.isInside(card)),
    ].at(0);
    if (wrong) throw wrong.error(deckMessage('one-part'));
  }

  /** The full name of what a card defines. */
  defined(card: Card, written: string): string {
    return (this.isInside(card) ? this.prefix : '') + nameOf(written);
  }

  /** The full name of what a card refers to. */
  used(card: Card, written: string): string {
    const instance = card.option('INSTANCE');
    return instance === undefined ? this.defined(card, written) : `${instance}.${nameOf(written)}`;
  }

  /** The number in `instance.12`; 0 for any other name. */
  labelIn(name: string): number {
    const rest = name.slice(this.prefix.length);
    return name.startsWith(this.prefix) && /^\d{1,9}$/.test(rest) ? Number(rest) : 0;
  }

  private isInside({ at }: Card): boolean {
    const { frame } = this;
    return frame.length > 0 && [0, 3].some((open) => at > frame[open].at && at < frame[open + 1].at);
  }
}
