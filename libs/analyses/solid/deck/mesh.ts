import { SolidCells } from '../../../fem/solid/cells.ts';
import type { SolidElement } from '../../../fem/solid/element.ts';
import { SOLID_ELEMENTS } from '../../../fem/solid/elements/index.ts';
import { shown, type Card, type Deck } from '../../../model/deck/cards.ts';
import { DataLines } from '../../../model/deck/data-lines.ts';
import { deckMessage } from '../../../model/deck/messages.ts';
import type { InputError } from '../../../model/input-error.ts';
import type { Message } from '../../../model/message.ts';
import { solidMessage } from '../messages.ts';
import type { Block, CellPlace, FacePlace } from '../structure.ts';
import { cardsOf } from './keywords.ts';
import { Scopes } from './scopes.ts';
import { Sets } from './sets.ts';

/** The elements of one type as they are read: their numbers, their nodes, and their places in the text. */
interface Draft {
  element: SolidElement;
  numbers: number[];
  nodes: number[];
  offsets: number[];
  block?: Block;
}

export const faceKey = ({ block, cell, face }: FacePlace): number => 6 * block.numbers[cell] + face;

/** The nodes, elements, sets and surfaces of a deck. Like CalculiX, it lets a name be used above its definition. */
export class DeckMesh {
  /** Of the nodes that are in elements, in the deck's order. */
  readonly positions: Float64Array;
  readonly nodeNumbers: number[] = [];
  readonly blocks: Block[] = [];
  readonly nodes: Sets<number>;
  readonly elements: Sets<{ draft: Draft; cell: number }>;
  readonly scopes: Scopes;
  private readonly drafts = new Map<SolidElement, Draft>();
  private readonly surfaces = new Map<string, Map<number, FacePlace>>();
  /** For each node as it was read, its index among the kept ones, or −1. */
  private readonly kept: Int32Array;

  /** Throws `InputError`. */
  constructor(private readonly deck: Deck) {
    const { cards } = deck;
    this.scopes = new Scopes(deck);
    this.nodes = new Sets('NSET', this.scopes, (node) => deckMessage('no-node', { node }));
    this.elements = new Sets('ELSET', this.scopes, (element) => deckMessage('no-element', { element }));
    const coordinates: number[] = [];
    for (const card of cardsOf(cards, 'NODE')) this.readNodes(card, coordinates);
    this.kept = new Int32Array(this.nodes.items.size).fill(-1);
    for (const card of cardsOf(cards, 'ELEMENT')) this.readElements(card);
    if (this.elements.items.size === 0) throw cardsOf(cards, 'ELEMENT')[0].error(deckMessage('no-data'));
    this.positions = this.keepNodes(coordinates);
    for (const draft of this.drafts.values()) this.finish(draft);
    for (const card of cardsOf(cards, 'NSET')) this.nodes.read(card);
    for (const card of cardsOf(cards, 'ELSET')) this.elements.read(card);
    for (const card of cardsOf(cards, 'SURFACE')) this.readSurface(card);
  }

  /** A node's index; −1 if it is in no element. */
  nodeOf(label: number): number {
    return this.kept[this.nodes.items.get(label)!];
  }

  cellOf(label: number): CellPlace {
    const { draft, cell } = this.elements.items.get(label)!;
    return { block: draft.block!, cell };
  }

  /** The faces that a line such as `set, S2` or `set, P2, …` names. */
  facesOf(lines: DataLines, letter: 'S' | 'P'): FacePlace[] {
    const written = lines.text(1);
    const face = written.length === 2 && written[0].toUpperCase() === letter ? Number(written[1]) - 1 : NaN;
    const faces: FacePlace[] = [];
    for (const element of this.elements.labels(lines, letter === 'P')) {
      const { block, cell } = this.cellOf(element);
      if (!(face >= 0 && face < block.cells.element.faces.length)) {
        throw lines.error(deckMessage('face', { element, face: shown(written) }), 1);
      }
      faces.push({ block, cell, face });
    }
    return faces;
  }

