import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { afterAll, describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { armatura } from '../cli/armatura.ts';
import { example, MODEL_EXAMPLES, STUDY_EXAMPLES } from '../harness/client.ts';
import { temporaryFolder } from '../harness/processes.ts';

const EXAMPLES = [...MODEL_EXAMPLES, ...STUDY_EXAMPLES];
const folder = temporaryFolder();
afterAll(folder.remove);

const read = (file) => readFileSync(file, 'utf8');
function inNewFolder(name, file) {
  mkdirSync(join(folder.path, name));
  return join(folder.path, name, file);
}

describe('armatura init', () => {
  it('lists every example with a sentence', () => {
    const { status, stdout } = armatura(['init']);
    expect(status).toBe(0);
    for (const name of EXAMPLES) expect(stdout).toMatch(new RegExp(`^  ${name} +[A-Z].{20,}\\.$`, 'm'));
  });

  it('writes a study and its model, each after a line that leads to the schema', () => {
    const file = inNewFolder('мост 1', 'depths.yaml');
    expect(armatura(['init', 'study', file]).status).toBe(0);
    for (const [written, name] of [
      [file, 'study'],
      [join(file, '../beam.yaml'), 'beam'],
    ]) {
      const [, address, rest] = /^# yaml-language-server: \$schema=(\S+)\n(.*)$/s.exec(read(written));
      expect(JSON.parse(read(new URL(address))).title).toBe('Armatura model or study');
      expect(rest).toBe(example(name));
    }
  });

  it('overwrites neither the file nor the model of a study', () => {
    const model = inNewFolder('taken', 'beam.yaml');
    writeFileSync(model, 'mine');
    expect(armatura(['init', 'section', model])).toMatchObject({ status: 2, stderr: expect.stringMatching(/exists/) });
    const study = armatura(['init', 'study', join(model, '../study.yaml')]);
    expect(study).toMatchObject({ status: 0, stdout: expect.stringContaining(`Kept ${model}`) });
    expect(read(model)).toBe('mine');
  });

  it.each([
    ['baem', 'a.yaml', /Did you mean beam\?/],
    ['beam', 'a.json', /must end in \.yaml/],
    ['beam', 'absent/a.yaml', /cannot be written: no such file/],
    ['study', 'beam.yaml', /Choose another name/],
  ])('refuses %s as %s', (template, name, cause) => {
    const file = join(folder.path, name);
    expect(armatura(['init', template, file])).toMatchObject({ status: 2, stderr: expect.stringMatching(cause) });
    expect(existsSync(file)).toBe(false);
  });
});

describe('the JSON Schema', () => {
  // Not strict, as in an editor, which passes over the keywords that it does not know.
  const ajv = new Ajv({ strict: false, validateFormats: false, code: { optimize: false } });
  const accepts = ajv.compile(JSON.parse(armatura(['schema']).stdout));

  it.each(EXAMPLES)('accepts examples/%s.yaml', (name) => {
    expect(accepts(parse(example(name))), ajv.errorsText(accepts.errors)).toBe(true);
  });

  it.each([
    ['beam', 'toFailure:', 'toFaliure:'],
    ['beam', 'width:', 'widht:'],
    ['beam', '[pin, roller]', '[pin, roler]'],
    ['section', 'count:', 'cuont:'],
    ['frame-portal', 'rigidEnds:', 'rigidEnd:'],
    ['study', 'values:', 'value:'],
  ])('refuses %s with %s misspelt', (name, right, wrong) => {
    expect(accepts(parse(example(name).replace(right, wrong)))).toBe(false);
  });
});
