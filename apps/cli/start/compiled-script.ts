import { accessSync, constants, existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';
import { EXIT } from '../exit-codes.ts';

/** The cache only saves time, so no fault of the disk's may stop a run. */
function ifPossible<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** Beside the script, unless it is not there and cannot be put there. Then it is in the user's own cache folder. */
function cacheFileOf(script: string): string {
  // V8 does not notice all the differences between two builds of Node.
  const beside = `${script}.${process.version}-${process.platform}-${process.arch}.cache`;
  const isWritable = () => ifPossible(() => (accessSync(dirname(script), constants.W_OK), true));
  if (existsSync(beside) || isWritable()) return beside;
  const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const folder = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && join(HOME, '.cache'));
  return folder ? join(folder, 'armatura', basename(beside)) : beside;
}

function save(file: string, contents: () => Buffer): void {
  const draft = `${file}.${process.pid}`;
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    writeFileSync(draft, contents(), { flush: true });
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}

/**
 * Runs a script that evaluates to a function of `require` and its own URL. The code that V8 compiles during the first
 * run to solve a model is kept, so that later runs neither parse nor compile it.
 */
export function runCompiled(filename: string): { wasCached: boolean } {
  const cacheFile = cacheFileOf(filename);
  const cachedData = ifPossible(() => readFileSync(cacheFile));
  const script = new Script(readFileSync(filename).toString(), { filename, cachedData });
  const wasCached = cachedData !== undefined && !script.cachedDataRejected;
  if (!wasCached) {
    process.once('exit', (code) => {
      const hasSolved = process.exitCode !== undefined && (code === EXIT.done || code === EXIT.checkFailed);
      if (hasSolved) ifPossible(() => save(cacheFile, () => script.createCachedData()));
    });
  }
  (script.runInThisContext() as (require: NodeJS.Require, url: string) => void)(
    createRequire(filename),
    pathToFileURL(filename).href,
  );
  return { wasCached };
}
