import { InputError } from '../../input-error.ts';
import { foldName } from '../fold-name.ts';
import { Grid } from '../grid.ts';
import { excerpt, tableError, tableMessage } from '../messages.ts';
import { Archive } from './archive.ts';
import { readNumberFormats } from './number-formats.ts';
import { type Book, readSheet } from './sheet.ts';
import { readSharedStrings } from './strings.ts';
import { listElements } from './xml.ts';

interface Sheet {
  name: string;
  path: string;
  isVisible: boolean;
}

/** A million rows of five numbers take about 200. */
const MAX_UNPACKED_MIB = 320;

const ZIP = [0x50, 0x4b, 0x03, 0x04];
/** The container of old Office files, and of encrypted new ones. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1];

/** The parts that a part refers to; the empty path stands for the package. */
function relationsOf(archive: Archive, path: string) {
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  const list = `${folder}_rels/${path.slice(folder.length)}.rels`;
  return (archive.has(list) ? listElements(archive, list, 'Relationship') : []).map(
    ({ Id, Type = '', Target = '' }) => ({
      id: Id,
      type: Type.slice(Type.lastIndexOf('/') + 1),
      path: Target.startsWith('/') ? Target.slice(1) : folder + Target.replace(/^\.\//, ''),
    }),
  );
}

function openBook(archive: Archive): { book: Book; sheets: Sheet[] } {
  if (archive.has('mimetype') && archive.has('content.xml')) throw tableError(tableMessage('open-document'));
  const main = relationsOf(archive, '').find(({ type }) => type === 'officeDocument')?.path;
  const listed = main?.endsWith('.xml') ? listElements(archive, main, 'sheet') : [];
  if (!main || listed.length === 0) throw tableError(tableMessage('not-a-workbook'));

  const relations = relationsOf(archive, main);
  const byId = new Map(relations.map((relation) => [relation.id, relation]));
  const sheets = listed.flatMap(({ name = '', id, state = 'visible' }) => {
    const relation = byId.get(id);
    if (!relation) throw new Error('a sheet is missing');
    return relation.type === 'worksheet' ? [{ name, path: relation.path, isVisible: state === 'visible' }] : [];
  });
  const [strings, styles] = ['sharedStrings', 'styles'].map((part) => relations.find(({ type }) => type === part));
  const book = {
    archive,
    strings: strings && archive.has(strings.path) ? readSharedStrings(archive, strings.path) : [],
    formats: styles ? readNumberFormats(archive, styles.path) : [],
    isUncalculated: /^(?:1|true)$/.test(listElements(archive, main, 'calcPr')[0]?.fullCalcOnLoad ?? ''),
  };
  return { book, sheets };
}

function namesOf(sheets: Sheet[]): string {
  const names = sheets.slice(0, 20).map(({ name }) => `"${excerpt(name)}"`);
  return names.join(', ') + (sheets.length > names.length ? ', …' : '');
}

function chooseSheet(book: Book, sheets: Sheet[], wanted?: string): Grid {
  if (wanted !== undefined) {
    const alike = sheets.filter(({ name }) => foldName(name) === foldName(wanted));
    const sheet = alike.length === 1 ? alike[0] : alike.find(({ name }) => name === wanted);
    if (!sheet) throw tableError(tableMessage('no-such-sheet', { sheet: excerpt(wanted), sheets: namesOf(sheets) }));
    return readSheet(book, sheet.path);
  }
  const visible = sheets.filter(({ isVisible }) => isVisible);
  let chosen = new Grid();
  for (const { path } of visible) {
    const grid = readSheet(book, path);
    if (grid.rows.length === 0) continue;
    if (chosen.rows.length > 0) throw tableError(tableMessage('several-sheets', { sheets: namesOf(visible) }));
    chosen = grid;
  }
  return chosen;
}

/** The cells of a sheet of an XLSX workbook, or undefined for a file that is no workbook of any kind. */
export function readWorkbook(bytes: Uint8Array, sheet?: string): Grid | undefined {
  const startsWith = (signature: number[]) => signature.every((byte, i) => bytes[i] === byte);
  if (startsWith(COMPOUND_FILE)) {
    const isEncrypted = new TextDecoder('utf-16le').decode(bytes).includes('EncryptedPackage');
    throw tableError(tableMessage(isEncrypted ? 'encrypted-workbook' : 'old-workbook'));
  }
  if (!startsWith(ZIP)) return undefined;
  try {
    const { book, sheets } = openBook(new Archive(bytes, MAX_UNPACKED_MIB));
    return chooseSheet(book, sheets, sheet);
  } catch (fault) {
    // The archive, its compression and its XML can each fail in many ways, which are all one to the user.
    throw fault instanceof InputError ? fault : tableError(tableMessage('damaged-workbook'));
  }
}
