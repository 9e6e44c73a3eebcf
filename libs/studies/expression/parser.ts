import { FUNCTIONS } from './functions.ts';
import { refuse, say } from './messages.ts';
import {
  admit,
  arithmetic,
  chain,
  COMPARISONS,
  connective,
  indexing,
  type Link,
  logical,
  numeric,
  type Operand,
} from './operators.ts';
import { type Token, tokenise } from './tokens.ts';
import type { Term, Value } from './value.ts';

const MOST_DEPTH = 64;
const CONSTANTS = new Map<string, Value>([
  ['pi', Math.PI],
  ['true', true],
  ['false', false],
]);

/** Recursive descent, from the loosest operator to the tightest. It builds closures, and throws an ExpressionFault. */
export class Parser {
  readonly names = new Set<string>();
  private readonly source: string;
  private readonly next: () => Token;
  private token: Token;
  private previous: Token;
  private depth = 0;

  constructor(source: string) {
    this.source = source;
    this.next = tokenise(source);
    this.previous = this.token = this.next();
  }

  whole(): Term {
    const { term } = this.disjunction();
    if (this.token.kind !== 'end') this.refuseLeftover();
    return term;
  }

  private take(): Token {
    this.previous = this.token;
    this.token = this.next();
    return this.previous;
  }

  private accept(...symbols: string[]): Token | undefined {
    return symbols.includes(this.token.text) ? this.take() : undefined;
  }

  private nested(parse: () => Operand): Operand {
    if (++this.depth > MOST_DEPTH) refuse(say('tooDeep', { position: this.token.position, most: MOST_DEPTH }));
    const operand = parse();
    this.depth--;
    return operand;
  }

  private leftToRight(symbols: string[], join: typeof arithmetic, parse: () => Operand): Operand {
    let left = parse();
    for (let operator; (operator = this.accept(...symbols));) {
      left = { term: join(operator.text, operator.position, left, parse()), position: left.position };
    }
    return left;
  }

  private disjunction(): Operand {
    return this.leftToRight(['or'], connective, () => this.leftToRight(['and'], connective, () => this.negation()));
  }

  private enclosed(): Operand {
    return this.nested(() => this.disjunction());
  }

  private negation(): Operand {
    const not = this.accept('not');
    if (!not) return this.comparison();
    const holds = logical(this.nested(() => this.negation()));
    return { term: (read) => !holds(read), position: not.position };
  }

  private comparison(): Operand {
    const first = this.sum();
    const links: Link[] = [];
    for (let holds; (holds = COMPARISONS.get(this.token.text));) {
      links.push({ holds, position: this.take().position, term: this.sum().term });
    }
    return links.length > 0 ? { term: chain(first.term, links), position: first.position } : first;
  }

  private sum(): Operand {
    return this.leftToRight(['+', '-'], arithmetic, () =>
      this.leftToRight(['*', '/'], arithmetic, () => this.signed()),
    );
  }

  private signed(): Operand {
    const sign = this.accept('-', '+');
    if (!sign) return this.power();
    const value = numeric(this.nested(() => this.signed()));
    return { term: sign.text === '-' ? (read) => 0 - value(read) : value, position: sign.position };
  }

  private power(): Operand {
    const base = this.indexed();
    const caret = this.accept('^');
    if (!caret) return base;
    const exponent = this.nested(() => this.signed());
    return { term: arithmetic('^', caret.position, base, exponent), position: base.position };
  }

  private indexed(): Operand {
    const { position } = this.token;
    let term = this.atom();
    for (let open; (open = this.accept('[')); this.close(open, ']')) {
      term = indexing(term, this.enclosed().term, open.position);
    }
    return { term, position };
  }

  private atom(): Term {
    const { kind, text, position } = this.token;
    if (kind === 'end') refuse(say('unfinished', { position }));
    if (kind === 'symbol' && text !== '(') refuse(say('valueExpected', { position, found: text }));
    const token = this.take();
    if (kind === 'name') return this.token.text === '(' ? this.call(token) : this.name(token);
    if (kind === 'symbol') {
      const { term } = this.enclosed();
      this.close(token, ')');
      return term;
    }
    const value = kind === 'string' ? text.slice(1, -1) : Number(text.replace('−', '-'));
    if (value === Infinity) refuse(say('hugeNumber', { position, found: text }));
    return () => value;
  }

  private name({ text, position }: Token): Term {
    const constant = CONSTANTS.get(text);
    if (constant !== undefined) return () => constant;
    this.names.add(text);
    return (read) => admit(read(text), text, position);
  }

  private call({ text: name, position }: Token): Term {
    if (name === 'log' || name === 'lg') refuse(say('log', { position }));
    const builtin =
      FUNCTIONS.get(name) ??
      refuse(say('unknownFunction', { position, name, known: [...FUNCTIONS.keys()].sort().join(', ') }));
    const open = this.take();
    const operands = this.token.text === ')' ? [] : [this.enclosed()];
    let comma;
    while (this.token.text === ',') {
      comma ??= this.commaInNumber();
      this.take();
      operands.push(this.enclosed());
    }
    this.close(open, ')');

    const count = operands.length;
    if (comma && count > builtin.most) refuse(say('decimalComma', comma));
    // Where the count is free, nothing else would catch max(0,5 * h, 200).
    if (comma && builtin.least < builtin.most) refuse(say('ambiguousComma', comma));
    if (count < builtin.least || count > builtin.most) {
      refuse(say('argumentCount', { position, count, usage: `${name}(${builtin.parameters})` }));
    }
    return builtin.compile(operands, name, position);
  }

  private close(open: Token, symbol: string): void {
    if (this.token.kind === 'end') refuse(say('openBracket', { position: open.position, found: open.text }));
    if (!this.accept(symbol)) this.refuseLeftover();
  }

  /** The digits on both sides, if the present token is a comma that could be a decimal one. */
  private commaInNumber(): { position: number; whole: string; fraction: string } | undefined {
    const { position } = this.token;
    const match = /^(\d+),(\d+)(?![.\d])/.exec(this.source.slice(this.previous.position - 1));
    return match ? { position, whole: match[1], fraction: match[2] } : undefined;
  }

  private refuseLeftover(): never {
    const { kind, text: found, position } = this.token;
    const comma = this.commaInNumber();
    if (comma) refuse(say('decimalComma', comma));
    if (kind === 'name' && /^(and|or)$/i.test(found)) {
      refuse(say('spelling', { position, found, wanted: found.toLowerCase() }));
    }
    if (kind === 'name' && this.previous.kind === 'number') refuse(say('unit', { position, found }));
    return refuse(say(kind === 'symbol' && found !== '(' ? 'unexpected' : 'operatorExpected', { position, found }));
  }
}
