import type { Picture } from '../figures/svg.ts';

export type Tone = 'pass' | 'fail' | 'caution' | 'muted';

export interface Styled {
  text: string;
  tone?: Tone;
  strong?: boolean;
  code?: boolean;
}

/** Always plain text: no writer reads markup in it. */
export type Text = string | Styled;

export interface Column {
  heading: string;
  numeric?: boolean;
}

export interface CalculationLine {
  label: string;
  clause: string;
  /** TeX, to be joined by equals signs: the formula, and then its right side with numbers. */
  terms: string[];
  result: string;
  /** The mark of a line that has no second source. */
  caution: string | undefined;
}

export type Block =
  | { type: 'title'; kicker: string; text: string }
  | { type: 'heading'; level: 1 | 2; text: string }
  | { type: 'paragraph'; text: Text }
  | { type: 'notice'; tone: Tone; title: string; text: string }
  | { type: 'list'; items: string[] }
  | { type: 'facts'; rows: [string, Text][] }
  | { type: 'table'; columns: Column[]; rows: Text[][] }
  | { type: 'figure'; picture: Picture; caption: string }
  | { type: 'calculation'; lines: CalculationLine[] }
  | { type: 'listing'; lines: string[] };

/** A note as its writers get it: every word chosen, and every number rounded. */
export interface Note {
  locale: string;
  /** Before the number of the page, and before their count. */
  pageWords: [string, string];
  title: string;
  author: string;
  /** On every page, so that a loose sheet still tells what it is and where it stands. */
  footer: string;
  blocks: Block[];
}

export const styled = (text: Text): Styled => (typeof text === 'string' ? { text } : text);
export const heading = (level: 1 | 2, text: string): Block => ({ type: 'heading', level, text });
export const remark = (text: string, tone: Tone = 'muted'): Block => ({ type: 'paragraph', text: { text, tone } });
export const figure = (picture: Picture, caption: string): Block => ({ type: 'figure', picture, caption });
export const numeric = (heading: string): Column => ({ heading, numeric: true });
export const DASH = '—';

/** Leaves out what is not known. */
export function facts(rows: [string, Text | null | undefined][]): Block {
  return { type: 'facts', rows: rows.flatMap(([name, value]): [string, Text][] => (value ? [[name, value]] : [])) };
}
