import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { analyse, parseModel } from '../libs/analyses/index.ts';
import { MAX_DECK_BYTES } from '../libs/model/deck/recognise.ts';
import { decodeText } from '../libs/model/decode.ts';
import { InputError, type InputIssue } from '../libs/model/input-error.ts';
import { hasCalculix, largestDifference, solveWithCalculix } from './ccx.ts';
import type { Suite } from './suite.ts';
import { writtenDecks } from './written-decks.ts';

const INSTALLED = '/usr/share/doc/calculix-ccx-test/examples/test';
const TOLERANCE = 1e-4;
/** The codes by which a deck is refused for asking what is not supported. Any other is a misreading of a sound deck. */
const UNSUPPORTED = /^deck\.(keyword|include|parameter|parameter-value|element-type|load-type|temperature|freedom)$/;

function installedDecks(): [string, Uint8Array][] {
  const files = readdirSync(INSTALLED).filter((file) => /\.inp(\.gz)?$/.test(file));
  return files.map((file) => {
    const bytes = readFileSync(join(INSTALLED, file));
    return [file.replace(/\.inp.*/, ''), file.endsWith('.gz') ? gunzipSync(bytes) : bytes];
  });
}

const causeOf = ({ field, params }: InputIssue) =>
  [field, params.name, params.found].filter(Boolean).join(' ').toUpperCase();

/** The difference from CalculiX, or why the deck was refused. */
function compare(bytes: Uint8Array, folder: string): number | InputError {
  try {
    const deck = decodeText(bytes, MAX_DECK_BYTES);
    const result = analyse(parseModel(deck));
    return largestDifference(result, solveWithCalculix(deck, result.layout.points.nodes, folder));
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

function runDecks(title: string, decks: [string, Uint8Array][], mayRefuse: boolean, folder: string): boolean {
  const causes = new Map<string, number>();
  const [solved, wrong]: string[][] = [[], []];
  let [largest, refused] = [0, 0];
  for (const [name, bytes] of decks) {
    const found = compare(bytes, folder);
    if (typeof found === 'number') {
      solved.push(name);
      largest = Math.max(largest, found);
      if (!(found <= TOLERANCE)) wrong.push(`${name}: differs by ${found.toExponential(1)}`);
    } else if (mayRefuse && found.issues.some(({ code }) => UNSUPPORTED.test(code))) {
      refused++;
      for (const cause of new Set(found.issues.map(causeOf))) causes.set(cause, (causes.get(cause) ?? 0) + 1);
    } else wrong.push(`${name}: ${found.message}`);
  }
  const met = wrong.length === 0 && solved.length > 0;
  console.log(`${title}: ${decks.length} decks, ${solved.length} solved, ${refused} refused by name`);
  console.log(
    `  Largest difference from ccx: ${largest.toExponential(1)} (at most ${TOLERANCE.toExponential()}: ${met ? 'met' : 'NOT MET'})`,
  );
  if (refused > 0) {
    const counts = [...causes].sort((a, b) => b[1] - a[1]).map(([cause, count]) => `${cause} (${count})`);
    console.log(`  Solved: ${solved.join(', ')}\n  Refused for: ${counts.join('; ')}`);
  }
  for (const line of wrong) console.log(`  WRONG ${line}`);
  return met;
}

export const calculixDecks: Suite = {
  name: 'calculix-decks',
  run() {
    if (!existsSync(INSTALLED) || !hasCalculix()) {
      console.log('calculix-decks: NOT RUN, for want of Debian’s calculix-ccx and calculix-ccx-test');
      return true;
    }
    const folder = mkdtempSync(join(tmpdir(), 'armatura-decks-'));
    try {
      const written = writtenDecks().map(([name, deck]): [string, Uint8Array] => [name, Buffer.from(deck)]);
      return [
        runDecks('CalculiX’s test decks', installedDecks(), true, folder),
        runDecks('Every element and material under every load', written, false, folder),
      ].every(Boolean);
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
};
