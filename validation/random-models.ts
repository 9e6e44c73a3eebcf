import fc from 'fast-check';
import { analyse, parseModel } from '../libs/analyses/index.ts';
import type { Result } from '../libs/model/result.ts';
import type { Suite } from './suite.ts';

/** Turns a row of numbers from 0 to 1 into choices. */
export class Dice {
  private next = 0;
  constructor(private readonly throws: number[]) {}
  between = (min: number, max: number) => min + (max - min) * this.throws[this.next++ % this.throws.length];
  chance = (share: number) => this.between(0, 1) < share;
  oneOf = <T>(...options: T[]) => options[Math.floor(this.between(0, options.length))];
  several = (most: number, min: number, max: number) =>
    Array.from({ length: 1 + Math.floor(this.between(0, most)) }, () => Math.round(this.between(min, max)));
}

export const fromThrows = <Model>(modelOf: (throws: number[]) => Model): fc.Arbitrary<Model> =>
  fc
    .noBias(fc.array(fc.integer({ min: 0, max: 99990 }), { minLength: 64, maxLength: 64 }))
    .map((throws) => modelOf(throws.map((value) => value / 99991)));

export const isSound = ({ status, steps, summary }: Result): boolean =>
  status === 'completed' &&
  Object.values(summary).every(({ value }) => Number.isFinite(value)) &&
  steps.every(({ values, fields }) =>
    [Object.values(values), ...Object.values(fields)].every((all) => all.every(Number.isFinite)),
  );

/** At least the part `target` of `count` seeded models must end in a result or a named failure. */
export const randomSuite = (what: string, models: fc.Arbitrary<object>, count: number, target: number): Suite => ({
  name: `random-${what}`,
  run() {
    const endings = new Map<string, number>();
    let sound = 0;
    for (const model of fc.sample(models, { seed: 2017, numRuns: count })) {
      const result = analyse(parseModel(JSON.stringify(model)));
      const ending = isSound(result) ? (result.events.find(({ mode }) => mode)?.mode ?? 'target reached') : 'NO RESULT';
      endings.set(ending, (endings.get(ending) ?? 0) + 1);
      if (isSound(result)) sound++;
    }
    const met = sound >= target * count;
    console.log(
      `Random ${what}: ${sound} of ${count} end in a result or a named failure (at least ${100 * target} %: ${met ? 'met' : 'NOT MET'})`,
    );
    for (const [ending, number] of endings) console.log(`  ${ending.padEnd(24)}${number}`);
    return met;
  },
});
