import { refuse, say } from './messages.ts';

export interface Token {
  kind: 'number' | 'string' | 'name' | 'symbol' | 'end';
  /** A string keeps its quotes, and a symbol has its plain spelling. */
  text: string;
  position: number;
}

const PATTERNS = [
  ['number', /(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+−]?\d+)?/y],
  ['name', /[\p{L}_][\p{L}\p{M}\p{Nd}_]*(?:\.[\p{L}\p{M}\p{Nd}_]+)*/uy],
  ['string', /"[^"]*"|'[^']*'/y],
  ['symbol', /\*\*|&&|\|\||<>|=[<>]|[<>!]=|={1,3}|[-+*/^<>()[\],!;−×·⋅≤≥≠²³]/y],
] as const;

const WORDS = new Set(['and', 'or', 'not']);
const SYNONYMS = new Map(
  Object.entries({ '**': '^', '−': '-', '×': '*', '·': '*', '⋅': '*', '≤': '<=', '≥': '>=', '≠': '!=' }),
);
/** Habits from other languages and from spreadsheets. */
const MISSPELT = new Map(
  Object.entries({
    '=': '==',
    '===': '==',
    '<>': '!=',
    '=<': '<=',
    '=>': '>=',
    '&&': 'and',
    '||': 'or',
    '!': 'not',
    ';': ',',
    '²': '^2',
    '³': '^3',
  }),
);

function tokenAt(source: string, offset: number): Token {
  const position = offset + 1;
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = offset;
    const text = pattern.exec(source)?.[0];
    if (text) return { kind: WORDS.has(text) ? 'symbol' : kind, text, position };
  }
  const [found] = source.slice(offset);
  return refuse(`"'`.includes(found) ? say('openQuote', { position }) : say('character', { position, found }));
}

/** Lazy, so that of two faults the earlier is reported. After the last token it gives `end` for ever. */
export function tokenise(source: string): () => Token {
  let offset = 0;
  return () => {
    while (/\s/.test(source.charAt(offset))) offset++;
    if (offset === source.length) return { kind: 'end', text: '', position: offset + 1 };
    const token = tokenAt(source, offset);
    offset += token.text.length;
    const wanted = MISSPELT.get(token.text);
    if (wanted) refuse(say('spelling', { position: token.position, found: token.text, wanted }));
    return { ...token, text: SYNONYMS.get(token.text) ?? token.text };
  };
}
