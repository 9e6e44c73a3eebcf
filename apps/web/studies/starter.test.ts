import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { copiedStudy, starterStudy } from './starter.ts';

const model = { id: '0b0e7c1e-5a3c-4d57-9d0e-3f6f1c2a9b10', revision: 3 };

it('sweeps the depth of a beam, and keeps any name as text', () => {
  const name = 'B-1: "east" # wing';
  const source = 'kind: beam\nspans: [6 m]\nsection: { shape: { width: 300, height: 500 }, concrete: B25 }';
  expect(parse(starterStudy(name, model, source))).toEqual({
    kind: 'study',
    name,
    model,
    sampling: 'grid',
    parameters: [
      { path: 'section.shape.height', from: 400, to: 650, count: 26 },
      { path: 'section.concrete', values: ['B20', 'B25', 'B30', 'B35', 'B40'] },
    ],
  });
});

it('finds the section of a frame, keeps its unit, and leaves a measured concrete alone', () => {
  const source =
    'nodes: { A: [0, 1] }\nsections: { "pier, left": { shape: { diameter: "0,5 m" }, concrete: { fc: 30 } } }';
  expect(parse(starterStudy('Pier', model, source)).parameters).toEqual([
    { path: 'sections.pier, left.shape.diameter', from: '0.4 m', to: '0.65 m', count: 26 },
  ]);
});

it('names the stored revision in a copy, in place of a file but not of an inline model', () => {
  expect(copiedStudy('# Mine\nmodel: beam.yaml  # beside it\nseed: 1\n', model)).toBe(
    `# Mine\nmodel: { id: ${model.id}, revision: 3 }\nseed: 1\n`,
  );
  expect(parse(copiedStudy('{"model": "beam.yaml", "seed": 1}', model))).toEqual({ model, seed: 1 });
  expect(copiedStudy('model:\n  kind: beam\n', model)).toBe('model:\n  kind: beam\n');
});
