import { shown, type Card, type Deck } from '../../../model/deck/cards.ts';
import { DataLines } from '../../../model/deck/data-lines.ts';
import { deckMessage } from '../../../model/deck/messages.ts';
import { SOLID_ELEMENTS } from '../../../fem/solid/elements/index.ts';
import { InputError } from '../../../model/input-error.ts';
import type { Message } from '../../../model/message.ts';

const MAX_ISSUES = 50;
const MAX_STEPS = 200;

/** The values that a parameter may have, where '' is none; or any at all. */
type Values = readonly string[] | 'any';

interface Keyword {
  /** Where it may stand; anywhere if left out. */
  within?: 'model' | 'material' | 'step' | 'model-or-step';
  /** Left out where no parameter can change the solution. */
  parameters?: Record<string, Values>;
  /** The most data lines, of a keyword whose lines nothing reads. */
  lines?: number;
}

const FLAG = [''];
const OP = ['MOD', 'NEW'];
const SET = { GENERATE: FLAG, INTERNAL: FLAG, UNSORTED: FLAG, INSTANCE: 'any' } as const;
const BARE: Keyword = { within: 'model', parameters: {}, lines: 0 };

/** Those that only ask for output. */
export const REQUESTS = [
  ...['NODEPRINT', 'ELPRINT', 'NODEFILE', 'ELFILE', 'OUTPUT', 'NODEOUTPUT', 'ELEMENTOUTPUT'],
  ...['PREPRINT', 'RESTART'],
];

const KEYWORDS = new Map<string, Keyword>(
  Object.entries<Keyword>({
    ...Object.fromEntries(REQUESTS.map((name) => [name, {}])),
    RESTART: { parameters: { WRITE: FLAG, OVERLAY: FLAG, FREQUENCY: 'any' }, lines: 0 },
    HEADING: { parameters: {} },
    PART: { ...BARE, parameters: { NAME: 'any' } },
    ASSEMBLY: { ...BARE, parameters: { NAME: 'any' } },
    INSTANCE: { within: 'model', parameters: { NAME: 'any', PART: 'any' } },
    ENDPART: BARE,
    ENDASSEMBLY: BARE,
    ENDINSTANCE: BARE,
    NODE: { within: 'model', parameters: { NSET: 'any', SYSTEM: ['R'] } },
    ELEMENT: { within: 'model', parameters: { TYPE: Object.keys(SOLID_ELEMENTS), ELSET: 'any' } },
    NSET: { parameters: { NSET: 'any', ...SET } },
    ELSET: { parameters: { ELSET: 'any', ...SET } },
    SURFACE: { within: 'model', parameters: { NAME: 'any', TYPE: ['ELEMENT'], INTERNAL: FLAG } },
    MATERIAL: { ...BARE, parameters: { NAME: 'any' } },
    ELASTIC: {
      within: 'material',
      parameters: {
        TYPE: ['ISO', 'ISOTROPIC', 'ORTHO', 'ORTHOTROPIC', 'ENGINEERINGCONSTANTS', 'ANISO', 'ANISOTROPIC'],
      },
    },
    DENSITY: { within: 'material', parameters: {} },
    // Its line holds a thickness, which solids do not have.
    SOLIDSECTION: { within: 'model', parameters: { ELSET: 'any', MATERIAL: 'any' }, lines: 1 },
    // Increments, solvers and the course of the loads do not change the state at the end of a linear step.
    STEP: { parameters: { NAME: 'any', INC: 'any', NLGEOM: ['NO'], AMPLITUDE: ['RAMP', 'STEP'] }, lines: 1 },
    STATIC: { within: 'step', parameters: { SOLVER: 'any', DIRECT: FLAG }, lines: 1 },
    ENDSTEP: { parameters: {}, lines: 0 },
    BOUNDARY: { within: 'model-or-step', parameters: { OP, FIXED: FLAG, TYPE: ['DISPLACEMENT'] } },
    CLOAD: { within: 'step', parameters: { OP } },
    DLOAD: { within: 'step', parameters: { OP } },
    DSLOAD: { within: 'step', parameters: { OP } },
  }),
);

