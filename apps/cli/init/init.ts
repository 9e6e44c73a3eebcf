import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { nearestName } from '../../../libs/model/faults.ts';
import { defineMessages } from '../../../libs/model/message.ts';
import { isStudy, StudyFile } from '../../../libs/studies/definition/study-file.ts';
import { EXIT } from '../exit-codes.ts';
import { table } from '../table.ts';
import { writing } from '../write-file.ts';
import { schemaLine } from './editor-schema.ts';
import { readTemplates, type Template } from './templates.ts';

const initMessage = defineMessages('init', {
  list: 'Write one of these templates with: armatura init <template> [file]',
  unknown: 'There is no template "{name}". To list them, run: armatura init',
  misspelt: 'There is no template "{name}". Did you mean {suggestion}?',
  'name-of-model': '{file}: the study names its model so. Choose another name for the study.',
  'model-written': 'Wrote {file}, the model that it varies.',
  'model-kept': 'Kept {file}, which was there already. The study varies that model.',
  written: 'Wrote {file}. Solve it with: armatura {command} {argument}',
});

const create = (file: string, { source }: Template) =>
  writing(file, () => writeFile(file, schemaLine(file) + source, { flag: 'wx' }));

function refuse({ message }: { message: string }): number {
  console.error(message);
  return EXIT.badInput;
}

/** `armatura init`; returns the exit code. */
export async function init(name?: string, file = `${name}.yaml`): Promise<number> {
  const templates = readTemplates();
  if (name === undefined) {
    const rows = table(templates.map((template) => [template.name, template.description]));
    console.log([initMessage('list').message, '', ...rows].join('\n'));
    return EXIT.done;
  }
  const template = templates.find((one) => one.name === name);
  if (!template) {
    const names = templates.map((one) => one.name);
    const suggestion = nearestName(name.replace(/\.ya?ml$/, ''), names);
    return refuse(suggestion ? initMessage('misspelt', { name, suggestion }) : initMessage('unknown', { name }));
  }

  const command = isStudy(template.source) ? 'study' : 'run';
  const named = command === 'study' ? new StudyFile(template.source).references.modelFile : undefined;
  const model = templates.find((one) => `${one.name}.yaml` === named);
  const modelFile = join(dirname(file), named ?? '');
  if (model && resolve(modelFile) === resolve(file)) return refuse(initMessage('name-of-model', { file }));

  if (!(await create(file, template))) return EXIT.badInput;
  const argument = /[\s&()]/.test(file) ? `"${file}"` : file;
  console.log(initMessage('written', { file, command, argument }).message);
  if (!model) return EXIT.done;
  const isThere = existsSync(modelFile);
  if (!isThere && !(await create(modelFile, model))) return EXIT.badInput;
  console.log(initMessage(isThere ? 'model-kept' : 'model-written', { file: modelFile }).message);
  return EXIT.done;
}
