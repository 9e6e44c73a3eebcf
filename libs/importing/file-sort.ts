import { isDrawing } from './dxf/records.ts';
import { isMesh } from './gmsh/msh-file.ts';
import type { Place } from './places.ts';

/** By a file's name or content. */
export function sortOf(bytes: Uint8Array, name: string): Place['takes'] {
  if (isMesh(bytes, name)) return 'mesh';
  return isDrawing(bytes, name) ? 'drawing' : 'table';
}