function whyUnsupported(card: Card): Message | undefined {
  const known = KEYWORDS.get(card.keyword);
  if (!known) return deckMessage(card.keyword === 'INCLUDE' ? 'include' : 'keyword');
  for (const [name, written] of card.parameters) {
    if (!known.parameters) break;
    if (!Object.hasOwn(known.parameters, name)) return deckMessage('parameter', { name: shown(name) });
    const values = known.parameters[name];
    if (values === 'any' || values.includes(card.option(name)!)) continue;
    const choice = { found: shown(written), options: values.join(', ') };
    if (card.keyword === 'ELEMENT') return deckMessage('element-type', choice);
    if (values === FLAG || !written)
      return deckMessage('parameter', { name: written ? `${name}=${choice.found}` : name });
    return deckMessage('parameter-value', { name, ...choice });
  }
  return undefined;
}

/** Names all that is unsupported at once, each thing where it first stands. */
function refuseUnsupported(deck: Deck): void {
  const found = new Map<string, [Card, Message]>();
  for (const card of deck.cards) {
    const message = whyUnsupported(card);
    const key = `${card.keyword} ${message?.message}`;
    if (message && !found.has(key) && found.size < MAX_ISSUES) found.set(key, [card, message]);
  }
  if (found.size > 0)
    throw new InputError([...found.values()].flatMap(([card, message]) => card.error(message).issues));
}

/** Nothing may hide in lines that are not used: they are numbers, or else the title of a step. */
function checkUnusedLines(card: Card, most: number): void {
  const lines = new DataLines(card);
  const goesOn = card.deck.text.slice(card.at, card.start).trimEnd().endsWith(',');
  for (let count = 0; lines.next(); count++) {
    if (count >= most) throw lines.error(deckMessage('extra-data'));
    if (card.keyword !== 'STEP') for (let i = 0; i < lines.count; i++) lines.real(i, 0);
    else if (goesOn) throw lines.error(deckMessage('parameter', { name: shown(lines.text(0)) }));
  }
}

/** The cards before the first step, and those of each step, from its *STEP on. Throws `InputError`. */
export function arrange(deck: Deck): { model: Card[]; steps: Card[][] } {
  refuseUnsupported(deck);
  const stray = deck.text.slice(0, deck.cards.at(0)?.at).search(/^[^\S\n]*[^\s*]/m);
  if (stray >= 0) throw new InputError([deck.issueAt(stray, '', deckMessage('before-keyword'))]);
  const [model, steps]: [Card[], Card[][]] = [[], []];
  let open: Card[] | undefined;
  let inMaterial = false;
  const unclosed = (step: Card[]) => step[0].error(deckMessage('unclosed', { keyword: '*END STEP' }));
  for (const card of deck.cards) {
    const { within, lines } = KEYWORDS.get(card.keyword)!;
    if (lines !== undefined) checkUnusedLines(card, lines);
    if (within === 'step' && !open) throw card.error(deckMessage('only-in-step'));
    if (within === 'model' && steps.length > 0) throw card.error(deckMessage('only-before-steps'));
    if (within === 'model-or-step' && steps.length > 0 && !open) throw card.error(deckMessage('between-steps'));
    if (within === 'material' && !inMaterial) throw card.error(deckMessage('only-in-material'));
    inMaterial = card.keyword === 'MATERIAL' || within === 'material';
    if (card.keyword === 'STEP') {
      if (open) throw unclosed(open);
      if (steps.push((open = [])) > MAX_STEPS) throw card.error(deckMessage('too-many-steps', { limit: MAX_STEPS }));
    }
    (open ?? model).push(card);
    if (card.keyword !== 'ENDSTEP') continue;
    if (!open) throw card.error(deckMessage('unopened', { keyword: '*STEP' }));
    if (cardsOf(open, 'STATIC').length !== 1) throw open[0].error(deckMessage('one-procedure'));
    open = undefined;
  }
  if (open) throw unclosed(open);
  const lacking = ['NODE', 'ELEMENT', 'STEP'].find((name) => cardsOf(deck.cards, name).length === 0);
  if (lacking) throw new InputError([deck.issueAt(0, '', deckMessage('lacks', { keyword: `*${lacking}` }))]);
  return { model, steps };
}

export const cardsOf = (cards: Card[], ...keywords: string[]): Card[] =>
  cards.filter(({ keyword }) => keywords.includes(keyword));
