import { describe, expect, it } from 'vitest';
import {
  checkWall,
  crackSpacing,
  crackWidth,
  steelYield,
  stripCrushing,
  stripCrushingAt,
  wallCracking,
  wallCrushing,
  wallSteel,
} from '../../libs/codes/manual/index.ts';
import type { BarFamily } from '../../libs/codes/surfaces.ts';
import type { Trace } from '../../libs/codes/trace.ts';
import { tensionAtMixedRatio, tensionBesideCompression } from '../../libs/materials/biaxial-strength.ts';
import { A400, B30, family, rotate, seeded } from './manual-sections.ts';

const RIGHT = Math.PI / 2;
const wall = (bars: BarFamily[]) => ({ thickness: 200, concrete: B30, bars, sustained: false });
const mesh = (x: number, y: number, angle = 0) => wall([family(x, angle), family(y, angle + RIGHT)]);
const worst = (...given: Parameters<typeof checkWall>) => Math.max(...Object.values({ ...checkWall(...given) }));

function states(seed: number, count: number, size: number) {
  const random = seeded(seed);
  return Array.from({ length: count }, () => ({
    forces: [1, 1, 0.5].map((share) => (random() < 0.2 ? 0 : (2 * random() - 1.2) * share * size)),
    areas: [0.4 + 5 * random(), 0.4 + 5 * random()],
    angle: 3 * random(),
  }));
}

describe('yield of a wall’s bars', () => {
  it('is the worst ratio of load to steel over all cracks, for skew bars too', () => {
    for (const { forces, areas, angle } of states(1, 30, 500)) {
      const bars = [family(areas[0], 0.2), family(areas[1], 0.7 + angle / 2), family(0.3, 2.8)];
      const ratioAt = (normal: number) =>
        rotate(forces, -normal)[0] / bars.reduce((sum, b) => sum + 350 * b.area * Math.cos(b.angle - normal) ** 2, 0);
      const scanned = Math.max(0, ...Array.from({ length: 4000 }, (_, i) => ratioAt((i * Math.PI) / 4000)));
      const found = steelYield(wall(bars), forces);
      expect(found.utilisation).toBeCloseTo(scanned, 3);
      if (scanned > 1e-9) expect(ratioAt(RIGHT - found.angle)).toBeCloseTo(found.utilisation, 8);
    }
  });

  it('needs compression across bars that run one way, or else uncracked concrete', () => {
    const oneWay = wall([family(2, 0)]);
    expect(steelYield(oneWay, [100, -400, 200]).utilisation).toBeCloseTo((100 + 200 ** 2 / 400) / 700, 10);
    expect(steelYield(oneWay, [350, 1, 0]).utilisation).toBe(Infinity);
    expect(checkWall(oneWay, [350, 1, 0]).steel).toBeCloseTo(0.5, 10);
    expect(checkWall(oneWay, [350, 460, 0]).steel).toBeCloseTo(2, 10);
    expect(checkWall(wall([]), [115, 0, 0]).steel).toBeCloseTo(0.5, 10);
  });
});

describe('a wall’s concrete', () => {
  it('crushes at the squash load, and later under two compressions', () => {
    expect(wallCrushing(mesh(2, 1), [-4100, 0, 0])).toBeCloseTo(1, 10);
    expect(wallCrushing(wall([]), [-3400, -3400, 0])).toBeCloseTo(1 / (1 + (0.72 * 1.15) / 17), 10);
  });

  it('gains next to nothing from bars at 45° to the compression', () => {
    expect(1 / wallCrushing(mesh(6, 6, RIGHT / 2), [-3400, 0, 0])).toBeLessThan(1.01);
  });

  it('cracks at the tensile strength, with the bars at the concrete’s strain', () => {
    const barStress = (200000 * 1.15) / (32500 * (0.55 + (0.15 * 1.15) / 2.5));
    expect(wallCracking(mesh(2, 1), [230 + 2 * barStress, 0, 0])).toBeCloseTo(1, 10);
    expect(wallCracking(wall([]), [230, 230, 0])).toBeCloseTo(Math.sqrt(1.25), 10);
  });

  it('has one envelope of tension with compression, by ratio or by level', () => {
    const gamma = tensionAtMixedRatio(30, 1.15 / 17, 0.05);
    expect(tensionBesideCompression(30, (gamma * 1.15) / 0.05 / 17)).toBeCloseTo(gamma, 12);
  });

  it('crushes between cracks in pure shear as (5.65) has it', () => {
    const tau = 1 / stripCrushing(mesh(8, 8), [0, 0, 200]);
    const mean = tau - 0.7 * 1.15;
    expect(tau + mean).toBeCloseTo(17 / ((220 * 0.7 * 2 * mean) / 0.04 / 200000 + 0.9), 4);
    const state = { opening: (2 * mean) / 0.04 / 200000, meanBarStresses: [mean / 0.04, mean / 0.04] };
    expect(stripCrushingAt(mesh(8, 8), [0, 0, 200 * tau], state)).toBeCloseTo(1, 5);
  });

  it('is checked between cracks when both principal stresses stretch', () => {
    expect(checkWall(mesh(20, 20), [2001, 2001, 2000])).toMatchObject({ strips: expect.toSatisfy((u) => u > 1) });
  });

  it('is no stronger between cracks with a trace of skew bars', () => {
    const skew = wall([...mesh(8, 8).bars, family(1e-6, 1)]);
    const ratio = stripCrushing(skew, [0, 0, 1000]) / stripCrushing(mesh(8, 8), [0, 0, 1000]);
    expect(ratio).toBeGreaterThan(1);
    expect(ratio).toBeLessThan(1.15);
  });
});

