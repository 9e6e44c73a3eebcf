import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { example, MODEL_EXAMPLES } from '../harness/client.ts';

/** Every example must compile as an object, and each marked line must not. */
const PROGRAM = `
import { analyse, InputError, type InputIssue, type ModelInput, type Result } from 'armatura';
// @ts-expect-error Nothing else of the package can be imported.
import {} from 'armatura/dist/main.js';

${MODEL_EXAMPLES.map((name, i) => `export const model${i}: ModelInput = ${JSON.stringify(parse(example(name)))};`).join('\n')}

const beam: ModelInput<'beam'> = ${JSON.stringify(parse(example('beam')))};
const result: Result = analyse(beam, { onProgress: (fraction) => fraction.toFixed() });
export const deflection: number = result.summary.maxDeflection.value;
export const isSafe: boolean = result.status === 'completed' && result.checks.every(({ pass }) => pass);
export const issuesOf = (error: unknown): InputIssue[] => (error instanceof InputError ? error.issues : []);

// @ts-expect-error
analyse({ ...beam, toFaliure: true });
// @ts-expect-error
analyse({ ...beam, section: { ...beam.section, shape: { type: 'rectangle', width: 300, height: 500, depth: 1 } } });
// @ts-expect-error
analyse({ ...beam, supports: ['pin', 'roler'] });
// @ts-expect-error
analyse({ kind: 'beam', spans: [6000] });
// @ts-expect-error
export const status: 'failed' = result.status;
`;

/** Writes a TypeScript project that uses the library, with no types but the language's own. Returns its folder. */
export function writeConsumer(parent: string, moduleResolution: 'nodenext' | 'bundler'): string {
  const folder = join(parent, moduleResolution);
  const module = moduleResolution === 'bundler' ? 'esnext' : 'nodenext';
  const compilerOptions = { module, moduleResolution, strict: true, noEmit: true, types: [], lib: ['es2020'] };
  mkdirSync(folder);
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  writeFileSync(join(folder, 'program.mts'), PROGRAM);
  return folder;
}
