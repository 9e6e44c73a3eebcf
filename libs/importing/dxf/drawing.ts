import type { Point } from '../../sections/cross-section.ts';
import { importMessage } from '../messages.ts';
import { type Affine, arcEdge, bulgedEdge, composed, type Edge, mapEdge, mapPoint } from './edges.ts';
import { rotation, roundArc, scaling, shift } from './edges.ts';
import { drawingError, type DxfRecord, readSections } from './records.ts';

/** One entity, in the drawing's own coordinates and unit. One that cannot be read has neither edges nor a point. */
export interface Piece {
  type: string;
  layer: string;
  /** In the file. */
  line: number;
  isTilted: boolean;
  edges: Edge[];
  point?: Point;
  /** Of a polyline's stroke, which makes a donut of a circle. */
  width: number;
}

export interface Drawing {
  /** From `$INSUNITS`; null if the file does not say. */
  unit: string | null;
  /** Those that hold geometry. A hidden one is off or frozen, and is read only if it is chosen by name. */
  layers: { name: string; pieces: number; hidden: boolean }[];
  pieces: Piece[];
}

const UNITS: Record<string, string | undefined> = { 1: 'in', 2: 'ft', 4: 'mm', 5: 'cm', 6: 'm' };
const MAX_VISITS = 200_000;
const MAX_NESTING = 32;
const TURN = 2 * Math.PI;
const DEGREE = Math.PI / 180;

/** Lettering, fills and the file's own structure, none of which is a line of a section. */
const NOT_GEOMETRY = new Set(
  `SECTION ENDSEC BLOCK ENDBLK VERTEX SEQEND TEXT MTEXT ATTRIB ATTDEF DIMENSION ARC_DIMENSION LEADER MLEADER MULTILEADER
   TOLERANCE HATCH SOLID WIPEOUT XLINE RAY VIEWPORT IMAGE OLE2FRAME ACAD_TABLE`.split(/\s+/),
);

const pointOf = (record: DxfRecord, code = 10): Point => ({ x: record.number(code), y: record.number(code + 10) });

/** Anticlockwise from one angle to the other; a whole turn if they are equal. */
const sweepOf = (start: number, end: number) => {
  const sweep = (((end - start) % TURN) + TURN) % TURN;
  return sweep < 1e-6 ? TURN : sweep;
};

/** 1 for an entity seen from above, −1 for one that mirroring has turned over, and 0 for one that is tilted. */
const facing = (record: DxfRecord) =>
  Math.hypot(record.number(210), record.number(220)) > 1e-6 ? 0 : Math.sign(record.number(230, 1));

function polyline(record: DxfRecord, vertices: DxfRecord[]): Pick<Piece, 'edges' | 'width'> {
  const isClosed = (record.number(70) & 1) === 1;
  const edges = (isClosed ? vertices : vertices.slice(0, -1)).map((vertex, i) =>
    bulgedEdge(pointOf(vertex), pointOf(vertices[(i + 1) % vertices.length]), vertex.number(42)),
  );
  return { edges, width: record.number(43) || vertices.at(0)?.number(40) || record.number(40) };
}

/** By the arbitrary axis rule, an entity that is turned over has its own x the other way. */
function geometryOf(records: DxfRecord[], at: number): Partial<Piece> & { isMirrored?: boolean } {
  const record = records[at];
  const isMirrored = facing(record) < 0;
  if (record.type === 'POINT') return { point: pointOf(record) };
  if (record.type === 'LINE') return { edges: [{ from: pointOf(record), to: pointOf(record, 11) }] };
  if (facing(record) === 0) return {};
  switch (record.type) {
    case 'CIRCLE':
    case 'ARC': {
      const [start, end] = [record.number(50) * DEGREE, record.number(51) * DEGREE];
      return { edges: [arcEdge(roundArc(pointOf(record), record.number(40), start, sweepOf(start, end)))], isMirrored };
    }
    case 'ELLIPSE': {
      const [u, ratio, start] = [pointOf(record, 11), record.number(40) * facing(record), record.number(41)];
      const v = { x: -u.y * ratio, y: u.x * ratio };
      return { edges: [arcEdge({ centre: pointOf(record), u, v, start, sweep: sweepOf(start, record.number(42)) })] };
    }
    case 'LWPOLYLINE':
      return { ...polyline(record, record.split(10)), isMirrored };
    case 'POLYLINE': {
      const [inSpace, isMesh, framePoint] = [8, 16 | 64, 16];
      if (record.number(70) & isMesh) return {};
      let end = at + 1;
      while (records[end]?.type === 'VERTEX') end++;
      const vertices = records.slice(at + 1, end).filter((vertex) => !(vertex.number(70) & framePoint));
      return { ...polyline(record, vertices), isMirrored: isMirrored && !(record.number(70) & inSpace) };
    }
    default:
      return {};
  }
}

