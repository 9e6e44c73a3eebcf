import { z } from 'zod';
import { curvedTriangles } from '../../fem/surface/curved/curved-triangles.ts';
import { gridOn } from '../../fem/surface/curved/grid-on.ts';
import { isRing, type EdgeName, type ParametricSurface } from '../../fem/surface/curved/parametric-surface.ts';
import { canBeSymmetry, holdsOf, type EdgeSupport, type EdgeSupports } from '../../fem/surface/curved/supports.ts';
import { shellQuadrilaterals } from '../../fem/surface/elements/shell-quadrilaterals.ts';
import { refusal } from '../surface/locator.ts';
import { admitCells, importedSurface, type Meshed } from '../surface/meshing.ts';
import { surfaceMessage } from '../surface/messages.ts';
import type { SupportType, SurfaceInput } from '../surface/schema.ts';

export const shellOwnKeys = {
  divisions: z
    .array(z.int().min(1).max(2000))
    .min(2)
    .max(2)
    .meta({
      description: 'In place of `meshSize`: cells from start to end, and from left to right.',
      'x-parts': ['along', 'across'],
    })
    .optional(),
  element: z
    .enum(['quadrilateral', 'curved-triangle'])
    .default('quadrilateral')
    .describe('Flat facets, or thin-shell triangles on the exact surface.'),
  triangle: z
    .strictObject({
      functions: z
        .enum(['enriched', 'published'])
        .default('enriched')
        .describe('`published` locks in two-way bending.'),
      multipliers: z.boolean().default(true).describe('Without them the shell is hinged along every side.'),
      diagonals: z.enum(['parallel', 'alternating']).default('parallel'),
    })
    .optional()
    .describe('Options of the curved triangle.'),
};

export type ShellInput = SurfaceInput & z.output<z.ZodObject<typeof shellOwnKeys>> & { surface?: ParametricSurface };

const EDGE_SUPPORTS: Partial<Record<SupportType, EdgeSupport>> = {
  fixed: 'clamped',
  pinned: 'hinged',
  diaphragm: 'diaphragm',
  symmetry: 'symmetry',
};
const USUAL_CELLS = { quadrilateral: 400, 'curved-triangle': 50 };
const LEAST_IN_RING = 16;

function divisionsOf({ divisions, meshSize, element }: ShellInput, surface: ParametricSurface): [number, number] {
  const { lengths } = surface;
  const size = meshSize ?? Math.sqrt((lengths[0] * lengths[1]) / USUAL_CELLS[element]);
  // An even number puts a node at the middle.
  const [along, across] = divisions ?? lengths.map((length) => 2 * Math.max(Math.round(length / size / 2), 2));
  if (!isRing(surface)) return [along, across];
  if (divisions && across < 3) throw refusal(['divisions', 1], surfaceMessage('ring-divisions'));
  return [along, divisions ? across : Math.max(across, LEAST_IN_RING)];
}

/** The supports that lie on whole edges and are named by their type, each with its number in the model. */
function namedSupports({ supports }: ShellInput, surface: ParametricSurface) {
  return supports.flatMap(({ type, edge = [] }, index) => {
    const support = type && EDGE_SUPPORTS[type];
    const edges = surface.edges.filter((name) => edge.includes(name) || edge.includes('all'));
    return support ? edges.map((name) => ({ index, name, support })) : [];
  });
}

function trianglesOn(input: ShellInput, surface: ParametricSurface, divisions: [number, number]): Meshed {
  const supports: EdgeSupports = {};
  const named = namedSupports(input, surface);
  for (const { index, name, support } of named) {
    if (supports[name]) throw refusal(['supports', index, 'edge'], surfaceMessage('edge-twice', { name }));
    if (support === 'symmetry' && !canBeSymmetry(surface, name))
      throw refusal(['supports', index, 'type'], surfaceMessage('no-mirror', { name }));
    supports[name] = support;
  }
  const { discretisation, edges, held } = curvedTriangles(surface, divisions, { ...input.triangle, supports });
  const { functions, multipliers = true } = input.triangle ?? {};
  return {
    discretisation,
    edges,
    isSmooth: true,
    isUnsound: functions === 'published' || !multipliers,
    own: { held, supports: new Set(named.map(({ index }) => index)) },
    freedomsOn: (edge, type) =>
      EDGE_SUPPORTS[type] && (holdsOf(surface, edge as EdgeName, EDGE_SUPPORTS[type]) ?? [0, 1, 2]),
  };
}

/** Throws a `Refusal`. */
export function shellMeshOf(input: ShellInput): Meshed {
  const { surface, mesh, element, triangle } = input;
  if (!surface === !mesh) throw refusal([], surfaceMessage('one-of', { keys: '`surface`, `mesh`' }));
  if (input.divisions && (mesh ?? input.meshSize))
    throw refusal(['divisions'], surfaceMessage('not-with', { key: mesh ? 'mesh' : 'meshSize' }));
  if (triangle && element !== 'curved-triangle')
    throw refusal(['triangle'], surfaceMessage('not-with', { key: `element: ${element}` }));
  if (!surface) {
    if (element === 'curved-triangle') throw refusal(['element'], surfaceMessage('not-with', { key: 'mesh' }));
    const imported = importedSurface(mesh!);
    return { groups: imported.groups, discretisation: shellQuadrilaterals(imported.mesh) };
  }
  const divisions = divisionsOf(input, surface);
  admitCells(divisions[0] * divisions[1] * (element === 'curved-triangle' ? 8 : 1));
  if (element === 'curved-triangle') return trianglesOn(input, surface, divisions);
  for (const { index, name, support } of namedSupports(input, surface)) {
    if (!holdsOf(surface, name, support))
      throw refusal(['supports', index, 'type'], surfaceMessage('no-mirror', { name }));
  }
  const grid = gridOn(surface, divisions);
  return {
    discretisation: shellQuadrilaterals(grid.mesh),
    edges: grid.edges,
    freedomsOn: (edge, type) => EDGE_SUPPORTS[type] && holdsOf(surface, edge as EdgeName, EDGE_SUPPORTS[type]),
  };
}
