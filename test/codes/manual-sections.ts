import type { SlabSection } from '../../libs/codes/surfaces.ts';

export const B30 = { grade: 30, strength: 17, tensileStrength: 1.15, modulus: 32500, peakStrain: 0.002 };
export const A400 = { modulus: 200000, tensileStrength: 350, compressiveStrength: 350 };

export const family = (area: number, angle: number) => ({ ...A400, area, angle, diameter: 12, plain: false });

/** 200 mm thick; the areas are bottom x, bottom y, top x and top y. */
export const slab = (areas: readonly number[], axisDistance = 30, angle = 0): SlabSection => ({
  thickness: 200,
  concrete: B30,
  bars: areas.map((area, i) => ({
    ...family(area, angle + ((i % 2) * Math.PI) / 2),
    face: i < 2 ? 'bottom' : 'top',
    axisDistance,
  })),
});

/** Uniform on 0 to 1, by Lehmer's generator. */
export function seeded(seed: number): () => number {
  let state = seed;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** Six forces, of which about a third are zero, and whose membrane part is small, comparable or dominant. */
export function randomForces(random: () => number): number[] {
  const membrane = [0, 100, 500, 3000][Math.floor(4 * random())];
  const forces = [0, 1, 2, 3, 4, 5].map((i) => (random() < 0.3 ? 0 : (2 * random() - 1) * (i < 3 ? membrane : 5e4)));
  return forces.some((force) => force !== 0) ? forces : randomForces(random);
}

/** The components of a tensor in axes that are turned by −`angle`, which turns the state itself by `angle`. */
export function rotate([x, y, xy]: readonly number[], angle: number): number[] {
  const [mean, half, c, s] = [(x + y) / 2, (x - y) / 2, Math.cos(2 * angle), Math.sin(2 * angle)];
  return [mean + half * c - xy * s, mean - half * c + xy * s, half * s + xy * c];
}
