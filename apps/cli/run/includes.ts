import { dirname, isAbsolute, join } from 'node:path';
import { importMessage } from '../../../libs/importing/messages.ts';
import { lineMark, nameOf, shown } from '../../../libs/model/deck/cards.ts';
import { deckMessage } from '../../../libs/model/deck/messages.ts';
import { MAX_DECK_BYTES } from '../../../libs/model/deck/recognise.ts';
import { decodeText } from '../../../libs/model/decode.ts';
import { inFile, InputError } from '../../../libs/model/input-error.ts';
import type { Message } from '../../../libs/model/message.ts';
import { readBytes } from '../../../libs/model/read-file.ts';
import { whyUnreadable } from './model-file.ts';

const MAX_DEPTH = 10;
/** What each file counts for at least, so that small files cannot include each other millions of times. */
const LEAST_BYTES = 16_384;
const INCLUDE = /^([^\S\n]*\*[^\S\n]*include[^\S\n]*(?:,.*)?)(?:\n|$)/im;

/** The file that an *INCLUDE line names, or what is wrong with the line. */
function inputOf(line: string): string | Message {
  const [, key = '', value = '', rest = ''] = /^[^,]*,([^=,]*)=?\s*("[^"]*"|[^,]*)(.*)$/.exec(line) ?? [];
  const other = nameOf(key) === 'INPUT' ? rest.replace(/^[\s,]+/, '') : key;
  if (other.trim()) return deckMessage('parameter', { name: shown(other.split('=')[0]) });
  return value.replaceAll('"', '').trim() || deckMessage('parameter-missing', { name: 'INPUT' });
}

/** A deck with the files that it includes written into it. They are sought from its folder. Throws `InputError`. */
export async function withIncludes(source: string, file: string): Promise<string> {
  let size = source.length;
  async function expand(text: string, depth: number, own?: string): Promise<string> {
    // Every second piece is an *INCLUDE line.
    const pieces = text.replace(/\r\n?/g, '\n').split(INCLUDE);
    for (let i = 1, line = 0; i < pieces.length; i += 2) {
      line += pieces[i - 1].split('\n').length;
      const error = (message: Message) =>
        new InputError([{ file: own, line, column: 1, field: '*INCLUDE', ...message }]);
      const name = inputOf(pieces[i]);
      if (typeof name !== 'string') throw error(name);
      if (depth === MAX_DEPTH) throw error(deckMessage('include-depth', { limit: MAX_DEPTH }));
      const portable = name.replaceAll('\\', '/');
      const path = isAbsolute(portable) ? portable : join(dirname(file), portable);
      const bytes = await readBytes(path === '-' ? './-' : path, MAX_DECK_BYTES).catch((fault: unknown) => {
        const cause = fault instanceof InputError ? fault.issues[0] : whyUnreadable(fault);
        throw cause ? error(importMessage('file-unreadable', { name, cause })) : fault;
      });
      size += Math.max(bytes.length, LEAST_BYTES);
      if (size > MAX_DECK_BYTES) throw error(deckMessage('include-size', { limit: MAX_DECK_BYTES }));
      const inner = await expand(
        inFile(name, () => decodeText(bytes, MAX_DECK_BYTES)),
        depth + 1,
        name,
      );
      pieces[i] = `${lineMark(1, name)}${inner}\n${lineMark(line + 1, own)}`;
    }
    return pieces.join('');
  }
  return expand(source, 0);
}
