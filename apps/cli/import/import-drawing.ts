import { readDrawing } from '../../../libs/importing/dxf/drawing.ts';
import { drawnSection } from '../../../libs/importing/dxf/drawn-section.ts';
import { drawingInsertion } from '../../../libs/importing/insertion.ts';
import { importPlaces } from '../../../libs/importing/places.ts';
import { childOf } from '../../../libs/model/field-forms.ts';
import { inFile } from '../../../libs/model/input-error.ts';
import { parseQuantity } from '../../../libs/model/units.ts';
import { Refusal } from '../remote/refusal.ts';
import type { ImportOptions } from './command.ts';
import { type Imported, type Job, tell } from './job.ts';
import { commandMessage } from './messages.ts';

function diameterOf(text: string | undefined): number | undefined {
  const read = text === undefined ? undefined : parseQuantity(text, 'length');
  if (read && 'code' in read) throw new Refusal(`--diameter ${read.message}`);
  return read?.value;
}

/** Undefined unless all the bars are of one steel. */
function steelOf(bars: unknown[]): unknown {
  const steels = bars.map((item) => childOf(item, 'steel'));
  return new Set(steels.map((steel) => JSON.stringify(steel))).size === 1 ? steels[0] : undefined;
}

/** Throws `InputError` or `Refusal`. */
export function importDrawing(job: Job, options: ImportOptions): Imported {
  const { unit, outlineLayer: outlineLayers, barLayer: barLayers } = options;
  const diameter = diameterOf(options.diameter);
  const drawn = inFile(job.file, () =>
    drawnSection(readDrawing(job.bytes), { unit, outlineLayers, barLayers, diameter }),
  );
  const places = (job.place ? [job.place] : importPlaces(job.data)).filter((place) => place.takes === 'drawing');
  if (places.length !== 1) throw job.misplaced('drawing');
  const [place] = places;
  const given = job.valueAt([...place.path, 'bars']);
  const present: unknown[] = Array.isArray(given) ? given : [];
  const steel = options.steel ?? steelOf(present);
  // An outline alone leaves the bars as they are.
  const kept = options.append || drawn.bars.length === 0 ? present : [];
  const insertion = inFile(job.file, () => drawingInsertion(job.name, drawn, place, steel, kept));
  const ofSteel = () => commandMessage('steel', { steel: typeof steel === 'string' ? steel : JSON.stringify(steel) });
  const notes = drawn.bars.length > 0 ? [...drawn.notes, ofSteel()] : drawn.notes;
  tell(
    commandMessage('section', { path: place.path.join('.') }).message,
    ...notes.map(({ message }) => `  ${message}`),
  );
  return { insertion };
}
