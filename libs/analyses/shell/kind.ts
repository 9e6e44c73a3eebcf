import { z } from 'zod';
import { importedMeshSchema } from '../../fem/meshing/mesh-schema.ts';
import { surfaceSchema } from '../../fem/surface/curved/schema.ts';
import { modelHeader } from '../../model/fields.ts';
import { surfaceKind } from '../surface/kind.ts';
import { loadSchemas, SPACE_AXES } from '../surface/load-schema.ts';
import { memberKeys } from '../surface/member-schema.ts';
import { placeKeys, SHELL_EDGES, spacePoint } from '../surface/place-schema.ts';
import { analysisKeys, supportsSchema } from '../surface/schema.ts';
import { meshSizeSchema, sectionKeys, slabBarsSchema } from '../surface/section-schema.ts';
import { shellMeshOf, shellOwnKeys } from './meshing.ts';

const places = placeKeys(spacePoint, SHELL_EDGES);

const shellSchema = z.strictObject({
  ...modelHeader('shell', 'Shell'),
  surface: surfaceSchema.optional(),
  meshSize: meshSizeSchema,
  mesh: importedMeshSchema.optional(),
  ...shellOwnKeys,
  ...sectionKeys(slabBarsSchema),
  supports: supportsSchema(
    places,
    ['fixed', 'pinned', 'roller', 'diaphragm', 'symmetry'],
    '`pinned` holds every translation, `roller` the vertical one, and `diaphragm` those in the plane of the edge.',
    6,
  ),
  ...memberKeys(places, spacePoint),
  ...analysisKeys(loadSchemas(places, SPACE_AXES, true), spacePoint),
});

export const shell = surfaceKind('shell', shellSchema, shellMeshOf);
