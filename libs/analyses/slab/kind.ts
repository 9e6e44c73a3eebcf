import { z } from 'zod';
import { rectangles } from '../../fem/surface/elements/rectangles.ts';
import { shellQuadrilaterals } from '../../fem/surface/elements/shell-quadrilaterals.ts';
import { modelHeader } from '../../model/fields.ts';
import { Refusal } from '../../model/refusal.ts';
import { surfaceKind } from '../surface/kind.ts';
import { loadSchemas, SPACE_AXES } from '../surface/load-schema.ts';
import { memberKeys } from '../surface/member-schema.ts';
import { planeMeshOf } from '../surface/meshing.ts';
import { surfaceMessage } from '../surface/messages.ts';
import { placeKeys, PLANE_EDGES, planePoint } from '../surface/place-schema.ts';
import { analysisKeys, outlineKeys, supportsSchema } from '../surface/schema.ts';
import { sectionKeys, slabBarsSchema } from '../surface/section-schema.ts';

const places = placeKeys(planePoint, PLANE_EDGES);

const slabSchema = z.strictObject({
  ...modelHeader('slab', 'Slab'),
  ...outlineKeys,
  element: z
    .enum(['quadrilateral', 'rectangle-16', 'rectangle-12'])
    .default('quadrilateral')
    .describe('The rectangles are thin plates with 16 or 12 bending unknowns, and need a grid.'),
  ...sectionKeys(slabBarsSchema),
  supports: supportsSchema(
    places,
    ['hinged', 'clamped', 'resting', 'pinned', 'fixed', 'symmetry'],
    '`hinged` and `clamped` let the slab slide; `pinned` and `fixed` do not, and so give arch action. `resting` lets it lift.',
    6,
  ),
  ...memberKeys(places, planePoint),
  ...analysisKeys(loadSchemas(places, SPACE_AXES), planePoint),
});

export const slab = surfaceKind('slab', slabSchema, (input) => {
  const { element } = input;
  const meshed = planeMeshOf(input);
  if (element === 'quadrilateral') return { ...meshed, discretisation: shellQuadrilaterals(meshed.mesh) };
  if (!meshed.isGrid) throw new Refusal({ path: ['element'], message: surfaceMessage('needs-grid') });
  return { ...meshed, discretisation: rectangles(meshed.mesh, element === 'rectangle-16' ? 16 : 12), isSmooth: true };
});
