import type { Layout, Step } from '../../model/result.ts';
import type { SectionGeometry } from '../../model/section-geometry.ts';
import { textWidth } from '../../presentation/drawing/labels.ts';
import { polyline } from '../../presentation/drawing/polyline.ts';
import { rangeOf } from '../../presentation/drawing/range.ts';
import { boundsOf, ringsPath, type Shape } from '../../presentation/section/outline.ts';
import { isSkew, profileOf } from '../../presentation/section/profile.ts';
import type { Scale } from '../../presentation/words/numbers.ts';
import type { Words } from '../../presentation/words/words.ts';
import { COLOURS } from '../palette.ts';
import * as svg from './svg.ts';

const DIAGRAM = { left: 215, width: 147, padding: 44 };

/** About the section's own origin. `tint` goes over the concrete and under the bars. */
function outline(words: Words, shape: Shape, scale: number, tint = ''): string {
  const { left, right, bottom, top } = boundsOf(shape);
  const toPixel = (place: number) => place * scale;
  return [
    ...shape.parts.map(({ rings }) => svg.path(ringsPath(rings, scale), svg.CONCRETE)),
    tint,
    ...shape.bars.map(({ x, y, diameter }) =>
      svg.element('circle', {
        cx: x * scale,
        cy: -y * scale,
        r: Math.max(1.6, (diameter * scale) / 2),
        fill: COLOURS.steel,
      }),
    ),
    svg.dimensions(words, [left, right], toPixel, 21 - bottom * scale),
    svg.element('g', { transform: 'rotate(-90)' }, svg.dimensions(words, [bottom, top], toPixel, left * scale - 12)),
  ].join('');
}

export function sectionPicture(words: Words, shape: Shape, tallest = 170): svg.Picture {
  const { left, right, bottom, top } = boundsOf(shape);
  const scale = Math.min(420 / (right - left), tallest / (top - bottom));
  return svg.picture(
    (top - bottom) * scale + 38,
    svg.moved(svg.WIDTH / 2 - ((left + right) / 2) * scale, 6 + top * scale, outline(words, shape, scale)),
  );
}

/** The part of a ring in which `height` is positive. */
function above<Place extends { x: number; y: number }>(ring: Place[], height: (place: Place) => number) {
  return ring.flatMap((from, i) => {
    const to = ring[(i + 1) % ring.length];
    const [a, b] = [height(from), height(to)];
    const crossing = { x: from.x + ((to.x - from.x) * a) / (a - b), y: from.y + ((to.y - from.y) * a) / (a - b) };
    return [...(a >= 0 ? [from] : []), ...(a * b < 0 ? [crossing] : [])];
  });
}

interface Ordinate {
  y: number;
  value: number;
}

/** Filled `areas`, or `pins` from the base; the least and the largest get figures. */
function profileDiagram(areas: Ordinate[][], pins: Ordinate[], between: number[], unit: Scale): string {
  const all = [...areas.flat(), ...pins];
  const { min, max } = rangeOf([all.map(({ value }) => value)]);
  const perUnit = max - min > 1e-9 ? (DIAGRAM.width - 2 * DIAGRAM.padding) / (max - min) : 0;
  const base = perUnit > 0 ? DIAGRAM.padding - min * perUnit : DIAGRAM.width / 2;
  const sorted = all.toSorted((a, b) => a.value - b.value);
  const labels = [sorted[0], sorted[sorted.length - 1]]
    .filter(({ value }) => Math.abs(value) > 1e-4)
    .map(({ y, value }) => {
      const text = unit.number(value);
      return { x: base + value * perUnit + Math.sign(value) * (textWidth(text) / 2 + 4), y: y + 4, text };
    });
  return [
    ...areas.map((line) => {
      const tips = line.map(({ y, value }) => [base + value * perUnit, y]);
      return svg.path(
        `${polyline([[base, line[0].y], ...tips, [base, line[line.length - 1].y]])}Z`,
        svg.area(COLOURS.accent),
      );
    }),
    ...pins.map(({ y, value }) =>
      svg.path(`M${base} ${y}h${value * perUnit}`, {
        stroke: value > 0 ? COLOURS.tension : COLOURS.accent,
        'stroke-width': 1.8,
      }),
    ),
    svg.path(`M${base} ${between[0]}V${between[1]}`, { stroke: COLOURS.ink, 'stroke-width': 0.8 }),
    svg.labelSet(labels, COLOURS.ink, DIAGRAM.width),
  ].join('');
}

/** The section with its compressed zone, and its strains and stresses at the same levels. */
export function strainedSection(words: Words, section: SectionGeometry, layout: Layout, step: Step): svg.Picture {
  const { t, numbers } = words;
  const { values, fields } = step;
  const { left, right, bottom, top } = boundsOf(section);
  const profile = profileOf(section, step);
  const upward = isSkew(step) ? 1 : profile.upward;
  const levels = [profile.top, profile.bottom].map((level) => upward * level);
  const [highest, lowest] = [Math.max(top, ...levels), Math.min(bottom, ...levels)];
  const scale = Math.min(170 / (right - left), 190 / (highest - lowest));
  const origin = 30 + highest * scale;
  const toY = (level: number) => origin - upward * level * scale;
  const between = [profile.top, profile.bottom].map(toY);

  const zone = section.parts.map(({ rings }) => {
    const cut = rings.map((ring) => above(ring, (place) => profile.levelOf(place) - profile.neutral));
    const d = ringsPath(
      cut.filter((ring) => ring.length > 2),
      scale,
    );
    return (
      svg.path(d, { fill: COLOURS.compressed, 'fill-rule': 'evenodd' }) +
      svg.path(ringsPath(rings, scale), { stroke: COLOURS.ink })
    );
  });
  const strains = [values.minConcreteStrain, values.maxConcreteStrain].map((value, i) => ({
    y: between[i],
    value: 1000 * value,
  }));
  const stresses = fields.profileStress.map((value, i) => ({ y: toY(fields.profileLevel[i]), value }));
  const parts = section.parts.map((_, i) => stresses.slice(i * section.profileSize, (i + 1) * section.profileSize));
  const bars = section.bars.map((bar, i) => ({ y: toY(profile.levelOf(bar)), value: fields.barStress[i] }));
  const [perMille, concrete, steel] = ['‰', layout.fields.profileStress.unit, layout.fields.barStress.unit].map(
    numbers.scale,
  );
  const diagrams = [
    [perMille.heading('strain'), profileDiagram([strains], [], between, perMille)],
    [concrete.label(t('note.figures.concreteStress')), profileDiagram(parts, [], between, concrete)],
    ...(bars.length > 0 ? [[steel.label(t('note.figures.barStress')), profileDiagram([], bars, between, steel)]] : []),
  ];

  return svg.picture(
    origin - lowest * scale + 32,
    svg.moved(
      120 - ((left + right) / 2) * scale,
      origin,
      outline(words, section, scale, values.minConcreteStrain < 0 ? zone.join('') : ''),
    ),
    ...diagrams.map(([name, drawing], i) =>
      svg.moved(DIAGRAM.left + i * DIAGRAM.width, 0, svg.text(DIAGRAM.width / 2, 12, name), drawing),
    ),
  );
}
