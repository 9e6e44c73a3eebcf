import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Note } from '../note/blocks.ts';
import { COLOURS } from '../palette.ts';

/** The faces that the formulas of a trace use. */
const MATH_FONTS = /KaTeX_(Main-Regular|Math-Italic|Size\d-Regular)\.woff2/;

/** KaTeX's own rules, with its fonts inside them. */
export function mathStyles(): string {
  const file = createRequire(import.meta.url).resolve('katex/dist/katex.min.css');
  return readFileSync(file, 'utf8').replace(/@font-face\{[^}]*\}/g, (face) => {
    const name = MATH_FONTS.exec(face)?.[0];
    if (!name) return '';
    const font = readFileSync(join(dirname(file), 'fonts', name), 'base64');
    return face.replace(/src:[^;}]*/, `src:url(data:font/woff2;base64,${font})`);
  });
}

/** Every character by its code, so that no name can end the string or the style element. */
const cssString = (text: string) =>
  `"${[...text].map((letter) => `\\${letter.codePointAt(0)?.toString(16)} `).join('')}"`;

const SANS = `'Segoe UI', 'Helvetica Neue', Arial, 'Liberation Sans', sans-serif`;

export const pageStyles = ({ footer, pageWords }: Pick<Note, 'footer' | 'pageWords'>) => `
@page {
  size: A4;
  margin: 16mm 18mm 20mm;
  @bottom-left { content: ${cssString(footer)}; font: 7.5pt ${SANS}; color: ${COLOURS.muted}; }
  @bottom-right {
    content: ${cssString(`${pageWords[0]} `)} counter(page) ${cssString(` ${pageWords[1]} `)} counter(pages);
    font: 7.5pt ${SANS}; color: ${COLOURS.muted}; white-space: nowrap;
  }
}
* { box-sizing: border-box; print-color-adjust: exact; }
body { margin: 0; font: 9.5pt/1.4 ${SANS}; color: ${COLOURS.ink}; overflow-wrap: anywhere; }
@media screen {
  html { background: ${COLOURS.concrete}; }
  body { max-width: 210mm; margin: 8mm auto; padding: 16mm 18mm; background: #fff; box-shadow: 0 1px 6px #0003; }
}
header p { margin: 0; color: ${COLOURS.accent}; font-weight: 600; letter-spacing: 0.08em; text-transform: uppercase; }
h1 { margin: 0 0 10pt; font-size: 20pt; line-height: 1.2; }
h2 { margin: 18pt 0 6pt; padding-bottom: 2pt; border-bottom: 1pt solid ${COLOURS.ink}; font-size: 13pt; }
h3 { margin: 12pt 0 4pt; font-size: 10.5pt; }
h2, h3, h2 + p, h3 + p { break-after: avoid; }
p, ul { margin: 4pt 0; }
ul { padding-left: 14pt; }
table { width: 100%; margin: 6pt 0; border-collapse: collapse; font-size: 8.5pt; font-variant-numeric: tabular-nums; }
tr, figure, .notice, .facts { break-inside: avoid; }
th, td { padding: 2.5pt 5pt; border-bottom: 0.5pt solid ${COLOURS.rule}; text-align: left; vertical-align: baseline; }
th { color: ${COLOURS.muted}; font-weight: 500; overflow-wrap: normal; }
td { min-width: 22mm; }
thead th { background: ${COLOURS.shade}; vertical-align: bottom; }
.numeric { min-width: 0; text-align: right; }
td.numeric { white-space: nowrap; }
td.strong { overflow-wrap: break-word; }
.facts th { width: 24%; }
.calculation { table-layout: fixed; }
.calculation th { width: 28%; color: inherit; font-weight: 400; }
.calculation small { display: block; font-size: 7.5pt; }
.calculation td { font-size: 8.5pt; line-height: 2; }
.term { display: inline-block; max-width: 100%; padding: 1.5pt 0; }
.notice { margin: 8pt 0; padding: 6pt 10pt; border-left: 3pt solid; background: ${COLOURS.shade}; }
.notice strong { font-size: 12pt; }
.notice p { margin: 1pt 0 0; color: ${COLOURS.ink}; }
figure { margin: 10pt 0; }
figure > svg { display: block; max-width: 100%; height: auto; }
figcaption { margin-top: 2pt; color: ${COLOURS.muted}; font-size: 8.5pt; }
pre, .code { font: 7.5pt/1.4 Consolas, 'DejaVu Sans Mono', monospace; }
pre { white-space: pre-wrap; }
.strong { font-weight: 600; }
${(['pass', 'fail', 'caution', 'muted'] as const).map((tone) => `.${tone} { color: ${COLOURS[tone]}; }`).join('\n')}
`;
