import type { Words } from '../words/words.ts';

interface Materials {
  parts: { concrete: string; confined?: boolean }[];
  bars: { diameter: number; area: number; steel: string }[];
}

/** How far a bar's area may be from that of its diameter, as in a rounded table of sizes. */
const AREA_TOLERANCE = 0.01;

/** The rows that say what a section is made of. */
export function makeUpOf({ parts, bars }: Materials, { t, texts, numbers }: Words): string[][] {
  const concretes = new Set(
    parts.map(({ concrete: label, confined }) => {
      const concrete = texts.material(label);
      return confined ? t('section.confined', { concrete }) : concrete;
    }),
  );
  const groups = new Map<string, { diameter: number; steel: string; count: number; area: number }>();
  for (const { diameter, area, steel } of bars) {
    const key = `${diameter} ${steel}`;
    const known = groups.get(key);
    groups.set(key, { diameter, steel, count: (known?.count ?? 0) + 1, area: (known?.area ?? 0) + area });
  }
  return [
    ...[...concretes].map((concrete) => [t('section.concrete'), concrete]),
    ...[...groups.values()].map(({ diameter, steel, count, area }) => {
      const whole = Math.abs(area / ((count * Math.PI * diameter ** 2) / 4) - 1) < AREA_TOLERANCE;
      const sizes = { diameter: numbers.diameter(diameter), area: numbers.quantity({ value: area, unit: 'mm²' }) };
      return [
        t('section.bars'),
        t(whole ? 'section.barsByCount' : 'section.barsByArea', { count, steel: texts.material(steel), ...sizes }),
      ];
    }),
  ];
}
