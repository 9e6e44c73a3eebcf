/** DXF text, by the group codes of Autodesk's reference. */
type Groups = (readonly [code: number, value: string | number])[];
type Vertex = readonly [x: number, y: number, bulge?: number];

const entity = (type: string, layer: string, groups: Groups): Groups => [[0, type], [8, layer], ...groups];
const xy = ([x, y]: Vertex, code = 10): Groups => [
  [code, x],
  [code + 10, y],
];

/** What mirroring in a CAD program leaves. */
export const MIRRORED: Groups = [
  [210, 0],
  [220, 0],
  [230, -1],
];

export const polyline = (vertices: Vertex[], layer = '0', more: Groups = [[70, 1]]) =>
  entity('LWPOLYLINE', layer, [
    [90, vertices.length],
    ...more,
    ...vertices.flatMap((vertex): Groups => [...xy(vertex), [91, 0], [42, vertex[2] ?? 0]]),
  ]);

export const oldPolyline = (vertices: Vertex[]): Groups => [
  ...entity('POLYLINE', '0', [[66, 1], ...xy([0, 0]), [70, 1]]),
  ...vertices.flatMap((vertex) => entity('VERTEX', '0', [...xy(vertex), [42, vertex[2] ?? 0]])),
  [0, 'SEQEND'],
];

export const box = (left: number, bottom: number, right: number, top: number, layer = '0') =>
  polyline(
    [
      [left, bottom],
      [right, bottom],
      [right, top],
      [left, top],
    ],
    layer,
  );

export const line = (from: Vertex, to: Vertex, layer = '0') => entity('LINE', layer, [...xy(from), ...xy(to, 11)]);
export const point = (at: Vertex, layer = '0') => entity('POINT', layer, xy(at));

export const circle = (centre: Vertex, diameter: number, layer = '0', more: Groups = []) =>
  entity('CIRCLE', layer, [...xy(centre), [40, diameter / 2], ...more]);

export const arc = (centre: Vertex, radius: number, start: number, end: number, more: Groups = []) =>
  entity('ARC', '0', [...xy(centre), [40, radius], [50, start], [51, end], ...more]);

export const ellipse = (major: Vertex, ratio: number) =>
  entity('ELLIPSE', '0', [...xy([0, 0]), ...xy(major, 11), [40, ratio], [41, 0], [42, 2 * Math.PI]]);

/** Filled to its centre. */
export const donut = ([x, y]: Vertex, diameter: number) =>
  polyline(
    [
      [x - diameter / 4, y, 1],
      [x + diameter / 4, y, 1],
    ],
    '0',
    [
      [70, 1],
      [43, diameter / 2],
    ],
  );

export const insert = (name: string, at: Vertex, more: Groups = [], layer = '0') =>
  entity('INSERT', layer, [[2, name], ...xy(at), ...more]);

export const other = (type: string, layer = '0', groups: Groups = []) => entity(type, layer, groups);

export const block = (name: string, base: Vertex, entities: Groups[]): Groups => [
  [0, 'BLOCK'],
  [2, name],
  ...xy(base),
  ...entities.flat(),
  [0, 'ENDBLK'],
];

const section = (name: string, groups: Groups): Groups => [[0, 'SECTION'], [2, name], ...groups, [0, 'ENDSEC']];

/** `units` is `$INSUNITS`: 4 is mm, 6 is m, and 0 none. */
export function dxf(entities: Groups[], { units = 4, blocks = [] as Groups[], frozen = [] as string[] } = {}): string {
  return [
    ...section('HEADER', [
      [9, '$DWGCODEPAGE'],
      [3, 'ANSI_1251'],
      [9, '$INSUNITS'],
      [70, units],
    ]),
    ...section(
      'TABLES',
      frozen.flatMap((name): Groups => [
        [0, 'LAYER'],
        [2, name],
        [70, 1],
      ]),
    ),
    ...section('BLOCKS', blocks.flat()),
    ...section('ENTITIES', entities.flat()),
    [0, 'EOF'],
  ]
    .map(([code, value]) => `${String(code).padStart(3)}\r\n${value}\r\n`)
    .join('');
}
