import type { Vector } from '../../fem/frame/vector.ts';
import type { ImportedMesh, MeshGroup, SurfaceMesh } from '../../fem/meshing/mesh.ts';
import { estimateCells, MeshError, meshOutline, type Domain } from '../../fem/meshing/outline-mesh.ts';
import { surfaceOf } from '../../fem/meshing/surface-of.ts';
import type { Discretisation } from '../../fem/surface/discretisation.ts';
import type { Path } from '../../model/faults.ts';
import { Refusal } from '../../model/refusal.ts';
import type { Point } from '../../sections/cross-section.ts';
import { edgesOf, extentsOf, momentsOf } from '../../sections/polygon.ts';
import { footprintsOf } from './footprints.ts';
import type { LoadInput } from './load-schema.ts';
import { surfaceMessage } from './messages.ts';
import type { EdgeName, Place } from './place-schema.ts';
import type { SupportType, SurfaceInput } from './schema.ts';

/** A model's mesh, with the elements on it. */
export interface Meshed {
  discretisation: Discretisation;
  groups?: Map<string, MeshGroup>;
  /** The nodes along each edge, in order, where the edges are not simply the outline's extremes. */
  edges?: Partial<Record<EdgeName, number[]>>;
  /** The nodes have strains among their unknowns, so the section may not jump. */
  isSmooth?: boolean;
  /** The element is offered only to reproduce a publication, so no check may pass on it. */
  isUnsound?: boolean;
  /** The global freedoms that a type of support holds on one of `edges`, where the surface decides that. */
  freedomsOn?: (edge: EdgeName, type: SupportType) => number[] | undefined;
  /** Where the element applies supports by itself: the slots that it holds, and the numbers of those supports. */
  own?: { held: number[]; supports: Set<number> };
}

const MAX_CELLS = 250_000;
const USUAL_CELLS = 200;
const LEAST_ACROSS = 8;
/** In thicknesses: about a tenth of a usual span. */
const LARGEST_SLAB_CELL = 3;

export function admitCells(count: number): void {
  if (count > MAX_CELLS)
    throw new Refusal({ path: ['meshSize'], message: surfaceMessage('too-fine', { count, limit: MAX_CELLS }) });
}

export function importedSurface(imported: ImportedMesh): { mesh: SurfaceMesh; groups: Map<string, MeshGroup> } {
  const found = surfaceOf(imported);
  if ('code' in found) throw new Refusal({ path: ['mesh'], message: found });
  return found;
}

function defaultSize({ kind, thickness }: SurfaceInput, outline: Point[]): number {
  const { left, right, bottom, top } = extentsOf(outline);
  const size = Math.min(
    Math.sqrt(momentsOf([outline]).area / USUAL_CELLS),
    Math.min(right - left, top - bottom) / LEAST_ACROSS,
  );
  return kind === 'slab' ? Math.min(size, LARGEST_SLAB_CELL * thickness) : size;
}

/** All that the mesh must follow, each with its path in the model. */
function placesOf({ zones, supports, beams = [], stages, pushover }: SurfaceInput): (Place & { path: Path })[] {
  const placed = (list: readonly (Place | LoadInput)[], path: Path) =>
    list.map((one, i) => ({ ...one, path: [...path, i] }));
  return [
    ...Object.entries({ zones, supports, beams }).flatMap(([key, list]) => placed(list, [key])),
    ...stages.flatMap(({ loads }, i) => placed(loads, ['stages', i, 'loads'])),
    ...placed(pushover?.loads ?? [], ['pushover', 'loads']),
  ];
}

function domainOf(input: SurfaceInput, outline: Point[]): Domain {
  const places = placesOf(input);
  const flat = ([x, y]: Vector): Point => ({ x, y });
  const rings = [
    ...places.flatMap(({ region }) => (region ? [region] : [])),
    ...footprintsOf(input).map(({ ring }) => ring),
  ];
  return {
    outline,
    openings: input.openings ?? [],
    lines: [
      ...edgesOf(rings),
      ...places.flatMap(({ from, to }): Domain['lines'] => (from && to ? [[flat(from), flat(to)]] : [])),
    ],
    points: places.flatMap(({ at }) => (at ? [flat(at)] : [])),
    size: input.meshSize ?? defaultSize(input, outline),
    refinements: input.zones.flatMap(({ region, meshSize: size }) => (region && size ? [{ region, size }] : [])),
  };
}

/** Of a wall or a slab. Throws a `Refusal`. */
export function planeMeshOf(input: SurfaceInput): { mesh: SurfaceMesh; isGrid: boolean } & Pick<Meshed, 'groups'> {
  if (!input.outline === !input.mesh)
    throw new Refusal({ path: [], message: surfaceMessage('one-of', { keys: '`outline`, `mesh`' }) });
  if (input.mesh) {
    const imported = importedSurface(input.mesh);
    if (imported.mesh.directions) throw new Refusal({ path: ['mesh'], message: surfaceMessage('not-flat') });
    return { ...imported, isGrid: false };
  }
  try {
    const domain = domainOf(input, input.outline!);
    admitCells(estimateCells(domain));
    const { isGrid, ...mesh } = meshOutline(domain);
    return { mesh, isGrid };
  } catch (error) {
    if (!(error instanceof MeshError)) throw error;
    const { x, y } = error.fault.params;
    const blamed = placesOf(input).find(({ at }) => at !== undefined && at[0] === x && at[1] === y);
    throw new Refusal({ path: blamed ? [...blamed.path, 'at'] : ['outline'], message: error.fault });
  }
}
