import { readGmsh } from '../../../libs/importing/gmsh/read-gmsh.ts';
import { meshInsertion } from '../../../libs/importing/insertion.ts';
import { importPlaces } from '../../../libs/importing/places.ts';
import { inFile } from '../../../libs/model/input-error.ts';
import type { ImportOptions } from './command.ts';
import { type Imported, type Job, tell } from './job.ts';
import { commandMessage } from './messages.ts';

/** Throws `InputError` or `Refusal`. */
export function importMesh(job: Job, { unit }: ImportOptions): Imported {
  const places = (job.place ? [job.place] : importPlaces(job.data)).filter((place) => place.takes === 'mesh');
  if (places.length !== 1) throw job.misplaced('mesh');
  const read = inFile(job.file, () => readGmsh(job.bytes, unit));
  tell(
    commandMessage('mesh', { path: places[0].path.join('.') }).message,
    ...read.notes.map(({ message }) => `  ${message}`),
  );
  return { insertion: meshInsertion(job.name, read, places[0]) };
}
