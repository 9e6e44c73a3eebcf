import { z } from 'zod';

export const messageSchema = z
  .object({
    code: z.string().describe('Stable key of the text, for translation and for scripts.'),
    params: z.record(z.string(), z.union([z.string(), z.number()])),
    message: z.string().describe('The text in English, with its parameters filled in.'),
  })
  .meta({ id: 'Message' });

export type Message = z.infer<typeof messageSchema>;
type Params = Message['params'];
type Value = string | number | Message;

type Placeholders<T extends string> = T extends `${string}{${infer Name}}${infer Rest}`
  ? Name | Placeholders<Rest>
  : never;
type Arguments<T extends string> = [Placeholders<T>] extends [never] ? [] : [Record<Placeholders<T>, Value>];

/** Four significant digits, but never fewer than the whole part has. */
export function formatNumber(value: number): string {
  return String(Math.abs(value) >= 1000 ? Math.round(value) : Number(value.toPrecision(4)));
}

/** A message inside another is kept as its English text, with its code and parameters under keys of their own. */
function flatten(given: Record<string, Value>): Params {
  const params: Params = {};
  for (const [name, value] of Object.entries(given)) {
    if (typeof value !== 'object') {
      params[name] = value;
      continue;
    }
    params[name] = value.message;
    params[`${name}:code`] = value.code;
    for (const [inner, one] of Object.entries(value.params)) params[`${name}.${inner}`] = one;
  }
  return params;
}

/** The message that was given as the parameter `name`. Undefined for plain text, which older results hold there. */
export function innerMessage(params: Params, name: string): Message | undefined {
  if (!(`${name}:code` in params)) return undefined;
  const own = Object.entries(params).filter(([key]) => key.startsWith(`${name}.`));
  return {
    code: String(params[`${name}:code`]),
    params: Object.fromEntries(own.map(([key, value]) => [key.slice(name.length + 1), value])),
    message: String(params[name]),
  };
}

/** What a library or the system said in English, under a code by which it can be said in another language. */
export const foreignMessage = (code: string, message: string): Message => ({ code, params: {}, message });

/** Turns a table of English templates into a function that builds messages; the compiler checks the parameters. */
export function defineMessages<const T extends Record<string, string>>(prefix: string, templates: T) {
  return <K extends keyof T & string>(key: K, ...args: Arguments<T[K]>): Message => {
    const params = flatten(args[0] ?? {});
    const message = templates[key].replace(/\{(\w+)\}/g, (_, name: string) => {
      const value = params[name];
      return typeof value === 'number' ? formatNumber(value) : value;
    });
    return { code: `${prefix}.${key}`, params, message };
  };
}

/** Without repeats of the same text. */
export const distinct = <T extends Message>(messages: T[]): T[] => [
  ...new Map(messages.map((one) => [one.message, one])).values(),
];
