import { Deck, nameOf, shown, type Card } from '../../../model/deck/cards.ts';
import { DataLines } from '../../../model/deck/data-lines.ts';
import { deckMessage } from '../../../model/deck/messages.ts';
import { headingOf } from '../../../model/deck/outline.ts';
import type { Fault } from '../../../model/faults.ts';
import { InputError } from '../../../model/input-error.ts';
import type { Message } from '../../../model/message.ts';
import type { SolidStructure } from '../structure.ts';
import { arrange, cardsOf, REQUESTS } from './keywords.ts';
import { readRegions } from './materials.ts';
import { DeckMesh } from './mesh.ts';
import { StepReader } from './steps.ts';

const WRITTEN = ['U', 'RF', 'S', 'MISES'];
const MOST_NAMED = 20;
const MOST_WARNINGS = 20;

function outputWarnings(cards: Card[]): Message[] {
  const requests = cardsOf(cards, ...REQUESTS);
  const variables = new Set<string>();
  for (const card of requests) {
    for (const lines = new DataLines(card); lines.next();) {
      for (let i = 0; i < lines.count; i++) if (lines.has(i)) variables.add(shown(nameOf(lines.text(i))));
    }
  }
  const listed = (names: string[]) => [...new Set(names)].slice(0, MOST_NAMED).join(', ');
  const keywords = listed(requests.map(({ title }) => title));
  const others = listed([...variables].filter((name) => !WRITTEN.includes(name)));
  return [
    ...(keywords ? [deckMessage('output-requests', { keywords })] : []),
    ...(others ? [deckMessage('not-written', { variables: others })] : []),
  ];
}

/** A fault's path is a keyword and its offset in the text. */
const placing = (deck: Deck) => (faults: Fault[]) =>
  new InputError(
    faults.map(({ path: [field = '', at = 0], message }) => deck.issueAt(Number(at), String(field), message)),
  );

/** Reads an Abaqus-style deck. Throws `InputError`. */
export function readDeck(source: string): {
  name: string;
  structure: SolidStructure;
  errorFor: (faults: Fault[]) => InputError;
} {
  const deck = new Deck(source);
  const { model, steps } = arrange(deck);
  const mesh = new DeckMesh(deck);
  const regions = readRegions(model, mesh);
  const warnings = new Map<string, Message>();
  const reader = new StepReader(model, mesh, regions, (one) => warnings.set(one.message, one));
  for (const step of steps) reader.read(step);
  const { positions, nodeNumbers, blocks } = mesh;
  const { stages, drawn } = reader;
  const all = [...outputWarnings(deck.cards), ...[...warnings.values()].slice(0, MOST_WARNINGS)];
  return {
    name: headingOf(deck),
    structure: { hasUnits: false, positions, nodeNumbers, blocks, regions, stages, supports: [], drawn, warnings: all },
    errorFor: placing(deck),
  };
}
