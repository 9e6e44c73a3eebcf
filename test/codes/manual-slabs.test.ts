import { describe, expect, it } from 'vitest';
import { checkSlab, slabCracking, slabSteel } from '../../libs/codes/manual/index.ts';
import type { SlabSection } from '../../libs/codes/surfaces.ts';
import type { Trace } from '../../libs/codes/trace.ts';
import { A400, family, randomForces, rotate, seeded, slab } from './manual-sections.ts';

const factorOf = (section: SlabSection, forces: number[]) => 1 / checkSlab(section, forces).utilisation;
const bending = (x: number, y = 0, xy = 0) => [0, 0, 0, x, y, xy];
const blockMoment = (area: number, depth = 170) => 350 * area * (depth - (350 * area) / 34);
const PLAIN_MOMENT = (1.15 * 200 ** 2) / 6;

function states(seed: number, count: number, bareShare = 0) {
  const random = seeded(seed);
  return Array.from({ length: count }, () => ({
    areas: [0, 1, 2, 3].map(() => (random() < bareShare ? 0 : 0.3 + (random() < 0.7 ? 1.5 : 5) * random())),
    forces: randomForces(random),
  }));
}

/** SP 63, clauses 8.1.14 and 6.2.8: N and M about mid-depth at a compression depth x ≥ 2a′, with equal bars at both faces. */
function eccentric(area: number, x: number): number[] {
  const limit = 0.8 / (1 + 350 / 700);
  const stress = 350 * Math.max(-1, Math.min(1, (2 * (1 - x / 170)) / (1 - limit) - 1));
  return [-(17 * x + (350 - stress) * area), 0, 0, (17 * x * (200 - x)) / 2 + (350 + stress) * area * 70, 0, 0];
}

describe('a slab’s strength', () => {
  it.each([0, 0.565])('is the stress block in one-way bending, with top bars of %d', (top) => {
    const section = slab([1, 1, top, top]);
    expect(factorOf(section, bending(blockMoment(1)))).toBeCloseTo(1, 5);
    expect(checkSlab(section, bending(1))).toMatchObject({ governing: 'steel', face: 'bottom', scheme: 'bottom' });
  });

  it.each([60, 80, 100, 130, 160, 190])('is that of SP 63 under compression with a zone of %d mm', (x) => {
    expect(factorOf(slab([2, 2, 2, 2]), eccentric(2, x))).toBeCloseTo(1, 3);
  });

  it('ends at the squash load', () => {
    const verdict = checkSlab(slab([1, 1, 1, 1], 50), [-4100, 0, 0, 0, 0, 0]);
    expect(verdict).toMatchObject({ utilisation: expect.closeTo(1, 3), governing: 'concrete', scheme: 'compressed' });
  });

  it('follows the yield-line condition for light steel', () => {
    const [mx, my] = [blockMoment(0.4), blockMoment(0.3)];
    const ratio = factorOf(slab([0.4, 0.3, 0.4, 0.3]), bending(mx - 9000, my - 4000, 6000));
    expect(ratio).toBeGreaterThan(0.98);
    expect(ratio).toBeLessThanOrEqual(1);
  });

  it('is set by the strips in twist with heavy steel, far below the yield-line moment', () => {
    const verdict = checkSlab(slab([6, 6, 6, 6]), bending(0, 0, 0.5 * blockMoment(6)));
    expect(verdict).toMatchObject({ governing: 'strips', scheme: 'both' });
    // Nielsen: R_b·h²/8, whatever the steel.
    expect((0.5 * blockMoment(6)) / verdict.utilisation).toBeLessThan((17 * 200 ** 2) / 8);
  });

  it('scales with the load, and is the same upside down and in turned axes', () => {
    for (const { areas, forces } of states(2, 300, 0.2)) {
      const factor = factorOf(slab(areas), forces);
      const mirrored = forces.map((force, i) => (i < 3 ? force : -force));
      const turned = [...rotate(forces.slice(0, 3), 0.4), ...rotate(forces.slice(3), 0.4)];
      const small = forces.map((force) => force / 1024);
      expect(factorOf(slab(areas), small) / factor).toBeCloseTo(1024, 6);
      expect(factorOf(slab([...areas.slice(2), ...areas.slice(0, 2)]), mirrored) / factor).toBeCloseTo(1, 5);
      expect(factorOf(slab(areas, 30, 0.4), turned) / factor).toBeCloseTo(1, 2);
    }
  });

  it('does not jump with noise in the forces', () => {
    for (const [n, { areas, forces }] of states(3, 300).entries()) {
      const factor = factorOf(slab(areas), forces);
      const noisy = forces.map((force, i) => force + (i < 3 ? 1e-3 : -0.1) * Math.sin(n + i));
      expect(factorOf(slab(areas), noisy) / factor).toBeCloseTo(1, 2);
    }
  });

  it('does not fall when all steel is raised alike', () => {
    for (const { areas, forces } of states(3, 300)) {
      const more = slab(areas.map((area) => 1.2 * area));
      expect(factorOf(more, forces) / factorOf(slab(areas), forces)).toBeGreaterThan(0.995);
    }
  });

  it('traces a field that is admissible', () => {
    for (const { areas, forces } of states(4, 200, 0.2)) {
      const trace: Trace = [];
      const { utilisation } = checkSlab(slab(areas), forces, trace);
      const values = (start: string) =>
        trace.filter(({ formula }) => formula.startsWith(start)).map(({ result }) => result.value);
      expect(values('u =')).toEqual([utilisation]);
      expect(values('c =')[0]).toBeGreaterThan(-1e-3);
      values('\\sigma_{b}').forEach((stress, i) => expect(stress).toBeLessThan(1.001 * values('R_{p}')[i]));
      values('\\sigma_{t}').forEach((stress, i) => expect(stress).toBeLessThanOrEqual(values('R_{t}')[i]));
      trace.forEach(({ label, result }, i) => {
        if (label.code.endsWith('steel-reserve')) expect(result.value).toBeGreaterThan(-1e-3);
        if (label.code.endsWith('bar-limit')) expect(trace[i + 1].result.value).toBeLessThan(result.value + 1e-3);
      });
    }
  });

  it('leaves out skew bars, and says so', () => {
    const section = slab([1, 1, 1, 1]);
    const bars = [...section.bars, { ...family(0.5, 0.7), face: 'bottom' as const, axisDistance: 45 }];
    const verdict = checkSlab({ ...section, bars }, bending(blockMoment(1)));
    expect(verdict).toMatchObject({ utilisation: expect.closeTo(1, 5), skewBarsIgnored: true });
  });

  it('is not used at all without load', () => {
    expect(checkSlab(slab([]), bending(0)).utilisation).toBe(0);
    expect(slabCracking(slab([]), bending(0)).utilisation).toBe(0);
    expect(slabSteel(slab([0]), A400, bending(0))).toEqual({ bottomX: 0, bottomY: 0, topX: 0, topY: 0 });
  });
});

