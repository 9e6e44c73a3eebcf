import { buffer } from 'node:stream/consumers';
import { escapeMarkup } from '../markup.ts';
import type { Sheet, StreamedSheet } from './sheet.ts';
import { streamZip } from './zip.ts';

const LONGEST_TEXT = 32_767;
const LONGEST_TITLE = 31;
const ROWS_MEASURED = 200;

const XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = 'application/vnd.openxmlformats';

const font = (bold: string) => `<font>${bold}<sz val="11"/><name val="Calibri"/></font>`;
const format = (fontId: number, numFmtId: number) =>
  `<xf numFmtId="${numFmtId}" fontId="${fontId}" fillId="0" borderId="0" xfId="0" applyFont="1" applyNumberFormat="1"/>`;

/** A cell's style is the sum of these. Number format 49 is text. */
const STYLE = { text: 1, bold: 2 };
const STYLES =
  `<styleSheet xmlns="${MAIN}"><fonts count="2">${font('')}${font('<b/>')}</fonts>` +
  '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
  '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>' +
  '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>' +
  `<cellXfs count="4">${format(0, 0)}${format(0, 49)}${format(1, 0)}${format(1, 49)}</cellXfs>` +
  '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>';

/** Excel reads `_x0041_` as the letter A unless its underscore is escaped. */
const cellText = (text: string) =>
  escapeMarkup(text.slice(0, LONGEST_TEXT))
    .replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_')
    .replaceAll('\r', '&#13;');

const lettersOf = (column: number): string =>
  (column < 26 ? '' : lettersOf(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

/** No cell is a formula. Text that looks like one has the text format, so it stays text even when it is edited. */
function rowXml(cells: Sheet['rows'][number], row: number) {
  let xml = `<row r="${row}">`;
  cells.forEach((cell, column) => {
    if (cell === null) return;
    const address = lettersOf(column) + row;
    if (Number.isFinite(cell)) {
      xml += `<c r="${address}"><v>${cell}</v></c>`;
      return;
    }
    const text = String(cell);
    const style = (/^[=+\-@]/.test(text) ? STYLE.text : 0) + (row === 1 ? STYLE.bold : 0);
    xml += `<c r="${address}"${style ? ` s="${style}"` : ''} t="inlineStr">`;
    xml += `<is><t xml:space="preserve">${cellText(text)}</t></is></c>`;
  });
  return `${xml}</row>`;
}

function sheetHead(headings: string[], rows: Sheet['rows']) {
  const columns = headings.map((heading, i) => {
    const lengths = rows.slice(0, ROWS_MEASURED).map((row) => (typeof row[i] === 'string' ? row[i].length : 11));
    const width = Math.min(70, Math.max(heading.length, ...lengths) + 3);
    return `<col min="${i + 1}" max="${i + 1}" width="${width}" customWidth="1"/>`;
  });
  return (
    `${XML}<worksheet xmlns="${MAIN}"><sheetViews><sheetView workbookViewId="0">` +
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>' +
    `<cols>${columns.join('')}</cols><sheetData>${rowXml(headings, 1)}`
  );
}

/** The head waits for the first rows, which set the widths. */
async function* sheetXml({ headings, batches }: StreamedSheet) {
  let last = 1;
  for await (const rows of batches) {
    if (last === 1 && rows.length > 0) yield sheetHead(headings, rows);
    yield rows.map((cells) => rowXml(cells, ++last)).join('');
  }
  if (last === 1) yield sheetHead(headings, []);
  yield '</sheetData></worksheet>';
}

function relationships(targets: [type: string, path: string][]) {
  const links = targets.map(([type, path], i) => `<Relationship Id="rId${i + 1}" Type="${type}" Target="${path}"/>`);
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${links.join('')}</Relationships>`;
}

/** Texts stand in their cells, since a table of shared strings would grow with the rows. */
export function streamXlsx(sheets: StreamedSheet[]): AsyncGenerator<Buffer> {
  const paths = sheets.map((_, i) => `worksheets/sheet${i + 1}.xml`);
  const typed = (path: string, type: string) =>
    `<Override PartName="/xl/${path}" ContentType="${TYPE}-officedocument.spreadsheetml.${type}+xml"/>`;
  const tabs = sheets.map(({ title }, i) => {
    const name = escapeMarkup(title.replace(/[*?:/\\[\]]/g, ' ').slice(0, LONGEST_TITLE));
    return `<sheet name="${name}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`;
  });
  const parts = {
    '[Content_Types].xml':
      `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
      `<Default Extension="rels" ContentType="${TYPE}-package.relationships+xml"/>` +
      '<Default Extension="xml" ContentType="application/xml"/>' +
      `<Override PartName="/docProps/core.xml" ContentType="${TYPE}-package.core-properties+xml"/>` +
      `${typed('workbook.xml', 'sheet.main')}${typed('styles.xml', 'styles')}` +
      `${paths.map((path) => typed(path, 'worksheet')).join('')}</Types>`,
    '_rels/.rels': relationships([
      [`${RELATIONS}/officeDocument`, 'xl/workbook.xml'],
      [`${SCHEMAS}/package/2006/relationships/metadata/core-properties`, 'docProps/core.xml'],
    ]),
    'docProps/core.xml':
      `<cp:coreProperties xmlns:cp="${SCHEMAS}/package/2006/metadata/core-properties" ` +
      'xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:creator>Armatura</dc:creator></cp:coreProperties>',
    'xl/workbook.xml':
      `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews>` +
      `<sheets>${tabs.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships([
      ...paths.map((path): [string, string] => [`${RELATIONS}/worksheet`, path]),
      [`${RELATIONS}/styles`, 'styles.xml'],
    ]),
    'xl/styles.xml': STYLES,
  };
  return streamZip([
    ...Object.entries(parts).map(([name, xml]): [string, string[]] => [name, [XML + xml]]),
    ...sheets.map((sheet, i): [string, AsyncIterable<string>] => [`xl/${paths[i]}`, sheetXml(sheet)]),
  ]);
}

export const writeXlsx = (sheets: Sheet[]): Promise<Buffer> =>
  buffer(streamXlsx(sheets.map(({ title, headings, rows }) => ({ title, headings, batches: [rows] }))));
