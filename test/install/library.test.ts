import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { analyse, InputError } from '../../apps/library/index.ts';
import { armatura } from '../cli/armatura.ts';
import { example } from '../harness/client.ts';
import { ROOT } from '../harness/tools.ts';

function errorOf(model) {
  try {
    analyse(model);
  } catch (error) {
    return error;
  }
}

it.each(['beam', 'section'])('returns what the command prints for the %s, from its text or its values', (name) => {
  const printed = JSON.parse(armatura(['run', `examples/${name}.yaml`, '--json']).stdout);
  expect(analyse(example(name))).toStrictEqual(printed);
  expect(analyse(parse(example(name)))).toStrictEqual(printed);
});

it('places a fault by line in a text, and by field alone in an object', () => {
  const source = example('beam').replace('width: 300', 'width: -300');
  const [inText, inObject] = [errorOf(source), errorOf(parse(source))];
  expect(inText).toBeInstanceOf(InputError);
  expect(inText.issues).toMatchObject([{ field: 'section.shape.width', line: 8 }]);
  expect(inObject.issues).toEqual([{ ...inText.issues[0], line: 0, column: 0 }]);
  expect(inObject.message).toMatch(/^section\.shape\.width: must be above zero/);
});

it.each([undefined, null, 5, [], { kind: 'study' }, 'beam.yaml', { ...parse(example('beam')), spans: [NaN] }])(
  'refuses what is no model (%#)',
  (model) => expect(errorOf(model)).toBeInstanceOf(InputError),
);

it('says what to do with the bytes of a file', () => {
  expect(() => analyse(Buffer.from(example('beam')))).toThrow(/with an encoding/);
});

it('reports progress up to 1, and stops when that throws', () => {
  const fractions = [];
  analyse(example('beam'), { onProgress: (fraction) => fractions.push(fraction) });
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions.at(-1)).toBe(1);
  expect(() => analyse(example('beam'), { onProgress: () => expect.unreachable('enough') })).toThrow('enough');
});

it('is built to load no package, and to open nothing that keeps a program alive', () => {
  const refusePackages = `export const resolve = (name, context, next) =>
    /^(armatura$|[.]|file:)/.test(name) ? next(name, context) : Promise.reject(new Error("It loads " + name))`;
  const script = `
    (await import('node:module')).register("data:text/javascript,${encodeURIComponent(refusePackages)}");
    const library = await import('armatura');
    console.log(Object.keys(library).join(), library.analyse(process.argv[1]).status, '__zod_globalConfig' in globalThis);`;
  const args = ['--input-type=module', '-e', script, example('beam')];
  expect(execFileSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' })).toBe(
    'InputError,analyse completed false\n',
  );
});
