import { writeFile } from 'node:fs/promises';
import { defineMessages } from '../../../libs/model/message.ts';
import type { Result } from '../../../libs/model/result.ts';
import { streamVtuSeries, writeVtu } from '../../../libs/reports/vtu/index.ts';
import type { TerminalWords } from '../terminal-words.ts';
import { writing } from '../write-file.ts';

const vtuMessage = defineMessages('vtu', {
  'no-mesh': '{file}: not written: only walls, slabs, shells and solids have a mesh',
});

/** The last step or, into a zip archive, all of them. False once the reason why it was not saved has been printed. */
export async function saveVtu(file: string, result: Result, words: TerminalWords): Promise<boolean> {
  if (result.layout.geometry.type !== 'mesh') {
    console.error(words.message(vtuMessage('no-mesh', { file })));
    return false;
  }
  return writing(file, () =>
    writeFile(file, /\.zip$/i.test(file) ? streamVtuSeries(result, result.steps) : writeVtu(result)),
  );
}
