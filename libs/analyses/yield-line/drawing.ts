import type { MeshGeometry } from '../../model/mesh-geometry.ts';
import type { Layout, Step } from '../../model/result.ts';
import { DIMENSIONS, toQuantity, unitSize } from '../../model/units.ts';
import { layersOf } from './layers.ts';
import { between, type Point } from './plan.ts';
import type { YieldLineInput } from './schema.ts';
import type { Picture, SafeField } from './shapes/shape.ts';

/** A mechanism has no size of its own. It is shown with the span over this as its largest deflection. */
const SPAN_TO_DEFLECTION = 50;
const MOMENTS = ['momentX', 'momentY', 'momentXY'];

function regionOf(input: YieldLineInput): MeshGeometry['regions'][number] {
  const { name, concrete, thickness } = input;
  const bars = layersOf(input).flatMap(({ face, axis, bars: one }) => {
    if (!one) return [];
    const { area, diameter = 0, axisDistance, steel } = one;
    return {
      face,
      angle: 90 * axis,
      area: area / unitSize('areaPerLength'),
      diameter,
      axisDistance,
      steel: steel.label,
    };
  });
  return { name, material: concrete?.label ?? '', ...(thickness && { thickness }), bars };
}

/** The plates as triangles and the yield lines as bars, and the fields on them. */
export class Drawing {
  private readonly points: Point[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly cells: number[];
  private readonly lines: number[];
  private readonly deflections: number[];

  constructor(private readonly picture: Picture) {
    this.cells = picture.triangles.flatMap((triangle) => triangle.map((point) => this.nodeAt(point)));
    this.lines = picture.hinges.flatMap(({ from, to }) => [this.nodeAt(from), this.nodeAt(to)]);
    const deflections = this.points.map(picture.deflectionAt);
    const largest = deflections.reduce((most, value) => Math.max(most, value));
    this.deflections = deflections.map((value) => value / largest);
  }

  layout(input: YieldLineInput, designLoad: number | undefined, hasField: boolean): Layout {
    const { triangles, hinges, heldAt } = this.picture;
    const held = this.points.map(heldAt);
    const counted = (items: readonly unknown[]) => items.map((_, i) => i + 1);
    const [length, moment] = [DIMENSIONS.length.unit, DIMENSIONS.lineMoment.unit];
    const upward = (input.slab.type === 'foundation' ? 1 : -1) * toQuantity(designLoad ?? 0, 'areaLoad').value;
    return {
      geometry: {
        type: 'mesh',
        view: 'slab',
        lengthUnit: 'mm',
        positions: this.points.flatMap(([x, y]) => [x + 0, y + 0, 0]),
        blocks: [
          { cell: 'tri3', nodes: this.cells, regions: triangles.map(() => 0) },
          { cell: 'line2', nodes: this.lines, regions: hinges.map(() => 0) },
        ],
        regions: [regionOf(input)],
        supports: { nodes: held.flatMap((bits, node) => (bits ? node : [])), held: held.filter(Boolean) },
        loads: upward
          ? [{ type: 'area', stage: 0, outline: [], force: [0, 0, upward], pressure: 0, selfWeight: false }]
          : [],
        gauge: { node: this.deflections.indexOf(1), direction: [0, 0, -1] },
      },
      stages: [{ name: 'to failure', type: 'to-failure' }],
      points: { nodes: counted(this.points), elements: counted(triangles), members: counted(hinges) },
      values: { deflection: { unit: length }, load: { unit: DIMENSIONS.areaLoad.unit } },
      fields: {
        ...Object.fromEntries(['ux', 'uy', 'uz'].map((name) => [name, { unit: length, on: 'nodes' }])),
        hingeMoment: { unit: moment, on: 'members' },
        ...Object.fromEntries((hasField ? MOMENTS : []).map((name) => [name, { unit: moment, on: 'elements' }])),
      },
      curve: { x: 'deflection', y: 'load' },
    };
  }

  /** Rigid and plastic: unloaded, at the collapse load, and after some movement under it. */
  steps(load: number, field: SafeField | undefined): Step[] {
    const { triangles, hinges, span } = this.picture;
    const moments = field && triangles.map(([a, b, c]) => field.momentsAt(between(between(a, b, 0.5), c, 1 / 3)));
    return [0, 1, 2].map((index) => {
      const [share, deflection] = [Math.min(index, 1), index === 2 ? span / SPAN_TO_DEFLECTION : 0];
      const shown = (moment: number) => toQuantity(share * moment, 'lineMoment').value;
      return {
        index,
        stage: 0,
        iterations: index === 1 ? (field?.iterations ?? 0) : 0,
        residual: share * (field?.residual ?? 0),
        values: { deflection, load: toQuantity(share * load, 'areaLoad').value },
        fields: {
          ux: this.points.map(() => 0),
          uy: this.points.map(() => 0),
          uz: this.deflections.map((value) => 0 - value * deflection),
          hingeMoment: hinges.map(({ face, moment }) => shown(face === 'top' ? -moment : moment)),
          ...(moments && Object.fromEntries(MOMENTS.map((name, i) => [name, moments.map((one) => shown(one[i]))]))),
        },
      };
    });
  }

  private nodeAt(point: Point): number {
    const key = point.map((place) => Math.round(place * 1e3)).join();
    if (!this.numbers.has(key)) this.numbers.set(key, this.points.push(point) - 1);
    return this.numbers.get(key)!;
  }
}
