import type { Message } from '../../model/message.ts';
import { ExpressionFault, say } from './messages.ts';
import { Parser } from './parser.ts';
import type { Value } from './value.ts';

export { ExpressionFault, type Value };

export interface Expression {
  /** Every name that `evaluate` may read, once each, in the order of the text. */
  names: string[];
  /** Throws an ExpressionFault for a wrong type, a missing entry or a number that is not finite. */
  evaluate(read: (name: string) => Value): Value;
}

const MOST_LENGTH = 2000;

export function parseExpression(text: string): Expression | Message {
  if (text.length > MOST_LENGTH) return say('tooLong', { length: text.length, most: MOST_LENGTH });
  if (text.trim() === '') return say('empty');
  try {
    const parser = new Parser(text);
    const evaluate = parser.whole();
    return { names: [...parser.names], evaluate };
  } catch (error) {
    if (error instanceof ExpressionFault) return error.fault;
    throw error;
  }
}
