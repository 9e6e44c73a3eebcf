import type { Insertion } from '../../../libs/importing/insertion.ts';
import type { Place } from '../../../libs/importing/places.ts';
import type { Path } from '../../../libs/model/faults.ts';
import { namingFile } from '../../../libs/model/input-error.ts';
import { readBytes } from '../../../libs/model/read-file.ts';
import { printable, Refusal } from '../remote/refusal.ts';
import { whyUnreadable } from '../run/model-file.ts';

/** One file on its way into one model. */
export interface Job {
  /** As the user gave it, for errors. */
  file: string;
  /** Without its folder, for the model's comment. */
  name: string;
  bytes: Uint8Array;
  /** The model's. */
  data: unknown;
  /** The one that `--at` names. */
  place: Place | undefined;
  valueAt(path: Path): unknown;
  /** For a file that has no place, or more than one. */
  misplaced(takes: Place['takes']): Refusal;
}

export interface Imported {
  insertion: Insertion;
  /** Called once the model has taken the data. False once a reason has been printed. */
  keep?: () => Promise<boolean>;
}

/** To standard error, since the model goes to standard output. */
export const tell = (...lines: string[]) => lines.forEach((line) => console.error(printable(line)));

/** A file that the command line names. */
export async function readGiven(file: string, limit: number): Promise<Uint8Array> {
  try {
    return await readBytes(file, limit);
  } catch (error) {
    const cause = whyUnreadable(error);
    throw cause ? new Refusal(`${file}: cannot be read: ${cause.message}`) : namingFile(file, error);
  }
}
