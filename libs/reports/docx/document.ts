import { BorderStyle, Document, Footer, Packer, PageNumber, Paragraph, Tab, TextRun, type Table } from 'docx';
import { printable } from '../markup.ts';
import type { Block, Note, Text } from '../note/blocks.ts';
import { image } from './image.ts';
import { calculationTable, dataTable, factTable, TEXT_WIDTH } from './tables.ts';
import { colourOf, MONOSPACE, textRun } from './text.ts';

const A4 = {
  size: { width: 11906, height: 16838 },
  margin: { top: 907, bottom: 1134, left: 1020, right: 1020, footer: 567 },
};
const FONT = 'Arial';
const BOLD = { font: FONT, bold: true, color: colourOf('ink') };

const style = (id: string, run: object, before: number, after: number) => ({
  id,
  name: id,
  basedOn: 'Normal',
  run,
  paragraph: { spacing: { before, after } },
});

/** The language is for Word's spelling and hyphenation. */
const stylesIn = (locale: string) => ({
  default: {
    document: {
      run: { font: FONT, size: 19, color: colourOf('ink'), language: { value: locale === 'ru' ? 'ru-RU' : 'en-GB' } },
    },
    title: { run: { ...BOLD, size: 40 }, paragraph: { spacing: { after: 200 } } },
    heading1: {
      run: { ...BOLD, size: 26 },
      paragraph: { keepNext: true, outlineLevel: 0, spacing: { before: 320, after: 120 } },
    },
    heading2: {
      run: { ...BOLD, size: 21 },
      paragraph: { keepNext: true, outlineLevel: 1, spacing: { before: 220, after: 80 } },
    },
  },
  paragraphStyles: [
    { id: 'Normal', name: 'Normal' },
    style('Kicker', { bold: true, allCaps: true, color: colourOf('accent') }, 0, 40),
    style('Body', {}, 60, 80),
    style('Cell', { size: 17 }, 0, 0),
    style('Formula', { size: 18 }, 20, 20),
    style('Caption', { size: 17, color: colourOf('muted') }, 40, 160),
    style('Listing', { size: 15, font: MONOSPACE }, 0, 0),
    style('Footer', { size: 15, color: colourOf('muted') }, 0, 0),
    style('Gap', { size: 8 }, 0, 0),
  ],
});

const paragraph = (name: string, text: Text, keepNext = false) =>
  new Paragraph({ style: name, keepNext, children: [textRun(text)] });

/** Word joins tables that touch. */
const spaced = (table: Table) => [table, new Paragraph({ style: 'Gap' })];

function write(block: Block, index: number, blocks: Block[]): (Paragraph | Table)[] {
  switch (block.type) {
    case 'title':
      return [paragraph('Kicker', block.kicker), paragraph('Title', block.text)];
    case 'heading':
      return [paragraph(`Heading${block.level}`, block.text, true)];
    case 'paragraph':
      return [paragraph('Body', block.text, blocks[index - 1].type === 'heading')];
    case 'notice':
      return [
        new Paragraph({
          shading: { fill: colourOf('shade') },
          border: { left: { style: BorderStyle.SINGLE, size: 24, space: 8, color: colourOf(block.tone) } },
          indent: { left: 220 },
          spacing: { after: 200, line: 290 },
          children: [
            textRun({ text: block.title, tone: block.tone, strong: true }, 24),
            new TextRun({ break: 1 }),
            textRun(block.text),
          ],
        }),
      ];
    case 'list':
      return block.items.map(
        (item) =>
          new Paragraph({
            bullet: { level: 0 },
            indent: { left: 300, hanging: 240 },
            spacing: { after: 40 },
            children: [textRun(item)],
          }),
      );
    case 'facts':
      return spaced(factTable(block.rows));
    case 'table':
      return spaced(dataTable(block.columns, block.rows));
    case 'calculation':
      return spaced(calculationTable(block.lines));
    case 'figure':
      return [
        new Paragraph({ style: 'Body', keepNext: true, children: [image(block.picture, block.caption, index)] }),
        paragraph('Caption', block.caption),
      ];
    case 'listing':
      return block.lines.map((line) => paragraph('Listing', line));
  }
}

export function writeDocx({ locale, pageWords, title, author, footer, blocks }: Note): Promise<Buffer> {
  const pages = [new Tab(), `${pageWords[0]} `, PageNumber.CURRENT, ` ${pageWords[1]} `, PageNumber.TOTAL_PAGES];
  const line = new Paragraph({
    style: 'Footer',
    tabStops: [{ type: 'right', position: TEXT_WIDTH }],
    children: [textRun(footer), ...pages.map((part) => new TextRun({ children: [part] }))],
  });
  const creator = printable(author) || 'Armatura';
  return Packer.toBuffer(
    new Document({
      title: printable(title),
      creator,
      lastModifiedBy: creator,
      styles: stylesIn(locale),
      sections: [
        {
          properties: { page: A4 },
          footers: { default: new Footer({ children: [line] }) },
          children: blocks.flatMap(write),
        },
      ],
    }),
  );
}
