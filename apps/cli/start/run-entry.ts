// Built as CommonJS, which Node loads without its thread pool.
import { join } from 'node:path';
import { runCompiled } from './compiled-script.ts';

/** Set by the build: the name of main.ts as one script, beside this file. */
declare const RUN_SCRIPT: string;

const { wasCached } = runCompiled(join(__dirname, RUN_SCRIPT));

// Node 20 starts to optimise code so early that a short run ends before the work pays, and then waits for it to finish.
// Compiled code is tied to V8's flags, so they change only after it is loaded, and not in a run that will save it.
if (wasCached && process.versions.v8.startsWith('11.3.')) {
  process.getBuiltinModule('node:v8').setFlagsFromString('--interrupt-budget=1000000');
}
