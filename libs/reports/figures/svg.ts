import { placeLabels, textWidth, type Label } from '../../presentation/drawing/labels.ts';
import type { Words } from '../../presentation/words/words.ts';
import { escapeMarkup } from '../markup.ts';
import { COLOURS } from '../palette.ts';

/** The 174 mm between the margins of a page, in pixels. */
export const WIDTH = 656;
export const FONT_FAMILY = 'DejaVu Sans';

export interface Picture {
  svg: string;
  width: number;
  height: number;
}

type Attributes = Record<string, string | number | undefined>;

export function element(name: string, attributes: Attributes, ...children: string[]): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined) return '';
    return ` ${key}="${typeof value === 'number' ? Number(value.toFixed(2)) : escapeMarkup(value)}"`;
  });
  return `<${name}${written.join('')}>${children.join('')}</${name}>`;
}

export const path = (d: string, attributes: Attributes) =>
  d ? element('path', { d, fill: 'none', ...attributes }) : '';
export const moved = (x: number, y: number, ...children: string[]) =>
  element('g', { transform: `translate(${x} ${y})` }, ...children);
export const text = (x: number, y: number, content: string, attributes: Attributes = {}) =>
  element('text', { x, y, fill: COLOURS.muted, 'text-anchor': 'middle', ...attributes }, escapeMarkup(content));
export const title = (x: number, y: number, content: string) => text(x, y, content, { 'text-anchor': 'start' });

export const CONCRETE = { fill: COLOURS.concrete, stroke: COLOURS.ink, 'fill-rule': 'evenodd' };
export const SUPPORT = { fill: '#ffffff', stroke: COLOURS.ink };
export const LOAD = { fill: COLOURS.accent, stroke: COLOURS.accent };
export const area = (colour: string) => ({ fill: colour, 'fill-opacity': 0.14, stroke: colour, 'stroke-width': 1.2 });

/** Figures on white plates, as far as they leave each other clear. */
export function labelSet(labels: Label[], colour: string, width = WIDTH): string {
  return placeLabels(labels, width)
    .map(({ x, y, text: content }) => {
      const size = textWidth(content);
      const plate = { x: x - size / 2, y: y - 9, width: size, height: 11, fill: '#ffffff' };
      return element('rect', plate) + text(x, y, content, { fill: colour });
    })
    .join('');
}

/** A horizontal dimension line through ascending places in mm. */
export function dimensions(
  { numbers }: Words,
  places: number[],
  toPixel: (place: number) => number,
  at: number,
): string {
  const pixels = places.map(toPixel);
  const ticks = pixels.map((x) => `M${x} ${at - 5}v10M${x - 3} ${at + 3}l6-6`).join('');
  const sizes = places.slice(1).map((place, i) => {
    const size = numbers.scale('mm').number(place - places[i]);
    const fits = places.length === 2 || pixels[i + 1] - pixels[i] > textWidth(size) + 8;
    return fits ? text((pixels[i] + pixels[i + 1]) / 2, at - 5, size) : '';
  });
  return (
    path(`M${pixels[0]} ${at}H${pixels.at(-1)}${ticks}`, { stroke: COLOURS.muted, 'stroke-width': 0.6 }) +
    sizes.join('')
  );
}

export function picture(tall: number, ...children: string[]): Picture {
  const height = Math.ceil(tall);
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width: WIDTH,
    height,
    viewBox: `0 0 ${WIDTH} ${height}`,
    'font-family': `'${FONT_FAMILY}', Verdana, sans-serif`,
    'font-size': 10,
    'stroke-linejoin': 'round',
  };
  return { svg: element('svg', root, ...children), width: WIDTH, height };
}
