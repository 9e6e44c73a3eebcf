import { paintedCopy, plainColour } from './paint.ts';
import { DENSITY } from './png.ts';
import { snapshots } from './snapshots.ts';

const SVG = 'http://www.w3.org/2000/svg';
/** Where a computer has none of these, `textLength` keeps its own from running into the next text. */
const FONT = "Arial, 'Liberation Sans', Helvetica, sans-serif";
const SCHEME = 'data-mantine-color-scheme';
const MARGIN = 16;
const HEADING = 52;

type Attributes = Record<string, string | number>;
type Origin = { x: number; y: number };

function withAttributes<Shape extends Element>(shape: Shape, attributes: Attributes): Shape {
  for (const [name, value] of Object.entries(attributes)) {
    shape.setAttribute(name, String(typeof value === 'number' ? Number(value.toFixed(2)) : value));
  }
  return shape;
}

function create(name: string, attributes: Attributes, ...children: (Node | string)[]): Element {
  const shape = withAttributes(document.createElementNS(SVG, name), attributes);
  shape.append(...children);
  return shape;
}

/** A text's lines, as the browser has broken them. */
function linesOf(node: Text) {
  const range = document.createRange();
  const lines: { text: string; box: DOMRect; right: number }[] = [];
  for (const { 0: letter, index } of node.data.matchAll(/./gsu)) {
    range.setStart(node, index);
    range.setEnd(node, index + letter.length);
    const box = range.getBoundingClientRect();
    const line = lines.at(-1);
    if (line && (box.width === 0 || box.top < line.box.top + line.box.height / 2)) {
      line.text += letter;
      if (letter.trim()) line.right = box.right;
    } else if (letter.trim()) lines.push({ text: letter, box, right: box.right });
  }
  return lines;
}

/** The drawings, coloured boxes and texts of an element, where they are on the screen. */
function shapesOf(element: Element, from: Origin): Element[] {
  if (element.matches('[data-controls], [role=tooltip]') || !element.checkVisibility()) return [];
  const { left, top, width, height, bottom } = element.getBoundingClientRect();
  const box = { x: left - from.x, y: top - from.y, width, height };
  if (element instanceof SVGSVGElement) return [withAttributes(paintedCopy(element), { ...box, overflow: 'visible' })];
  const snapshot = snapshots.get(element);
  if (snapshot) {
    const image = create('image', box);
    // Word and older drawing programs know no plain `href`.
    image.setAttributeNS('http://www.w3.org/1999/xlink', 'xlink:href', snapshot(DENSITY));
    return [image];
  }

  const style = getComputedStyle(element);
  const { hex, alpha } = plainColour(style.backgroundColor);
  const inner = { x: from.x - element.scrollLeft, y: from.y };
  const font = { fill: plainColour(style.color).hex, 'font-size': style.fontSize, 'font-weight': style.fontWeight };
  const written = (node: Text) =>
    linesOf(node)
      .filter((line) => style.overflowY === 'visible' || line.box.top < bottom - 2)
      .map(({ text, box, right }) => {
        const place = { x: box.x - inner.x, y: box.y + 0.8 * box.height - inner.y, textLength: right - box.x };
        return create('text', { ...place, lengthAdjust: 'spacingAndGlyphs', ...font }, text.trimEnd());
      });
  return [
    ...(alpha > 0 ? [create('rect', { ...box, fill: hex, opacity: alpha })] : []),
    ...[...element.childNodes].flatMap((node) =>
      node instanceof Text ? written(node) : node instanceof Element ? shapesOf(node, inner) : [],
    ),
  ];
}

/** The page is not painted in between, so the reader sees no change. */
function inLightColours<T>(work: () => T): T {
  const root = document.documentElement;
  const scheme = root.getAttribute(SCHEME) ?? 'light';
  root.setAttribute(SCHEME, 'light');
  try {
    return work();
  } finally {
    root.setAttribute(SCHEME, scheme);
  }
}

function textWidth(text: string, font: string): number {
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  if (context) context.font = `${font} ${FONT}`;
  return context?.measureText(text).width ?? 0;
}

/** A panel without its controls, as an SVG file that stands alone: on white, whatever the page's colours. */
export function pictureOf(panel: Element, title: string, note: string): Blob {
  const parts = [...panel.children].filter((part) => !part.matches('[data-controls]') && part.checkVisibility());
  const { left } = panel.getBoundingClientRect();
  const width = Math.ceil(
    Math.max(
      panel.clientWidth,
      ...parts.map((part) => part.scrollWidth),
      2 * MARGIN + Math.max(textWidth(title, 'bold 14px'), textWidth(note, '11px')),
    ),
  );
  let height = HEADING;
  const shapes = inLightColours(() => {
    const ink = (name: string) => plainColour(getComputedStyle(panel).getPropertyValue(name)).hex;
    return [
      create('text', { x: MARGIN, y: 24, 'font-size': 14, 'font-weight': 'bold', fill: ink('--ink') }, title),
      create('text', { x: MARGIN, y: 41, 'font-size': 11, fill: ink('--ink-muted') }, note),
      ...parts.flatMap((part) => {
        const box = part.getBoundingClientRect();
        const from = { x: left, y: box.top - height };
        height += Math.ceil(box.height);
        return shapesOf(part, from);
      }),
    ];
  });
  const picture = create(
    'svg',
    { width, height, viewBox: `0 0 ${width} ${height}`, 'font-family': FONT },
    create('title', {}, title),
    create('rect', { width, height, fill: '#ffffff' }),
    ...shapes,
  );
  return new Blob([new XMLSerializer().serializeToString(picture)], { type: 'image/svg+xml' });
}
