import { runCompiled } from './compiled-script.ts';

/** Set by the build: the name of main.ts as one script, beside this file. */
declare const RUN_SCRIPT: string;

runCompiled(new URL(RUN_SCRIPT, import.meta.url));
