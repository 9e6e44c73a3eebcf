import { analyse, parseModel } from '../../../libs/analyses/index.ts';
import type { Preferences } from '../../../libs/presentation/words/preferences.ts';
import { EXIT, exitCodeOf } from '../exit-codes.ts';
import { terminalWords } from '../terminal-words.ts';
import { withModelFile } from './model-file.ts';
import { printJson } from './print-json.ts';
import { Progress } from './progress.ts';
import { report } from './report.ts';
import { selfContained } from './self-contained.ts';

export interface RunOptions extends Partial<Preferences> {
  json?: boolean;
  summary?: boolean;
  trace?: boolean;
  note?: string;
  vtu?: string;
}

/** `armatura run`; returns the exit code. */
export async function run(file: string, options: RunOptions): Promise<number> {
  const words = await terminalWords(options);
  const progress = new Progress(process.stderr, undefined, words.say('solving'));
  const solved = await withModelFile(
    file,
    async (written) => {
      const source = await selfContained(written, file);
      return { source, result: analyse(parseModel(source), (fraction) => progress.update(fraction)) };
    },
    options,
  );
  if (!solved) return EXIT.badInput;
  const { source, result } = solved;
  if (result.status === 'completed') progress.update(1);
  progress.clear();
  if (options.json) printJson(result, !options.summary);
  else process.stdout.write(report(words, result, options.trace));
  if (options.note && !(await (await import('./note.ts')).saveNote(options.note, result, source, options)))
    return EXIT.badInput;
  if (options.vtu && !(await (await import('./vtu.ts')).saveVtu(options.vtu, result, words))) return EXIT.badInput;
  return exitCodeOf(result);
}
