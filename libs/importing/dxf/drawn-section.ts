import { type Keys, spelledName } from '../../model/field-forms.ts';
import type { Message } from '../../model/message.ts';
import { parseQuantity } from '../../model/units.ts';
import { sharedArea } from '../../sections/clipping.ts';
import type { Point } from '../../sections/cross-section.ts';
import { contains, distance, extentsOf, momentsOf, selfCrossing } from '../../sections/polygon.ts';
import { importMessage } from '../messages.ts';
import type { Drawing, Piece } from './drawing.ts';
import { arcEdge, cornersOf, type Edge, mapEdge, mapPoint, roundArc, scaling } from './edges.ts';
import { type Circle, distinctStrokes, JOINING, joinLoops, takeCircles } from './loops.ts';
import { namedShape, rounded } from './named-shape.ts';
import { drawingError } from './records.ts';

export interface DrawingOptions {
  /** Of length. It overrides the drawing's own. */
  unit?: string;
  /** All that are not hidden, and not among `barLayers`, if left out. */
  outlineLayers?: string[];
  /** All that are not hidden, if left out. */
  barLayers?: string[];
  /** Of bars that are drawn as points, in mm. */
  diameter?: number;
}

/** In mm, with the middle of the outline's bounding box at the origin. */
export interface DrawnSection {
  /** As a model file gives it. */
  shape: Keys;
  /** The outline and then its holes, for a preview. */
  rings: Point[][];
  /** `line` is that of the bar's entity in the file. */
  bars: (Point & { diameter: number; line: number })[];
  /** What was read, and what was left out. */
  notes: Message[];
}

interface Ring {
  points: Point[];
  area: number;
  deviation: number;
  piece: Piece;
  circle?: Circle;
}

/** In mm. Between the two, only its layer can say whether a circle is a bar or a hole. */
const [SURELY_BAR, SURELY_HOLE] = [40, 80];
/** In mm. A section outside these was more likely drawn in another unit than its template names. */
const [LEAST_SIZE, MOST_SIZE] = [80, 3000];
const MAX_STROKES = 5000;
const MAX_CORNERS = 400;
const STEPS = [5, 10, 15].map((degrees) => (degrees * Math.PI) / 180);

function ringOf(edges: Edge[], piece: Piece, circle?: Circle): Ring {
  const tries = STEPS.map((step) => edges.map((edge) => cornersOf(edge, step)));
  const sides = tries.find((one) => one.flatMap(({ corners }) => corners).length <= MAX_CORNERS) ?? tries[0];
  const points = sides.flatMap(({ corners }) => corners);
  // A drawing may lie kilometres from its origin, where products of coordinates lose their digits.
  const { area } = momentsOf([points.map(({ x, y }) => ({ x: x - points[0].x, y: y - points[0].y }))]);
  const deviation = Math.max(...sides.map((side) => side.deviation));
  return { points: area < 0 ? points.reverse() : points, area: Math.abs(area), deviation, piece, circle };
}

const circleRing = (circle: Circle): Ring =>
  ringOf([arcEdge(roundArc(circle.centre, circle.diameter / 2, 0, 2 * Math.PI))], circle.piece, circle);

function roundShape([{ circle: outer }, ...holes]: Ring[]): Keys | undefined {
  if (!outer || holes.length > 1) return undefined;
  const diameter = rounded(outer.diameter);
  if (holes.length === 0) return { type: 'circle', diameter };
  const inner = holes[0].circle;
  const isTube = inner && distance(inner.centre, outer.centre) < 0.001;
  return isTube ? { type: 'ring', diameter, innerDiameter: rounded(inner.diameter) } : undefined;
}

/** Tells the outline, holes and bars of one section apart. Every method throws `InputError`. */
class SectionReader {
  private readonly unit: string;
  private readonly size: number;
  private readonly layers: string;
  private readonly outlineLayers: Set<string>;
  private readonly barLayers: Set<string>;
  private readonly leftOut = new Set<Piece>();

  constructor(
    private readonly drawing: Drawing,
    private readonly options: DrawingOptions,
  ) {
    const unit = options.unit ?? drawing.unit;
    if (unit === null) throw drawingError(importMessage('no-dxf-unit'));
    const one = parseQuantity(`1 ${unit}`, 'length');
    if ('code' in one) throw drawingError(one);
    [this.unit, this.size] = [unit, one.value];
    this.layers = quoted(drawing.layers.map(({ name }) => name));
    const shown = drawing.layers.filter(({ hidden }) => !hidden).map(({ name }) => name);
    this.barLayers = new Set(this.named(options.barLayers) ?? shown);
    const others = options.barLayers ? shown.filter((name) => !this.barLayers.has(name)) : shown;
    this.outlineLayers = new Set(this.named(options.outlineLayers) ?? others);
  }

