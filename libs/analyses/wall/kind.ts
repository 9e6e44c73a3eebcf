import { z } from 'zod';
import { membraneQuadrilaterals } from '../../fem/surface/elements/membrane-quadrilaterals.ts';
import { modelHeader } from '../../model/fields.ts';
import { planeMeshOf } from '../surface/meshing.ts';
import { surfaceKind } from '../surface/kind.ts';
import { loadSchemas, WALL_AXES } from '../surface/load-schema.ts';
import { placeKeys, PLANE_EDGES, planePoint } from '../surface/place-schema.ts';
import { analysisKeys, outlineKeys, supportsSchema } from '../surface/schema.ts';
import { sectionKeys, wallBarsSchema } from '../surface/section-schema.ts';

const places = placeKeys(planePoint, PLANE_EDGES);

const wallSchema = z.strictObject({
  ...modelHeader('wall', 'Wall'),
  ...outlineKeys,
  ...sectionKeys(wallBarsSchema),
  supports: supportsSchema(
    places,
    ['fixed', 'pin', 'roller', 'symmetry'],
    '`fixed` holds every node. `pin` and `roller` are bearings that turn freely and press evenly; a roller slides along x.',
    2,
  ),
  ...analysisKeys(loadSchemas(places, WALL_AXES), planePoint),
});

export const wall = surfaceKind('wall', wallSchema, (input) => {
  const meshed = planeMeshOf(input);
  return { ...meshed, discretisation: membraneQuadrilaterals(meshed.mesh) };
});
