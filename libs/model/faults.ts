import type { z } from 'zod';
import { foreignMessage, messageSchema, type Message } from './message.ts';
import { inputMessage } from './messages.ts';

export type Path = (string | number)[];

/** What is wrong with a field, before its line in the file is looked up. */
export interface Fault {
  path: Path;
  message: Message;
  /** The fault is in the field's key, not its value. */
  inKey?: boolean;
}

type Issue = z.core.$ZodIssue;

const TYPE_NAMES: Record<string, string> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'a set of keys and values',
};

function show(value: unknown): string {
  if (value === null) return 'empty';
  if (typeof value === 'string') return `"${value.slice(0, 40)}"`;
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  return Array.isArray(value) ? TYPE_NAMES.array : TYPE_NAMES.object;
}

function wrongType(input: unknown, expected: string[]): Message {
  if (input === undefined) return inputMessage('required');
  if (typeof input === 'number' && !Number.isFinite(input)) return inputMessage('not-finite', { found: show(input) });
  const names = expected.map((type) => TYPE_NAMES[type] ?? type);
  return inputMessage('wrong-type', { expected: names.join(' or '), found: show(input) });
}

function notAnOption(input: unknown, options: readonly unknown[]): Message {
  if (input === undefined) return inputMessage('required-option', { options: options.map(String).join(', ') });
  return inputMessage('not-an-option', { options: options.map(String).join(', '), found: show(input) });
}

/** Two neighbouring letters that changed places count as one slip. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 0; i < a.length; i++) {
    const [row, next] = [rows[i], [i + 1]];
    for (let j = 0; j < b.length; j++) {
      const swapped = i > 0 && j > 0 && a[i] === b[j - 1] && a[i - 1] === b[j] ? rows[i - 1][j - 1] + 1 : Infinity;
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(a[i] !== b[j]), swapped));
    }
    rows.push(next);
  }
  return rows[a.length][b.length];
}

/** The known name that a text is a slip of the keys for, if any. */
export function nearestName(text: string, known: readonly string[]): string | undefined {
  const typed = text.slice(0, 40).toLowerCase();
  const nearest = known
    .map((name) => ({ name, distance: editDistance(typed, name.toLowerCase()) }))
    .sort((a, b) => a.distance - b.distance)
    .at(0);
  return nearest && nearest.distance <= Math.min(2, typed.length / 3) ? nearest.name : undefined;
}

function unknownKey(key: string, known: string[]): Message {
  if (/^\d/.test(key)) return inputMessage('split-number');
  const glued = /^(\w+):(\S.{0,30})/.exec(key);
  if (glued) return inputMessage('no-space-after-colon', { suggestion: `${glued[1]}: ${glued[2]}` });
  const suggestion = nearestName(key, known);
  return suggestion === undefined ? inputMessage('unknown-key') : inputMessage('misspelt-key', { suggestion });
}

/**
 * Parse options that keep what `toFaults` needs. A finished Zod issue no longer knows its schema, so the keys that an
 * object accepts travel in the issue's message.
 */
export const PARSE_OPTIONS: z.core.ParseContext<Issue> = {
  reportInput: true,
  error: (issue) =>
    issue.code === 'unrecognized_keys' && issue.inst && 'shape' in issue.inst
      ? Object.keys(issue.inst.shape as object).join(' ')
      : undefined,
};

function unionFaults(issue: z.core.$ZodIssueInvalidUnion, path: Path): Fault[] {
  if (issue.discriminator && 'options' in issue && issue.options) {
    const input = (issue.input as Record<string, unknown>)[issue.discriminator];
    return [{ path, message: notAnOption(input, issue.options) }];
  }
  const expectedType = ([first]: Issue[]) =>
    first.code === 'invalid_type' && first.path.length === 0 ? [first.expected] : [];
  const meant = issue.errors.find((branch) => expectedType(branch).length === 0);
  return meant
    ? toFaults(meant, path)
    : [{ path, message: wrongType(issue.input, issue.errors.flatMap(expectedType)) }];
}

const invalid = ({ code, message }: Issue) =>
  inputMessage('invalid', { cause: foreignMessage(`schema.${code}`, message) });

function describe(issue: Issue): Message {
  switch (issue.code) {
    case 'custom':
      return messageSchema.safeParse(issue.params?.fault).data ?? invalid(issue);
    case 'invalid_type':
      return wrongType(issue.input, [issue.expected]);
    case 'invalid_value':
      return notAnOption(issue.input, issue.values);
    case 'too_small':
      if (issue.origin === 'string') return inputMessage('empty-text');
      if (issue.origin === 'array') return inputMessage('too-few', { limit: Number(issue.minimum) });
      return inputMessage('below-range', { limit: Number(issue.minimum), found: show(issue.input) });
    case 'too_big':
      if (issue.origin === 'string') return inputMessage('too-long', { limit: Number(issue.maximum) });
      if (issue.origin === 'array') return inputMessage('too-many', { limit: Number(issue.maximum) });
      return inputMessage('above-range', { limit: Number(issue.maximum), found: show(issue.input) });
    default:
      return invalid(issue);
  }
}

/** Restates Zod's issues in an engineer's terms. Of a union, only the branch that the user meant is reported. */
export function toFaults(issues: Issue[], base: Path = []): Fault[] {
  const mistyped = new Set<string>();
  return issues.flatMap((issue): Fault[] => {
    const path = [...base, ...(issue.path as Path)];
    // Zod goes on to measure a value of the wrong type, such as a text against the length of a list.
    if (mistyped.has(path.join('.'))) return [];
    if (issue.code === 'invalid_type') mistyped.add(path.join('.'));
    if (issue.code === 'invalid_union') return unionFaults(issue, path);
    if (issue.code !== 'unrecognized_keys') return [{ path, message: describe(issue) }];
    const known = issue.message.split(' ');
    return issue.keys.map((key) => ({ path: [...path, key], message: unknownKey(key, known), inKey: true }));
  });
}