  read(): DrawnSection {
    const { rings, round } = this.sort();
    const [outline, ...holes] = this.nested(rings);
    const { left, right, bottom, top } = extentsOf(outline.points);
    const bars = [...round, ...this.pointBars(round)];
    for (const { centre, piece } of bars) {
      const hole = holes.find(({ points }) => contains([points], centre));
      if (hole) throw this.errorAt('bar-in-hole', centre, piece, hole.piece.layer);
      if (!contains([outline.points], centre)) throw this.errorAt('bar-outside', centre, piece);
    }
    const middle = outline.circle?.centre ?? { x: (left + right) / 2, y: (bottom + top) / 2 };
    const centred = ({ x, y }: Point) => ({ x: rounded(x - middle.x), y: rounded(y - middle.y) });
    const placed = [outline, ...holes].map(({ points }) => points.map(centred));
    const [points, ...inner] = placed.map((ring) => ring.map(({ x, y }) => [x, y]));
    const named = roundShape([outline, ...holes]) ?? namedShape(placed);

    const area = holes.reduce((rest, hole) => rest - hole.area, outline.area);
    const [width, height] = [right - left, top - bottom].map((size) => outline.circle?.diameter ?? size);
    const deviation = Math.max(...rings.map((ring) => ring.deviation));
    const [count, layers] = [this.leftOut.size, quoted([...this.leftOut].map(({ layer }) => layer))];
    return {
      shape: named ?? { type: 'polygon', points, ...(inner.length > 0 && { holes: inner }) },
      rings: placed,
      bars: bars.map(({ centre, diameter, piece }) => ({
        ...centred(centre),
        diameter: rounded(diameter),
        line: piece.line,
      })),
      notes: [
        importMessage('drawn', { unit: this.unit, width, height, area, holes: holes.length, bars: bars.length }),
        ...(deviation > 0 && !named ? [importMessage('curves-replaced', { deviation })] : []),
        ...(count > 0 ? [importMessage('left-out', { count, layers })] : []),
      ],
    };
  }

  private named(written: string[] | undefined): string[] | undefined {
    const names = this.drawing.layers.map(({ name }) => name);
    return written?.flatMap((layer) => {
      // A DXF file does not tell letter cases apart, so one layer may be there under several.
      const found = names.filter((name) => spelledName(layer, [name]) !== undefined);
      if (found.length === 0) throw drawingError(importMessage('no-layer', { layer, layers: this.layers }));
      return found;
    });
  }

  /** Parts the closed lines of the concrete from the round bars. */
  private sort(): { rings: Ring[]; round: Circle[] } {
    const lines = this.drawing.pieces.filter(({ point }) => !point);
    const chosen = lines.filter(({ layer }) => this.outlineLayers.has(layer) || this.barLayers.has(layer));
    for (const piece of lines) this.leftOut.add(piece);
    for (const { edges, type, layer, line, isTilted } of chosen) {
      if (edges.length > 0 || !(isTilted || this.outlineLayers.has(layer))) continue;
      throw drawingError(
        isTilted ? importMessage('not-flat', { type }) : importMessage('unread-entity', { type, layer }),
        line,
      );
    }
    const strokes = chosen.flatMap((piece) =>
      piece.edges.map((edge) => ({ ...mapEdge(scaling(this.size), edge), piece })),
    );
    if (strokes.length > MAX_STROKES) throw drawingError(importMessage('dxf-too-large', { limit: MAX_STROKES }));
    // Of a line that is drawn on two layers, the outline's copy must be the one that stays.
    const isOutline = ({ piece }: { piece: Piece }) => this.outlineLayers.has(piece.layer);
    const { circles, rest } = takeCircles(distinctStrokes(strokes.toSorted((a, b) => +isOutline(b) - +isOutline(a))));
    this.checkSize(strokes.filter(isOutline));

    const roles = circles.map((circle) => this.roleOf(circle));
    const loops = joinLoops(rest.filter(isOutline), (why, at, piece) => {
      throw this.errorAt(`${why}-outline`, at, piece);
    });
    const used = [...strokes.filter(isOutline), ...circles.filter((_, i) => roles[i] === 'bar')];
    for (const { piece } of used) this.leftOut.delete(piece);
    return {
      rings: [
        ...loops.map((loop) => ringOf(loop, loop[0].piece)),
        ...circles.filter((_, i) => roles[i] === 'ring').map(circleRing),
      ],
      round: circles
        .filter((_, i) => roles[i] === 'bar')
        .map((circle) => ({ ...circle, diameter: this.outerDiameter(circle) })),
    };
  }