describe('a wall’s check', () => {
  it('scales with the load, and does not depend on the axes, the order of the bars or the sign of the shear', () => {
    for (const { forces, areas, angle } of states(2, 200, 1500)) {
      const [x, y] = areas;
      for (const check of [wallCrushing, wallCracking, stripCrushing]) {
        const u = check(mesh(x, y), forces);
        const tripled = forces.map((force) => 3 * force);
        expect(check(mesh(x, y), tripled)).toBeCloseTo(3 * u, 4);
        expect(check(mesh(x, y, angle), rotate(forces, angle))).toBeCloseTo(u, 4);
        expect(check(mesh(y, x), [forces[1], forces[0], -forces[2]])).toBeCloseTo(u, 4);
      }
    }
  });

  it('ends its trace with the largest utilisation', () => {
    for (const { forces, areas, angle } of states(4, 200, 3000)) {
      const section = wall([family(areas[0], 0), family(angle < 0.5 ? 0 : areas[1], angle < 2 ? RIGHT : angle)]);
      const trace: Trace = [];
      const u = worst(section, forces, trace);
      expect(trace.findLast(({ formula }) => formula.startsWith('u'))?.result.value).toBeCloseTo(u, 8);
      const value = (symbol: string) => trace.find(({ formula }) => formula.startsWith(symbol))?.result.value;
      expect(value('\\sigma_{b}') ?? 0).toBeCloseTo(value('R_{p}') ?? 0, 3);
    }
  });

  it('is 0 without load, and refuses forces that are not numbers', () => {
    expect(checkWall(wall([]), [0, 0, 0])).toEqual({ steel: 0, crushing: 0, strips: 0 });
    expect(() => checkWall(mesh(1, 1), [NaN, 0, 0])).toThrow('not all finite');
  });
});

describe('steel for a wall', () => {
  it.each([
    [[100, 50, 200], 300, 250],
    [[100, -800, 200], 150, 0],
    [[-800, 100, -200], 0, 150],
    [[-800, -300, 200], 0, 0],
  ])('is Nielsen’s for %j', (forces, x, y) => {
    const found = wallSteel(wall([]), A400, forces)!;
    expect(350 * found.x).toBeCloseTo(x, 3);
    expect(350 * found.y).toBeCloseTo(y, 3);
  });

  it('takes the compression that the concrete cannot, but not the shear', () => {
    expect(wallSteel(wall([]), A400, [0, -4100, 0])).toEqual({ x: 0, y: expect.closeTo(2, 2) });
    expect(wallSteel(wall([]), A400, [0, 0, 2500])).toBeUndefined();
  });

  it('passes its own check, and is found wherever 4 % each way would pass', () => {
    for (const { forces } of states(5, 400, 4000)) {
      const found = wallSteel(wall([]), A400, forces);
      if (found) expect(worst(mesh(found.x, found.y), forces)).toBeLessThanOrEqual(1);
      else expect(worst(mesh(8, 8), forces)).toBeGreaterThan(1);
    }
  });
});

describe('cracks', () => {
  const bars = (angle: number) =>
    [0, RIGHT].map((a) => ({ ratio: 0.01, angle: angle + a, diameter: 16, plain: false }));
  const normal = 75 * Math.cbrt(16);

  it('lie closer at 45° to a mesh, however the mesh is turned', () => {
    expect(crackSpacing(bars(0), RIGHT / 2)).toBeCloseTo(0.85 * normal, 8);
    expect(crackSpacing(bars(0.3), RIGHT / 2 - 0.3)).toBeCloseTo(0.85 * normal, 8);
  });

  it('have no spacing where no bars cross, and no width while closed', () => {
    expect(crackSpacing(bars(0).slice(0, 1), 0)).toBe(Infinity);
    expect(crackWidth([], { angle: 1, opening: 1e-3 })).toBe(Infinity);
    expect(crackWidth([], { angle: 1, opening: -1e-3 })).toBe(0);
  });

  it('widen under sustained load, and share the strain in two systems', () => {
    expect(crackWidth(bars(0), { angle: RIGHT, opening: 1e-3 }, 'sustained')).toBeCloseTo(1.65e-3 * normal, 10);
    expect(crackWidth(bars(0), { angle: RIGHT, opening: 1e-3, secondOpening: 2e-3 })).toBeCloseTo(1.6e-3 * normal, 10);
  });
});
