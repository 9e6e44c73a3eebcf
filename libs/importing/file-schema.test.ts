import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect, it } from 'vitest';
import { modelJsonSchema } from '../analyses/index.ts';
import { withShorthands } from './file-schema.ts';

const ajv = new Ajv2020({ strict: false, code: { optimize: false } });
const { anyOf = [], $defs } = withShorthands(modelJsonSchema());
const accepts = ajv.compile({ $defs, ...anyOf.find((kind) => JSON.stringify(kind).includes('"const":"section"')) });

const place = { face: 'bottom', axisDistance: 50 };
const typed = (more: object) => ({ shape: { type: 'circle', diameter: 500 }, concrete: 'B25', bars: [], ...more });

it.each<[boolean, object]>([
  [true, typed({ bars: [{ ...place, bars: '3Ø20 A500' }] })],
  [true, typed({ bars: [{ ...place, count: '3Ø20', steel: 'A500' }], stirrups: '2Ø8/150 A240' })],
  [true, typed({ bars: { file: 'bars.csv', columns: { d: 'diameter' } } })],
  [true, { file: 'column.dxf', concrete: 'B25', steel: 'A500', barLayers: ['bars'] }],
  [false, typed({ bars: [{ ...place, count: 3, diameter: 20 }] })],
  [false, typed({ bars: { file: 'bars.csv', colums: {} } })],
  [false, typed({ file: 'column.dxf' })],
])('answers %s for the section %j', (answer, section) => expect(accepts({ kind: 'section', section })).toBe(answer));
