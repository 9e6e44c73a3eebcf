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

type Placeholders<T extends string> = T extends `${string}{${infer Name}}${infer Rest}`
  ? Name | Placeholders<Rest>
  : never;
type Arguments<T extends string> = [Placeholders<T>] extends [never] ? [] : [Record<Placeholders<T>, string | number>];

/** Four significant digits, but never fewer than the whole part has. */
export function formatNumber(value: number): string {
  return String(Math.abs(value) >= 1000 ? Math.round(value) : Number(value.toPrecision(4)));
}

/** Turns a table of English templates into a function that builds messages; the compiler checks the parameters. */
export function defineMessages<const T extends Record<string, string>>(prefix: string, templates: T) {
  return <K extends keyof T & string>(key: K, ...args: Arguments<T[K]>): Message => {
    const params: Params = args[0] ?? {};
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