describe('a slab with bare faces', () => {
  it('carries R_bt·h²/6 in bending, R_bt·h in tension, and R_b·(h − 2e) in compression', () => {
    expect(checkSlab(slab([]), bending(-PLAIN_MOMENT))).toMatchObject({
      utilisation: expect.closeTo(1, 5),
      governing: 'plain',
      face: 'top',
    });
    expect(factorOf(slab([]), [230, 0, 0, 0, 0, 0])).toBeCloseTo(1, 5);
    expect(factorOf(slab([]), [-17 * 80, 0, 0, 17 * 80 * 60, 0, 0])).toBeCloseTo(1, 5);
  });

  it.each([[[1, 1, 0, 0]], [[1, 0, 0, 0]]])('is not troubled by small forces where %j has no bars', (areas) => {
    expect(factorOf(slab(areas), [0.01, 0.02, -0.01, blockMoment(1), -50, 3])).toBeCloseTo(1, 2);
  });

  it('fails at a twisted corner, and under a tension that would crack it through', () => {
    expect(factorOf(slab([1, 1, 0, 0]), bending(0, 0, PLAIN_MOMENT))).toBeCloseTo(1, 5);
    expect(factorOf(slab([3, 3, 0, 0]), [230, 0, 0, 0, 0, 0])).toBeCloseTo(1, 5);
  });

  it('uses a mesh at mid-depth for both signs of the moment', () => {
    const moment = blockMoment(0.6, 100);
    for (const sign of [1, -1]) expect(factorOf(slab([0.6, 0.6], 100), bending(sign * moment))).toBeCloseTo(1, 5);
  });
});

describe('a slab’s cracking', () => {
  it('names the face, and does not let tension pass R_bt·h', () => {
    const thick = { ...slab([]), thickness: 300 };
    expect(slabCracking(thick, bending((-1.15 * 300 ** 2) / 3.5))).toEqual({
      utilisation: expect.closeTo(1, 5),
      face: 'top',
    });
    expect(slabCracking(thick, [345, 0, 0, 0, 0, 0]).utilisation).toBeCloseTo(1, 5);
    expect(slabCracking(thick, [-345, -10, 0, 0, 0, 0]).utilisation).toBe(0);
  });

  it('is delayed by compression at the core distance', () => {
    const core = (((1.655 - 0.8) * (1 - 500 / 5100) + 0.8) * 300) / 6;
    const forces = [-500, 0, 0, (1.15 * 300 ** 2) / 3.5 + 500 * core, 0, 0];
    expect(slabCracking({ ...slab([]), thickness: 300 }, forces).utilisation).toBeCloseTo(1, 5);
  });
});

describe('steel for a slab', () => {
  const blank = slab([0, 0, 0, 0]);
  const areaFor = (moment: number) => (17 * (170 - Math.sqrt(170 ** 2 - (2 * moment) / 17))) / 350;

  it('is Wood and Armer’s, with the lever arm of the deeper zone', () => {
    const { bottomX, bottomY, topX, topY } = slabSteel(blank, A400, bending(20000, 12000, -5000))!;
    expect(bottomX / areaFor(25000)).toBeCloseTo(1, 1);
    expect(bottomY / areaFor(17000)).toBeCloseTo(1, 1);
    expect([topX, topY]).toEqual([0, 0]);
    expect(slabSteel(blank, A400, bending(0, -60000))?.topY).toBeCloseTo(areaFor(60000), 3);
  });

  it('adds compression bars beyond the limiting depth, and gives up on too much twist', () => {
    const x = (170 * 0.8) / 1.5;
    const { bottomX, topX } = slabSteel(blank, A400, bending(17 * x * (170 - x / 2) + 350 * 140))!;
    expect(topX).toBeCloseTo(1, 2);
    expect(bottomX).toBeCloseTo((17 * x) / 350 + 1, 2);
    expect(slabSteel(blank, A400, bending(0, 0, 90000))).toBeUndefined();
  });

  it('passes its own check, and is found wherever 2 % at each face would pass', () => {
    for (const { forces } of states(5, 500)) {
      const found = slabSteel(blank, A400, forces);
      if (found) expect(factorOf(slab(Object.values({ ...found })), forces)).toBeGreaterThanOrEqual(1);
      else expect(factorOf(slab([4, 4, 4, 4]), forces)).toBeLessThan(1);
    }
  });
});