  /** The faces of the surface that a line's first value names. */
  surfaceOf(lines: DataLines): FacePlace[] {
    const faces = this.surfaces.get(this.scopes.used(lines.card, lines.text(0)));
    if (!faces) throw lines.error(deckMessage('undefined', { name: shown(lines.text(0)), keyword: '*SURFACE' }));
    return [...faces.values()];
  }

  errorAt({ block, cell }: CellPlace, message: Message): InputError {
    const at = this.drafts.get(block.cells.element)!.offsets[cell];
    return this.deck.cards.findLast((card) => card.at < at)!.error(message, at);
  }

  private readNodes(card: Card, coordinates: number[]): void {
    const { items } = this.nodes;
    const set = this.nodes.namedBy(card);
    for (const lines = new DataLines(card); lines.next(4);) {
      const node = lines.label(0);
      if (items.has(node)) throw lines.error(deckMessage('node-twice', { node }));
      items.set(node, items.size);
      coordinates.push(lines.real(1, 0), lines.real(2, 0), lines.real(3, 0));
      set?.add(node);
    }
  }

  private readElements(card: Card): void {
    card.required('TYPE');
    const type = SOLID_ELEMENTS[card.option('TYPE') as keyof typeof SOLID_ELEMENTS];
    const draft = this.drafts.get(type) ?? { element: type, numbers: [], nodes: [], offsets: [] };
    const [set, count] = [this.elements.namedBy(card), type.nodes.length];
    for (const lines = new DataLines(card); lines.next();) {
      const element = lines.label(0);
      if (this.elements.items.has(element)) throw lines.error(deckMessage('element-twice', { element }));
      this.elements.items.set(element, { draft, cell: draft.numbers.length });
      draft.numbers.push(element);
      draft.offsets.push(lines.offsetOf());
      set?.add(element);
      if (!this.readCell(lines, count, draft.nodes)) {
        throw card.error(deckMessage('node-count', { element, count }), draft.offsets.at(-1));
      }
    }
    if (draft.numbers.length > 0) this.drafts.set(type, draft);
  }

  /** An element's nodes may go on over several lines. False unless they end with a line. */
  private readCell(lines: DataLines, count: number, nodes: number[]): boolean {
    let index = 1;
    for (let left = count; left > 0; left--, index++) {
      if (index === lines.count) {
        if (!lines.next()) return false;
        index = 0;
      }
      const node = this.nodes.items.get(lines.label(index));
      if (node === undefined) throw lines.error(deckMessage('no-node', { node: lines.label(index) }), index);
      nodes.push(node);
      this.kept[node] = 0;
    }
    return index === lines.count;
  }

  private keepNodes(coordinates: number[]): Float64Array {
    const positions = new Float64Array(coordinates.length);
    this.nodes.items.forEach((read, label) => {
      if (this.kept[read] < 0) return;
      const node = (this.kept[read] = this.nodeNumbers.push(label) - 1);
      for (let axis = 0; axis < 3; axis++) positions[3 * node + axis] = coordinates[3 * read + axis];
    });
    return positions.subarray(0, 3 * this.nodeNumbers.length);
  }

  private finish(draft: Draft): void {
    const nodes = new Int32Array(draft.nodes.length);
    for (let i = 0; i < nodes.length; i++) nodes[i] = this.kept[draft.nodes[i]];
    const cells = new SolidCells(draft.element, this.positions, nodes);
    const block = (draft.block = { cells, numbers: draft.numbers, regions: new Int32Array(cells.count).fill(-1) });
    draft.nodes = [];
    this.blocks.push(block);
    const cell = cells.findInverted();
    if (cell >= 0) throw this.errorAt({ block, cell }, solidMessage('inverted', { element: block.numbers[cell] }));
  }

  private readSurface(card: Card): void {
    const name = this.scopes.defined(card, card.required('NAME'));
    if (this.surfaces.has(name)) throw card.error(deckMessage('defined-twice', { name: shown(name) }));
    const faces = new Map<number, FacePlace>();
    for (const lines = new DataLines(card); lines.next(2);) {
      for (const place of this.facesOf(lines, 'S')) faces.set(faceKey(place), place);
    }
    if (faces.size === 0) throw card.error(deckMessage('no-data'));
    this.surfaces.set(name, faces);
  }
}
