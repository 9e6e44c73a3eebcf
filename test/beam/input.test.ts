import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { parseModel } from '../../libs/analyses/index.ts';

const example = readFileSync('examples/beam.yaml', 'utf8');
const load = '{ type: uniform, value: 26.667 kN/m }';

it.each([
  ['width: 300', 'width: -300', 8, 'section.shape.width', 'input.not-positive'],
  ['width: 300', 'width: .nan', 8, 'section.shape.width', 'input.not-finite'],
  ['width: 300', 'width: NaN', 8, 'section.shape.width', 'input.not-a-quantity'],
  ['[6 m]', '[6 kN]', 5, 'spans.0', 'input.wrong-unit'],
  ['[6 m]', '[6]', 5, 'spans.0', 'input.likely-unit'],
  ['B25', 'B26', 9, 'section.concrete', 'material.unknown-concrete'],
  ['A500', 'A555', 11, 'section.bars.0.steel', 'material.unknown-steel'],
  ['selfWeight', 'selfWieght', 12, 'selfWieght', 'input.misspelt-key'],
  ['kind: beam', 'kind: bridge', 2, 'kind', 'input.not-an-option'],
  ['method: block-rod', 'version: 2', 4, 'version', 'input.not-an-option'],
  ['axisDistance: 50', 'axisDistance: 495', 11, 'section.bars.0.axisDistance', 'beam.bar-outside'],
  ['count: 3', 'count: 30', 11, 'section.bars.0.count', 'beam.bars-too-wide'],
  ['count: 3', 'count: 3, area: 942', 11, 'section.bars.0', 'beam.bar-amount'],
  ['count: 3', 'area: 90000', 10, 'section.bars', 'beam.too-much-steel'],
  ['count: 3', 'count: 3, from: 4 m, to: 2 m', 11, 'section.bars.0.to', 'beam.empty-range'],
  ['[pin, roller]', '[pin, free]', 6, 'supports', 'beam.mechanism'],
  ['[pin, roller]', '[roller, roller]', 6, 'supports', 'beam.rolls'],
  ['[pin, roller]', '[pin, roller, roller]', 6, 'supports', 'beam.support-count'],
  [load, '{ type: point, value: 5, at: 7 m }', 16, 'stages.0.loads.0.at', 'beam.off-beam'],
  [load, '{ type: settlement, value: 5, support: 3 }', 16, 'stages.0.loads.0.support', 'beam.no-such-support'],
  ['name: service', 'creepCoefficient: 2', 14, 'stages.0.creepCoefficient', 'beam.creep-not-sustained'],
])('refuses %s turned into %s', (right, wrong, line, field, code) => {
  const issues = [expect.objectContaining({ line, field, code })];
  expect(() => parseModel(example.replace(right, wrong))).toThrow(expect.objectContaining({ issues }));
});

it('lists every fault at once, in the order of the file', () => {
  const source = example.replace('A500', 'A5').replace('B25', 'B2').replace('300', '0');
  expect(() => parseModel(source)).toThrow(/^line 8: .*\nline 9: .*\nline 11: [^\n]*$/);
});

it('refuses a history too large to store', () => {
  const source = `${example.replace('[6 m]', '[100 m]')}blockRod: { crackPitch: 5 }`;
  expect(() => parseModel(source)).toThrow(/line 5: spans: the beam could have 20001 cracks/);
});
