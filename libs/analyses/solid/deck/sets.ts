import { shown, type Card } from '../../../model/deck/cards.ts';
import { DataLines } from '../../../model/deck/data-lines.ts';
import { deckMessage } from '../../../model/deck/messages.ts';
import type { Message } from '../../../model/message.ts';
import type { Scopes } from './scopes.ts';

/** A set's faults matter only if it is used. */
class LabelSet {
  readonly labels = new Set<number>();
  repeated = 0;
  unknown: { label: number; card: Card; at: number } | undefined;

  add(label: number): void {
    const { size } = this.labels;
    if (this.labels.add(label).size === size) this.repeated ||= label;
  }
}

/** The nodes, or the elements, of a deck by their numbers, and their named sets. */
export class Sets<Item> {
  readonly items = new Map<number, Item>();
  private readonly sets = new Map<string, LabelSet>();

  constructor(
    private readonly keyword: 'NSET' | 'ELSET',
    private readonly scopes: Scopes,
    private readonly missing: (label: number) => Message,
  ) {}

  /** The set that a *NODE or *ELEMENT card puts its items into, if it names one. */
  namedBy(card: Card): LabelSet | undefined {
    return card.parameters.has(this.keyword) ? this.opened(card) : undefined;
  }

  /** Reads *NSET or *ELSET, once all the items are known. */
  read(card: Card): void {
    const set = this.opened(card);
    const isGenerated = card.parameters.has('GENERATE');
    for (const lines = new DataLines(card); lines.next(isGenerated ? 3 : Infinity);) {
      if (isGenerated) this.generate(lines, set);
      else for (let i = 0; i < lines.count; i++) if (lines.has(i)) this.list(lines, i, set);
    }
  }

  /** The numbers that a line's first value stands for: itself, or those of the set that it names. */
  labels(lines: DataLines, refuseRepeats = false): Iterable<number> {
    const label = lines.labelOrZero(0) || this.scopes.labelIn(this.scopes.used(lines.card, lines.text(0)));
    if (label === 0) return this.members(lines.card, lines.text(0), lines.offsetOf(), refuseRepeats);
    if (!this.items.has(label)) throw lines.error(this.missing(label));
    return [label];
  }

  members(card: Card, written: string, at = card.at, refuseRepeats = false): Iterable<number> {
    const { labels, repeated, unknown } = this.find(card, written, at);
    const name = shown(written);
    if (unknown) throw unknown.card.error(this.missing(unknown.label), unknown.at);
    if (labels.size === 0) throw card.error(deckMessage('empty-set', { name }), at);
    if (refuseRepeats && repeated) throw card.error(deckMessage('repeated-member', { name, number: repeated }), at);
    return labels;
  }

  private find(card: Card, written: string, at: number): LabelSet {
    const set = this.sets.get(this.scopes.used(card, written));
    if (!set) throw card.error(deckMessage('undefined', { name: shown(written), keyword: `*${this.keyword}` }), at);
    return set;
  }

  private opened(card: Card): LabelSet {
    const name = this.scopes.defined(card, card.required(this.keyword));
    if (!this.sets.has(name)) this.sets.set(name, new LabelSet());
    return this.sets.get(name)!;
  }

  /** A range may span gaps in the numbering. */
  private generate(lines: DataLines, set: LabelSet): void {
    const [first, last, step] = [lines.label(0), lines.label(1), lines.has(2) ? lines.label(2) : 1];
    if (last < first) throw lines.error(deckMessage('range-order'), 1);
    if ((last - first) / step < this.items.size) {
      for (let label = first; label <= last; label += step) if (this.items.has(label)) set.add(label);
      return;
    }
    for (const label of this.items.keys())
      if (label >= first && label <= last && (label - first) % step === 0) set.add(label);
  }

  private list(lines: DataLines, index: number, set: LabelSet): void {
    const { card } = lines;
    const label = lines.labelOrZero(index) || this.scopes.labelIn(this.scopes.used(card, lines.text(index)));
    if (this.items.has(label)) return set.add(label);
    if (label > 0) {
      set.unknown ??= { label, card, at: lines.offsetOf(index) };
      return;
    }
    const inner = this.find(card, lines.text(index), lines.offsetOf(index));
    set.unknown ??= inner.unknown;
    set.repeated ||= inner.repeated;
    for (const member of inner.labels) set.add(member);
  }
}
