import { EXIT } from '../exit-codes.ts';

// An import of a Node module evaluates all its lazy parts, which here would take longer than reading the model.
const fs = process.getBuiltinModule('node:fs');
const { basename, dirname, join } = process.getBuiltinModule('node:path');
const { createRequire } = process.getBuiltinModule('node:module');
const { fileURLToPath } = process.getBuiltinModule('node:url');
const { Script } = process.getBuiltinModule('node:vm');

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
  const isWritable = () => ifPossible(() => (fs.accessSync(dirname(script), fs.constants.W_OK), true));
  if (fs.existsSync(beside) || isWritable()) return beside;
  const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const folder = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && join(HOME, '.cache'));
  return folder ? join(folder, 'armatura', basename(beside)) : beside;
}

function save(file: string, contents: () => Buffer): void {
  const draft = `${file}.${process.pid}`;
  try {
    fs.mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    fs.writeFileSync(draft, contents(), { flush: true });
    fs.renameSync(draft, file);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/**
 * Runs a script that evaluates to a function of `require` and its own URL. The code that V8 compiles during the first
 * run to solve a model is kept, so that later runs neither parse nor compile it.
 */
export function runCompiled(url: URL): void {
  const filename = fileURLToPath(url);
  const cacheFile = cacheFileOf(filename);
  const cachedData = ifPossible(() => fs.readFileSync(cacheFile));
  const script = new Script(fs.readFileSync(filename).toString(), { filename, cachedData });
  if (!cachedData || script.cachedDataRejected) {
    process.once('exit', (code) => {
      const hasSolved = process.exitCode !== undefined && (code === EXIT.done || code === EXIT.checkFailed);
      if (hasSolved) ifPossible(() => save(cacheFile, () => script.createCachedData()));
    });
  }
  (script.runInThisContext() as (require: NodeJS.Require, url: string) => void)(createRequire(url), url.href);
}