  private checkSize(strokes: Edge[]): void {
    if (this.options.unit !== undefined || strokes.length === 0) return;
    const { left, right, bottom, top } = extentsOf(strokes.flatMap((edge) => cornersOf(edge, STEPS[2]).corners));
    const size = Math.max(right - left, top - bottom);
    // No template is in millimetres by mistake for a smaller unit, so a large section in them is what it seems.
    if (size < LEAST_SIZE || (size > MOST_SIZE && this.size > 1)) {
      throw drawingError(importMessage('odd-dxf-unit', { unit: this.unit, size }));
    }
  }

  private outerDiameter({ diameter, piece }: Circle): number {
    return diameter + piece.width * this.size;
  }

  private roleOf(circle: Circle): 'bar' | 'ring' | undefined {
    const { centre, piece } = circle;
    const diameter = this.outerDiameter(circle);
    const [mayBeRing, mayBeBar] = [this.outlineLayers.has(piece.layer), this.barLayers.has(piece.layer)];
    if (!mayBeBar || diameter > SURELY_HOLE + JOINING) return mayBeRing ? 'ring' : undefined;
    if (diameter <= SURELY_BAR + JOINING || (this.options.barLayers && !mayBeRing)) return 'bar';
    throw drawingError(importMessage('bar-or-hole', { diameter, ...this.asDrawn(centre) }), piece.line);
  }

  /** The outline first. */
  private nested(rings: Ring[]): Ring[] {
    for (const { points, piece } of rings) {
      if (points.length > MAX_CORNERS)
        throw drawingError(importMessage('too-many-corners', { limit: MAX_CORNERS }), piece.line);
      const crossing = selfCrossing(points);
      if (crossing) throw this.errorAt('crossing-outline', points[crossing[0]], piece);
    }
    const sorted = rings.toSorted((a, b) => b.area - a.area);
    if (sorted.length === 0)
      throw drawingError(importMessage('no-outline', { layers: quoted([...this.outlineLayers]) }));
    const [{ x: dx, y: dy }] = sorted[0].points;
    const near = sorted.map(({ points }) => [points.map(({ x, y }) => ({ x: rounded(x - dx), y: rounded(y - dy) }))]);
    for (const [i, { points, area, piece }] of sorted.entries()) {
      const isHole = () =>
        sharedArea(near[0], near[i]) > area * (1 - 1e-4) &&
        near.slice(1, i).every((other) => sharedArea(other, near[i]) < area * 1e-4);
      if (i > 0 && !isHole()) throw this.errorAt('several-sections', points[0], piece);
    }
    return sorted;
  }

  /** A point in the middle of a round bar only marks its centre. */
  private pointBars(round: Circle[]): Circle[] {
    const bars: Circle[] = [];
    for (const piece of this.drawing.pieces) {
      if (!piece.point) continue;
      const [centre, { diameter }] = [mapPoint(scaling(this.size), piece.point), this.options];
      if (!this.barLayers.has(piece.layer)) this.leftOut.add(piece);
      else if ([...round, ...bars].some((bar) => distance(bar.centre, centre) <= JOINING)) continue;
      else if (diameter === undefined) throw this.errorAt('point-diameter', centre, piece);
      else if (bars.push({ centre, diameter, piece }) > MAX_STROKES) {
        throw drawingError(importMessage('dxf-too-large', { limit: MAX_STROKES }));
      }
    }
    return bars;
  }

  /** In the drawing's own unit and with all their digits, so that they can be typed into the CAD program. */
  private asDrawn({ x, y }: Point) {
    return { x: String(rounded(x / this.size)), y: String(rounded(y / this.size)) };
  }

  private errorAt(key: PointFault, at: Point, piece: Piece, layer = piece.layer) {
    return drawingError(importMessage(key, { ...this.asDrawn(at), layer, layers: this.layers }), piece.line);
  }
}

type PointFault =
  | `${'open' | 'branching' | 'crossing'}-outline`
  | 'several-sections'
  | 'bar-in-hole'
  | 'bar-outside'
  | 'point-diameter';

const quoted = (names: string[]) =>
  [...new Set(names)]
    .slice(0, 20)
    .map((name) => `"${name.slice(0, 40)}"`)
    .join(', ') || '—';

/** The one section that a drawing shows. Throws an `InputError` at the line of the entity at fault. */
export const drawnSection = (drawing: Drawing, options: DrawingOptions = {}): DrawnSection =>
  new SectionReader(drawing, options).read();
