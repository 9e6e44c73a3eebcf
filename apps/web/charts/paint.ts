/** What decides how a shape or a text looks, whether a class, a variable or an attribute gave it. */
const PROPERTIES = [
  'fill-opacity',
  'fill-rule',
  'stroke-opacity',
  'stroke-width',
  'stroke-dasharray',
  'stroke-linecap',
  'stroke-linejoin',
  'opacity',
];
const TEXT_PROPERTIES = ['font-size', 'font-weight', 'text-anchor'];

let pixel: OffscreenCanvasRenderingContext2D | null | undefined;

/** A computed colour as `#rrggbb` and its opacity. Word and drawing programs know no `oklab()`, which a mix gives. */
export function plainColour(colour: string): { hex: string; alpha: number } {
  pixel ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (!pixel || colour === 'none') return { hex: 'none', alpha: 0 };
  pixel.clearRect(0, 0, 1, 1);
  pixel.fillStyle = colour;
  pixel.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = pixel.getImageData(0, 0, 1, 1).data;
  const hex = [red, green, blue].map((part) => part.toString(16).padStart(2, '0')).join('');
  return { hex: alpha === 0 ? 'none' : `#${hex}`, alpha: alpha / 255 };
}

/** A copy of a drawing that needs no style sheet. */
export function paintedCopy(drawing: SVGSVGElement): SVGSVGElement {
  const copy = drawing.cloneNode(true) as SVGSVGElement;
  const [sources, targets] = [drawing, copy].map((root) => [root, ...root.querySelectorAll('*')]);
  for (const [i, source] of sources.entries()) {
    const target = targets[i];
    for (const name of target.getAttributeNames()) {
      if (/^(class|style|color|fill|stroke|role|aria-.*|data-.*|ecmeta.*)$/.test(name)) target.removeAttribute(name);
    }
    const isText = source instanceof SVGTextElement;
    if (!isText && !(source instanceof SVGGeometryElement)) continue;

    const style = getComputedStyle(source);
    for (const name of isText ? [...PROPERTIES, ...TEXT_PROPERTIES] : PROPERTIES) {
      target.setAttribute(name, style.getPropertyValue(name).replaceAll('px', ''));
    }
    for (const paint of ['fill', 'stroke'] as const) {
      const { hex, alpha } = plainColour(style[paint]);
      target.setAttribute(paint, hex);
      target.setAttribute(`${paint}-opacity`, (alpha * Number(style[`${paint}Opacity`])).toFixed(2));
    }
    // Where `paint-order` is unknown a halo would cover its figure, so it becomes a copy underneath.
    if (style.paintOrder.startsWith('stroke')) {
      target.before(target.cloneNode(true));
      target.setAttribute('stroke', 'none');
    }
  }
  return copy;
}
