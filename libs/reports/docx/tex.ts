import { TEX_SYMBOLS } from '../../presentation/tex-symbols.ts';

/** The part of TeX that traces are written in. */
export type TexNode =
  | { type: 'text'; text: string; upright: boolean }
  | { type: 'group'; body: TexNode[] }
  | { type: 'fraction'; above: TexNode[]; below: TexNode[] }
  | { type: 'root'; body: TexNode[] }
  | { type: 'brackets'; shape: '(' | '|'; body: TexNode[] }
  | { type: 'script'; place: 'sub' | 'super'; base: TexNode; script: TexNode[] };

const FUNCTIONS = ['min', 'max', 'sin', 'cot'];

/** Undefined for TeX outside that part: a formula is never shown with a piece left out. */
export function parseTex(tex: string): TexNode[] | undefined {
  const tokens = tex.match(/\\[a-zA-Z]+|\\ |\d+(?:(?:\.|\{,\})\d+)?|\S/gu) ?? [];
  let at = 0;
  let readable = true;
  const bodyOf = (node: TexNode) => (node.type === 'group' ? node.body : [node]);

  function until(end: string | undefined): TexNode[] {
    const nodes: TexNode[] = [];
    while (at < tokens.length && tokens[at] !== end) {
      const place = tokens[at] === '_' ? 'sub' : tokens[at] === '^' ? 'super' : undefined;
      const base = place && nodes.pop();
      if (place && base) {
        at++;
        nodes.push({ type: 'script', place, base, script: bodyOf(atom()) });
      } else nodes.push(atom());
    }
    readable &&= tokens[at++] === end;
    return nodes;
  }

  function atom(): TexNode {
    const token = tokens[at++] ?? '}';
    if (token === '{') return { type: 'group', body: until('}') };
    if (token === '\\frac') return { type: 'fraction', above: bodyOf(atom()), below: bodyOf(atom()) };
    if (token === '\\sqrt') return { type: 'root', body: bodyOf(atom()) };
    if (token === '\\left') {
      const open = tokens[at++];
      const body = until('\\right');
      readable &&= ['()', '||'].includes(open + tokens[at++]);
      return { type: 'brackets', shape: open === '|' ? '|' : '(', body };
    }
    if (token === '\\ ') return { type: 'text', text: ' ', upright: true };
    if (token.startsWith('\\')) {
      const name = token.slice(1);
      if (FUNCTIONS.includes(name)) return { type: 'text', text: name, upright: true };
      readable &&= Object.hasOwn(TEX_SYMBOLS, name);
      return { type: 'text', text: TEX_SYMBOLS[name] ?? '', upright: false };
    }
    readable &&= !'}_^'.includes(token);
    return { type: 'text', text: token === '-' ? '−' : token.replace('{,}', ','), upright: false };
  }

  const nodes = until(undefined);
  return readable ? nodes : undefined;
}
