import { defineMessages, type Message } from '../../model/message.ts';

/** A position counts characters from 1. */
export const say = defineMessages('expression', {
  empty: 'The expression is empty.',
  tooLong: 'The expression has {length} characters, and the limit is {most}. Split it into derived parameters.',
  tooDeep: 'At character {position}: the expression is nested more than {most} deep.',
  character: 'At character {position}: "{found}" has no meaning in an expression.',
  spelling: 'At character {position}: write "{wanted}" in place of "{found}".',
  openQuote: 'At character {position}: this quote is never closed.',
  openBracket: 'At character {position}: this "{found}" is never closed.',
  hugeNumber: 'At character {position}: {found} is too large a number.',
  unfinished: 'At character {position}: the expression ends where a value should follow.',
  valueExpected: 'At character {position}: expected a number, a name or "(", but found "{found}".',
  operatorExpected: 'At character {position}: expected an operator before "{found}".',
  unexpected: 'At character {position}: "{found}" does not belong here.',
  decimalComma:
    'At character {position}: write a decimal with a point, as {whole}.{fraction}, and use no comma in a number.',
  ambiguousComma:
    'At character {position}: write {whole}.{fraction} for one number, or "{whole}, {fraction}" with a space for two.',
  unit: 'At character {position}: "{found}" follows a number. Expressions take bare numbers in the default units (mm, kN, MPa), and a product needs "*".',
  log: 'At character {position}: write "ln" for the natural logarithm or "log10" for the decimal one.',
  unknownFunction: 'At character {position}: there is no function "{name}". The functions are {known}.',
  argumentCount: 'At character {position}: the number of arguments is {count}, but the function is written {usage}.',
  numberExpected: 'At character {position}: expected a number, but got {found}.',
  conditionExpected: 'At character {position}: expected a condition, such as x > 0, but got {found}.',
  incomparable: 'At character {position}: {left} cannot be compared with {right}.',
  notIndexable: 'At character {position}: only a list or a table takes "[…]", but this is {found}.',
  missingKey: 'At character {position}: the table has no entry {key}. It has {known}.',
  missingItem: 'At character {position}: the list has no item {key}. Its length is {length}, and items count from 0.',
  divisionByZero: 'At character {position}: division by zero.',
  notFinite: 'At character {position}: {operation} has no finite value.',
  step: 'At character {position}: the step of rounding must be above zero, but is {step}.',
});

export class ExpressionFault extends Error {
  readonly fault: Message;

  constructor(fault: Message) {
    super(fault.message);
    this.fault = fault;
  }
}

export function refuse(fault: Message): never {
  throw new ExpressionFault(fault);
}
