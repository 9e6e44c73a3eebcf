import { lineEnd, type Card, type Deck } from './cards.ts';

const SHOWN_LINES = 20;

/** The first line under *HEADING. */
export function headingOf({ cards, text }: Deck): string {
  const card = cards.find(({ keyword }) => keyword === 'HEADING');
  const from = card ? text.slice(card.start, card.end).search(/^[^\S\n]*[^\s*]/m) : -1;
  if (!card || from < 0) return 'Deck';
  const line = text.slice(card.start + from, lineEnd(text, card.start + from));
  return line
    .trim()
    .slice(0, 200)
    .replace(/[\s\p{Cc}\p{Cs}]+/gu, ' ');
}

/** Two lanes of FNV-1a, which tell a reader that a long table has changed. */
function checksum(text: string): string {
  let [a, b] = [0x811c9dc5, 0];
  for (let i = 0; i < text.length; i++) {
    a = Math.imul(a ^ text.charCodeAt(i), 0x01000193);
    b = Math.imul(b ^ (a >>> 15), 0x01000193);
  }
  return [a, b].map((lane) => (lane >>> 0).toString(16).padStart(8, '0')).join('');
}

function linesOf({ deck, start, end }: Card): string[] {
  const lines = deck.text.slice(start, end).split('\n');
  return lines
    .map((line) =>
      line
        .trim()
        .replace(/\s*,\s*/g, ', ')
        .trim(),
    )
    .filter((line) => line && line[0] !== '*');
}

/**
 * A deck as the plain data by which revisions and runs are compared: the lines of each card under its keyword, and
 * those of a step under its number. Comments and layout leave no trace, and a long table is its size and checksum.
 */
export function outlineOf(deck: Deck): object {
  const [model, steps] = [new Map<string, string[]>(), [] as Map<string, string[]>[]];
  let material = '';
  for (const card of deck.cards) {
    if (card.keyword === 'STEP') steps.push(new Map());
    if (card.keyword === 'MATERIAL') material = card.option('NAME') ?? '';
    const owner = steps.at(-1) ?? model;
    const parameters = [...card.parameters].map(([name, value]) => (value ? `${name}=${value}` : name));
    const key = [card.title, ...parameters, ...(['ELASTIC', 'DENSITY'].includes(card.keyword) ? [material] : [])].join(
      ', ',
    );
    const lines = owner.get(key) ?? [];
    for (const line of linesOf(card)) lines.push(line);
    owner.set(key, lines);
  }
  const brief = (lines: string[]) =>
    lines.length > SHOWN_LINES ? `${lines.length} × #${checksum(lines.join('\n'))}` : lines.join('; ');
  const plain = (cards: Map<string, string[]>) =>
    Object.fromEntries([...cards].map(([key, lines]) => [key, brief(lines)]));
  return { kind: 'solid', name: headingOf(deck), ...plain(model), steps: steps.map(plain) };
}
