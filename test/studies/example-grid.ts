import { parse } from 'csv-parse/sync';
import { expect } from 'vitest';
import { analyse, parseModel } from '../../libs/analyses/index.ts';
import { example } from '../harness/client.ts';

export const readCsv = (text: string): Record<string, string>[] => parse(text, { columns: true, bom: true });

/** The variants of examples/study.yaml, each typed into the model's text and run by itself. */
export function singleRuns() {
  const heights = Array.from({ length: 26 }, (_, i) => 400 + 10 * i);
  return heights.flatMap((height) =>
    [14, 16, 18, 20, 22, 25, 28, 32].flatMap((diameter) =>
      ['B20', 'B25', 'B30', 'B35', 'B40'].map((concrete) => {
        const source = example('beam')
          .replace('height: 500', `height: ${height}`)
          .replace('diameter: 20', `diameter: ${diameter}`)
          .replace('concrete: B25', `concrete: ${concrete}`);
        const { status, summary, checks } = analyse(parseModel(source));
        return { height, diameter, concrete, status, summary, passes: checks.every(({ pass }) => pass) };
      }),
    ),
  );
}

/** To the last digit. */
export function expectRowsOf(runs: ReturnType<typeof singleRuns>, csv: string): void {
  const expected = runs.map(({ height, diameter, concrete, status, summary, passes }, variant) => ({
    variant: `${variant}`,
    'section.shape.height': `${height}`,
    'section.bars.0.diameter': `${diameter}`,
    'section.concrete': concrete,
    ...Object.fromEntries(
      ['maxDeflection', 'maxCrackWidth', 'ultimateLoadFactor'].map((name) => [name, `${summary[name]?.value ?? ''}`]),
    ),
    status,
    verdict: passes ? 'passed' : 'failed',
  }));
  expect(expected).toHaveLength(1040);
  expect(readCsv(csv)).toMatchObject(expected);
}
