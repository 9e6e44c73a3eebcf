import loadHighs from 'highs';
import { expect, it } from 'vitest';
import { checkSlab, checkWall } from '../../libs/codes/manual/index.ts';
import type { SlabSection } from '../../libs/codes/surfaces.ts';
import { randomForces, rotate, seeded, slab } from './manual-sections.ts';

const highs = await loadHighs();

/**
 * The plastic load factor by linear programming: layers of concrete without tension, each a mixture of uniaxial
 * compressions and the equal biaxial one, and bars between their strengths. It nears the exact factor from below.
 */
export function layeredFactor(
  { thickness, concrete, bars }: SlabSection,
  forces: readonly number[],
  layers = 40,
  directions = 48,
): number {
  const rows: string[][] = [[], [], [], [], [], []];
  const term = (value: number, name: string) => `${value < 0 ? '-' : '+'} ${Math.abs(value).toFixed(10)} ${name}`;
  const add = (name: string, tensor: number[], level: number) =>
    tensor.forEach((value, i) => {
      rows[i].push(term(value, name));
      rows[i + 3].push(term((value * level) / thickness, name));
    });
  const limits: string[] = [];
  const squash = (-concrete.strength * thickness) / layers;
  for (let layer = 0; layer < layers; layer++) {
    const names = Array.from({ length: directions + 1 }, (_, k) => `c${layer}_${k}`);
    names.forEach((name, k) => {
      const tensor = k < directions ? rotate([squash, 0, 0], (k * Math.PI) / directions) : [squash, squash, 0];
      add(name, tensor, ((layer + 0.5) / layers - 0.5) * thickness);
    });
    limits.push(`${names.join(' + ')} <= 1`);
  }
  const bounds = bars.map(({ area, angle, face, axisDistance, tensileStrength, compressiveStrength }, i) => {
    add(`s${i}`, rotate([1, 0, 0], angle), (face === 'bottom' ? 1 : -1) * (thickness / 2 - axisDistance));
    return `${-area * compressiveStrength} <= s${i} <= ${area * tensileStrength}`;
  });
  const balance = rows.map((row, i) => `${row.join(' ')} ${term(-forces[i] / (i < 3 ? 1 : thickness), 'f')} = 0`);
  const problem = ['Maximize', 'obj: f', 'Subject To', ...balance, ...limits, 'Bounds', ...bounds, 'End'].join('\n');
  return highs.solve(problem).ObjectiveValue;
}

it('gives a slab between 0.65 and 1 of the plastic load of a layered section', () => {
  const random = seeded(7);
  for (let count = 0; count < 100; count++) {
    const section = slab([0, 1, 2, 3].map(() => 0.3 + (random() < 0.7 ? 1.5 : 5) * random()));
    const forces = randomForces(random);
    const ratio = 1 / checkSlab(section, forces).utilisation / layeredFactor(section, forces);
    expect(ratio).toBeLessThan(1.005);
    expect(ratio).toBeGreaterThan(0.65);
  }
}, 600_000);

it('passes no wall beyond its plastic load, but for the gain under two compressions', () => {
  const random = seeded(3);
  for (let count = 0; count < 40; count++) {
    const section = slab([0.4 + 6 * random(), 0.4 + 6 * random()], 100);
    const [x, y, xy] = [1000, 1000, 600].map((size) => (2 * random() - 1.3) * size);
    // γ_b of B30 is at most 1.12.
    const beyond = (x < 0 && x * y > xy * xy ? 1.13 : 1.01) * layeredFactor(section, [x, y, xy, 0, 0, 0], 1, 720);
    const { steel, crushing, strips } = checkWall({ ...section, sustained: false }, [
      beyond * x,
      beyond * y,
      beyond * xy,
    ]);
    expect(Math.max(steel, crushing, strips)).toBeGreaterThan(1);
  }
}, 600_000);
