import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../parts.js';
import { bundleModules } from './bundles.js';
import { typeOfSchema } from './type-of-schema.js';

async function loadSchemas() {
  const { outputFiles } = await bundleModules(['apps/library/schemas.ts'], { splitting: false, sourcemap: false });
  const file = join(root, `node_modules/.cache/armatura/schemas-${process.pid}.mjs`);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, outputFiles[0].contents);
  try {
    return await import(pathToFileURL(file).href);
  } finally {
    rmSync(file);
  }
}

/** What stands for apps/library/types.ts in the package. It imports nothing. */
function declareTypes({ models, result, issue }) {
  const types = {
    Models: typeOfSchema(models, { prefix: 'Input', readonlyLists: true }),
    Result: typeOfSchema(result, { prefix: 'Result' }),
    InputIssue: typeOfSchema(issue, { prefix: 'Issue' }),
  };
  return Object.entries(types)
    .flatMap(([name, { type, declarations }]) => [...declarations, `export type ${name} = ${type};\n`])
    .join('\n');
}

/** The files that tell editors and compilers about the model format and the library, by name. */
export async function describeInterfaces() {
  const { fileSchema, librarySchemas } = await loadSchemas();
  return {
    'schema.json': `${JSON.stringify(fileSchema, null, 2)}\n`,
    'types.d.ts': declareTypes(librarySchemas),
    'library.d.ts': readFileSync(join(root, 'apps/library/api.d.ts'), 'utf8').replaceAll('./types.ts', './types.js'),
  };
}