/** Where each copy of a block goes: an insert may be an array of them. */
function* placements(insert: DxfRecord, block: DxfRecord): Generator<Affine> {
  const [{ x, y }, base] = [pointOf(insert), pointOf(block)];
  const outer = composed(scaling(facing(insert), 1), shift(x, y), rotation(insert.number(50) * DEGREE));
  const inner = composed(scaling(insert.number(41, 1), insert.number(42, 1)), shift(-base.x, -base.y));
  for (let column = 0; column < Math.max(insert.number(70), 1); column++) {
    for (let row = 0; row < Math.max(insert.number(71), 1); row++) {
      yield composed(outer, shift(column * insert.number(44), row * insert.number(45)), inner);
    }
  }
}

function blocksOf(records: DxfRecord[]): Map<string, DxfRecord[]> {
  const blocks: DxfRecord[][] = [];
  for (const record of records) {
    if (record.type === 'BLOCK') blocks.push([]);
    blocks.at(-1)?.push(record);
  }
  const isExternal = ([block]: DxfRecord[]) => (block.number(70) & 4) !== 0;
  return new Map(blocks.filter((one) => !isExternal(one)).map((one) => [one[0].text(2)?.toUpperCase() ?? '', one]));
}

function piecesOf(entities: DxfRecord[], blocks: Map<string, DxfRecord[]>, hidden: Set<string>): Piece[] {
  const pieces: Piece[] = [];
  let visits = 0;
  const spend = (count: number) => {
    if ((visits += count) > MAX_VISITS) throw drawingError(importMessage('dxf-too-large', { limit: MAX_VISITS }));
  };
  function visit(records: DxfRecord[], map: Affine, owner: string, depth: number): void {
    spend(records.length);
    for (const [at, record] of records.entries()) {
      const { type, line } = record;
      const [isOnPaper, isInvisible] = [67, 60].map((code) => !NOT_GEOMETRY.has(type) && record.number(code) === 1);
      if (NOT_GEOMETRY.has(type) || isOnPaper || isInvisible) continue;
      // What a block has on layer 0 takes the layer of its insert, and all that a hidden insert has is hidden.
      const own = record.text(8) ?? '0';
      const layer = own === '0' || (depth > 0 && hidden.has(owner.toUpperCase())) ? owner : own;
      if (type === 'INSERT') {
        const name = record.text(2) ?? '';
        const block = blocks.get(name.toUpperCase());
        if (!block || depth > MAX_NESTING) throw drawingError(importMessage('no-block', { name }), line);
        if (facing(record) === 0) throw drawingError(importMessage('not-flat', { type }), line);
        for (const placed of placements(record, block[0])) visit(block, composed(map, placed), layer, depth + 1);
        continue;
      }
      const { edges = [], point, width = 0, isMirrored } = geometryOf(records, at);
      spend(edges.length);
      const whole = isMirrored ? composed(map, scaling(-1, 1)) : map;
      pieces.push({
        type,
        layer,
        line,
        isTilted: facing(record) === 0,
        edges: edges.map((edge) => mapEdge(whole, edge)),
        point: point && mapPoint(whole, point),
        width: width * Math.hypot(map[0], map[1]),
      });
    }
  }
  visit(entities, scaling(1), '0', 0);
  return pieces;
}

/** The model space of a DXF file, with its blocks written out. Throws `InputError`. */
export function readDrawing(bytes: Uint8Array): Drawing {
  const sections = readSections(bytes);
  const variables = sections.get('HEADER')?.[0].split(9);
  const unit = UNITS[variables?.find((variable) => variable.text(9) === '$INSUNITS')?.number(70) ?? 0] ?? null;
  const isHidden = (record: DxfRecord) => record.type === 'LAYER' && (record.number(70) & 1 || record.number(62) < 0);
  const off = (sections.get('TABLES') ?? []).filter(isHidden).map((layer) => layer.text(2)?.toUpperCase() ?? '');
  const hidden = new Set([...off, 'DEFPOINTS']);
  const pieces = piecesOf(sections.get('ENTITIES') ?? [], blocksOf(sections.get('BLOCKS') ?? []), hidden);
  const counts = new Map<string, number>();
  for (const { layer } of pieces) counts.set(layer, (counts.get(layer) ?? 0) + 1);
  const layers = [...counts].map(([name, count]) => ({ name, pieces: count, hidden: hidden.has(name.toUpperCase()) }));
  return { unit, layers, pieces };
}
