import { typeset } from '../../presentation/typeset.ts';
import { escapeMarkup as escape } from '../markup.ts';
import { styled, type Block, type CalculationLine, type Note, type Text } from '../note/blocks.ts';
import { NOTE_POLICY } from './policy.ts';
import { mathStyles, pageStyles } from './styles.ts';

function tag(name: string, content: Text, numeric = false): string {
  const { text, tone, strong, code } = styled(content);
  const classes = [tone, strong && 'strong', code && 'code', numeric && 'numeric'].filter(Boolean).join(' ');
  return `<${name}${classes && ` class="${classes}"`}>${escape(text)}</${name}>`;
}

const row = (cells: string[]) => `<tr>${cells.join('')}</tr>`;

function calculationRow({ label, clause, terms, result, caution }: CalculationLine): string {
  const marks = [
    clause && tag('span', { text: clause, tone: 'muted' }),
    caution && tag('span', { text: caution, tone: 'caution', strong: true }),
  ];
  const formulas = terms.map((tex, i) => {
    const term = i > 0 ? `{} = ${tex}` : tex;
    return `<span class="term">${typeset(term) ?? tag('code', term)}</span> `;
  });
  return row([
    `<th scope="row">${escape(label)}<small>${marks.filter(Boolean).join(' · ')}</small></th>`,
    `<td>${formulas.join('')}<span class="term">= ${tag('strong', result)}</span></td>`,
  ]);
}

function write(block: Block): string {
  switch (block.type) {
    case 'title':
      return `<header>${tag('p', block.kicker)}${tag('h1', block.text)}</header>`;
    case 'heading':
      return tag(`h${block.level + 1}`, block.text);
    case 'paragraph':
      return tag('p', block.text);
    case 'notice':
      return `<div class="notice ${block.tone}">${tag('strong', block.title)}${tag('p', block.text)}</div>`;
    case 'list':
      return `<ul>${block.items.map((item) => tag('li', item)).join('')}</ul>`;
    case 'facts':
      return `<table class="facts">${block.rows.map(([name, value]) => row([tag('th', name), tag('td', value)])).join('')}</table>`;
    case 'table': {
      const head = row(block.columns.map(({ heading, numeric }) => tag('th', heading, numeric)));
      const body = block.rows.map((cells) => row(cells.map((cell, i) => tag('td', cell, block.columns[i].numeric))));
      return `<table><thead>${head}</thead><tbody>${body.join('')}</tbody></table>`;
    }
    case 'figure':
      return `<figure>${block.picture.svg}${tag('figcaption', block.caption)}</figure>`;
    case 'calculation':
      return `<table class="calculation">${block.lines.map(calculationRow).join('')}</table>`;
    case 'listing':
      return tag('pre', block.lines.join('\n'));
  }
}

/** One file that prints on A4. */
export function writeHtml({ locale, pageWords, title, footer, blocks }: Note): string {
  return `<!doctype html>
<html lang="${locale}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${NOTE_POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
${tag('title', title)}
<style>${mathStyles()}${pageStyles({ footer, pageWords })}</style>
</head>
<body>
${blocks.map(write).join('\n')}
</body>
</html>
`;
}
