/** The package ships no types; this is the part of it in use. */
declare module 'saxen' {
  export class Parser {
    on(event: 'openTag', hook: (name: string, attributes: () => Record<string, string>) => void): this;
    on(event: 'text' | 'closeTag' | 'cdata', hook: (text: string) => void): this;
    write(xml: string): this;
    end(): void;
  }

  export function decode(text: string): string;
}
