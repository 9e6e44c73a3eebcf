import { z } from 'zod';
import { MAX_MODEL_BYTES } from '../../model/decode.ts';
import { refuse } from '../../model/fields.ts';
import type { ImportedMesh } from './mesh.ts';
import { MeshError } from './messages.ts';
import { unpackMesh } from './packed-mesh.ts';
import { soundMesh } from './sound-mesh.ts';

/** The key of a schema's meta that marks where a mesh file may stand. */
export const MESH_MARK = 'x-mesh';

/** A mesh as a model holds it, which `packMesh` writes. */
export const importedMeshSchema = z
  .strictObject({
    packed: z.string().max(MAX_MODEL_BYTES).describe('Nodes, elements and groups, as importing a file writes them.'),
  })
  .meta({ description: 'A mesh from a Gmsh file: { file: plan.msh, unit: m }.', [MESH_MARK]: true })
  .transform(({ packed }, context): ImportedMesh => {
    try {
      return soundMesh(unpackMesh(packed));
    } catch (error) {
      if (error instanceof MeshError) return refuse(context, error.fault);
      throw error;
    }
  });
